import type { Point } from "../../src/diagrams/chart";
import type { Layout } from "../../src/jack/design";
import { halves, LAYOUT_NAMES } from "../../src/jack/drive-train";
import { message } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";
import { box, label, stroke, TINT } from "./drafting";
import { element, PRINT, type Shape } from "./svg";

export const PLAN_WIDTH = 220;
const MIDDLE = 76;
const ROW = 34;

/** Across in jack spacings, down in pixels. The jacks stand in the order in which the checks number them. */
interface Plan {
  motor: Point;
  jacks: Point[];
  bevels: Point[];
  shafts: [Point, Point][];
}

function lineFrom(start: Point, count: number, direction: number): Point[] {
  return Array.from({ length: count }, (_, index) => ({ x: start.x + direction * (index + 1), y: start.y }));
}

function planOf(count: number, layout: Layout): Plan {
  const centre = { x: 0, y: MIDDLE };
  if (layout === "line") {
    const jacks = lineFrom(centre, count, 1);
    return { motor: centre, jacks, bevels: [], shafts: [[centre, jacks[count - 1]]] };
  }
  const isH = layout === "H";
  const rows = isH
    ? halves(count).map((jacks, side) => ({ jacks, bevel: { x: 0, y: MIDDLE + (side ? ROW : -ROW) } }))
    : [{ jacks: count, bevel: centre }];
  const motor = isH ? { x: -1, y: MIDDLE } : { x: 0, y: MIDDLE + ROW };
  const arms = rows.flatMap(({ jacks, bevel }) =>
    halves(jacks).map((arm, side) => ({ bevel, jacks: lineFrom(bevel, arm, side ? 1 : -1) })),
  );
  const outer = isH ? rows.map(({ bevel }) => bevel) : [];
  return {
    motor,
    jacks: arms.flatMap(({ jacks }) => jacks),
    bevels: [centre, ...outer],
    shafts: [
      ...[motor, ...outer].map((end): [Point, Point] => [centre, end]),
      ...arms.map(({ bevel, jacks }): [Point, Point] => [bevel, jacks.at(-1) ?? bevel]),
    ],
  };
}

function bevelGearbox({ x, y }: Point, size: number): Shape {
  return element("path", {
    "data-bevel": "",
    d: `M${x - size},${y}l${size},${-size}l${size},${size}l${-size},${size}z`,
  });
}

/** A lift from above: motor, bevel gearboxes, shafts and numbered jacks. */
export function liftPlan(count: number, layout: Layout, left: number, style: Style): Shape[] {
  const { motor, jacks, bevels, shafts } = planOf(count, layout);
  const across = [motor, ...jacks].map(({ x }) => x);
  const [first, last] = [Math.min(...across), Math.max(...across)];
  const spacing = Math.min(70, (PLAN_WIDTH - 30) / (last - first));
  const size = Math.min(22, 0.75 * spacing);
  const middle = left + PLAN_WIDTH / 2;
  const at = ({ x, y }: Point): Point => ({ x: middle + spacing * (x - (first + last) / 2), y });
  const named = (place: Point, name: string, fill: string): Shape[] => [
    box(at(place), size, size, { fill }),
    label({ x: at(place).x, y: place.y + size / 5.5 }, name, { "font-size": Math.min(11, 0.7 * size) }),
  ];
  const key = `M ${write(message("sketch.motor"), style)}${bevels.length > 0 ? `, ◆ ${write(message("sketch.bevel"), style)}` : ""}`;
  return [
    label(
      { x: middle, y: 14 },
      write(message("sketch.plan", { jacks: count, layout: message(LAYOUT_NAMES[layout]) }), style),
    ),
    stroke(
      shafts
        .map(
          (ends) =>
            `M${ends
              .map(at)
              .map(({ x, y }) => `${x},${y}`)
              .join("L")}`,
        )
        .join(""),
    ),
    ...bevels.map((bevel) => bevelGearbox(at(bevel), size / 2.5)),
    ...jacks.flatMap((jack, index) => named(jack, String(index + 1), TINT)),
    ...named(motor, "M", PRINT.paper),
    label({ x: middle, y: 156 }, key, { fill: PRINT.faint, "font-size": 10 }),
  ];
}
