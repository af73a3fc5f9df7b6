import { defaultLayout } from "../../src/jack/drive-train";
import { joined, message, sentences, type Text } from "../../src/messages/message";
import { quantity } from "../../src/messages/quantity";
import { term, write, type Style } from "../../src/messages/write";
import type { Mounting } from "../../src/shaft/mounting";
import type { Geometry } from "../facts/facts";
import { arrow, box, dimension, FONT_SIZE, label } from "./drafting";
import { liftPlan, PLAN_WIDTH } from "./lift-plan";
import {
  AXIS,
  driveShapes,
  headShapes,
  jackShapes,
  nutShapes,
  screwShapes,
  supportShapes,
  type End,
} from "./machine-symbols";
import { PRINT, svgOf, type Shape } from "./svg";

/** Four to the millimetre on a page */
const [WIDTH, HEIGHT] = [720, 160];
/** Keeps the nut off a bearing */
const CLEARANCE = 32;
const SHORTEST_STROKE = 40;

const ENDS: Record<Mounting, [End, End]> = {
  "fixed-free": ["fixed", "free"],
  "pinned-pinned": ["pinned", "pinned"],
  "fixed-pinned": ["fixed", "pinned"],
  "fixed-fixed": ["fixed", "fixed"],
};
const END_NAMES = { fixed: "sketch.fixed", pinned: "sketch.pinned", free: "sketch.free" } as const;

/** Places along the axis, in pixels */
interface Stations {
  /** The thrust bearing or the jack, and the screw's other end */
  near: number;
  far: number;
  /** The ends of the stroke */
  start: number;
  finish: number;
  buckling: number;
}

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(value, most)));
}

/** In proportion as far as the symbols leave room. */
function stationsOf({ length, stroke, bucklingLength, travelling }: Geometry, near: number, far: number): Stations {
  const scale = (far - near) / (length || Math.max(bucklingLength ?? 0, 1.2 * (stroke ?? 0)) || 1);
  const travel = clamp(scale * (stroke ?? 0), SHORTEST_STROKE, far - near - 2 * CLEARANCE - 12);
  const buckling = bucklingLength ? clamp(near + scale * bucklingLength, near + 90, far + 20) : far;
  const endsAtNut = buckling < far && (bucklingLength ?? 0) >= (stroke ?? 0);
  const wanted = endsAtNut ? buckling : (near + far + travel) / 2;
  const finish = travelling === "screw" ? far : clamp(wanted, near + 90, far - CLEARANCE);
  const start = Math.max(finish - travel, near + CLEARANCE + 12);
  return { near, far, start, finish, buckling: endsAtNut && travelling !== "screw" ? finish : buckling };
}

function dimensionsOf(geometry: Geometry, at: Stations): { from: number; to: number; text: Text }[] {
  const { length, stroke, bucklingLength, mounting, bucklingMounting = mounting } = geometry;
  const ownMounting = bucklingMounting !== mounting && bucklingMounting;
  const buckles = bucklingLength ?? (ownMounting ? length : undefined);
  const isSame = buckles === length && !ownMounting;
  const dimensions = [];
  if (stroke)
    dimensions.push({
      from: at.start,
      to: at.finish,
      text: message("sketch.stroke", { stroke: quantity(stroke, "mm") }),
    });
  if (buckles && !isSame) {
    const values = { length: quantity(buckles, "mm") };
    const text = ownMounting
      ? message("sketch.bucklingMounted", { ...values, mounting: term(ownMounting) })
      : message("sketch.bucklingLength", values);
    dimensions.push({ from: at.near, to: at.buckling, text });
  }
  if (length) {
    const text = message(isSame ? "sketch.bothLengths" : "sketch.length", { length: quantity(length, "mm") });
    dimensions.push({ from: at.near, to: at.far, text });
  }
  return dimensions;
}

/** A compressed screw stands on its thrust bearing, and one in tension hangs from it. */
function gravityShapes({ inclination, loadType }: Geometry, x: number): Shape[] {
  if (inclination === undefined) return [];
  const angle = (inclination * Math.PI) / 180;
  const [across, down] = [13 * Math.sin(angle) * (loadType === "tension" ? 1 : -1), 13 * Math.cos(angle)];
  return [
    ...arrow({ x: x - across, y: 122 - down }, { x: x + across, y: 122 + down }, PRINT.ink),
    label({ x: x + (down > 6 ? 14 : 0), y: down > 6 ? 125 : 112 }, "g", { "font-style": "italic" }),
  ];
}

function loadShapes({ loadType }: Geometry, { finish }: Stations, name: string): Shape[] {
  const y = AXIS - 19;
  const [tail, tip] = [
    { x: finish - 18, y },
    { x: finish - 62, y },
  ];
  return [
    ...(loadType === "tension" ? arrow(tip, tail, PRINT.main) : arrow(tail, tip, PRINT.main)),
    label({ x: finish - 40, y: y - 6 }, name, { fill: PRINT.main, "font-weight": 600 }),
  ];
}

const LONGEST_NAME = 22;

/** A long id loses its first word, which is the maker, before it loses its end. */
function shortName(id: string): string {
  const name = id.length > LONGEST_NAME ? id.replace(/^\S+ /, "") : id;
  return name.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME - 1)}…` : name;
}

function noteOf({ inclination, mounting }: Geometry): Text {
  return sentences(
    message("sketch.notToScale"),
    inclination === 90
      ? message("sketch.vertical")
      : !!inclination && message("sketch.inclined", { angle: quantity(inclination, "°") }),
    !mounting && message("sketch.noMounting"),
  );
}

/** The axis from the side, and a lift also from above. What the design does not give is not drawn. */
export function sketchSvg(geometry: Geometry, style: Style): string {
  const { kind, jacks = 1, layout = defaultLayout(jacks), mounting, motor, stroke, diameter, lead } = geometry;
  const say = (text: Text): string => write(text, { ...style, digits: 5 });
  const [isJack, isLift, screwTravels] = [kind === "jack", jacks > 1, geometry.travelling === "screw"];
  const at = stationsOf(geometry, isJack ? 90 : 140, isLift ? WIDTH - PLAN_WIDTH - 50 : WIDTH - 40);
  const [nearEnd, farEnd] = mounting ? ENDS[mounting] : [];
  const endName = (end?: End): Text | undefined => end && message(END_NAMES[end]);
  const caption = (x: number, text: Text = ""): Shape => label({ x, y: 14 }, say(text));
  const measures = dimensionsOf(geometry, at);
  const dimensions = measures.map(({ from, to, text }, row) =>
    dimension(from, to, AXIS + 16, 138 - 18 * (measures.length - 1 - row), say(text)),
  );
  const size =
    !!diameter && !!lead && message("sketch.screw", { diameter: quantity(diameter, "mm"), lead: quantity(lead, "mm") });
  const description = say(
    joined([message("sketch.description"), mounting && term(mounting), ...measures.map(({ text }) => text)], "; "),
  );

  return svgOf(
    { width: WIDTH, height: HEIGHT, fontSize: FONT_SIZE, description, palette: PRINT },
    dimensions.map(({ lines }) => lines),
    !isJack && driveShapes(at.near, motor !== undefined),
    !isJack && label({ x: 48, y: AXIS + 4 }, say(message(motor === undefined ? "sketch.drive" : "sketch.motor"))),
    motor !== undefined &&
      label({ x: 4, y: AXIS + 35 }, shortName(motor), {
        "text-anchor": "start",
        "font-size": 10,
      }),
    screwShapes(at.near, at.far, farEnd === "free" || screwTravels),
    screwTravels && farEnd && farEnd !== "free" && box({ x: at.far + 16, y: AXIS }, 30, 8),
    isJack ? jackShapes(at.near, nearEnd, screwTravels) : supportShapes(at.near, nearEnd),
    supportShapes(screwTravels ? at.far + 17 : at.far, farEnd),
    (screwTravels ? headShapes : nutShapes)(at.finish, stroke ? at.start : undefined, kind !== "sliding"),
    loadShapes(geometry, at, say(message("sketch.load"))),
    caption(at.near, joined([isJack && message("sketch.jack"), endName(nearEnd)])),
    caption(at.far, endName(farEnd)),
    size && caption((at.near + at.far) / 2 + 10, size),
    dimensions.map(({ figure }) => figure),
    gravityShapes(geometry, 30),
    label({ x: 4, y: HEIGHT - 4 }, say(noteOf(geometry)), {
      "text-anchor": "start",
      fill: PRINT.faint,
      "font-size": 10,
    }),
    isLift && liftPlan(jacks, layout, WIDTH - PLAN_WIDTH - 4, style),
  );
}
