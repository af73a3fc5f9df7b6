import type { Text } from "../messages/message";
import { inSystem, quantity } from "../messages/quantity";
import { write, type Style } from "../messages/write";
import { workingText } from "../working/cell-text";
import type { Drawing, Point, Scale, Sketch } from "./chart";

/** A sketch in the reader's language and units. */
export function drawingOf(sketch: Sketch, style: Style): Drawing {
  if ("steps" in sketch) return workingText(sketch, style);
  const { x, y, lines, marks, bars, findings, note } = sketch;
  const on = ({ unit = "" }: Scale<Text>, value: number): number => inSystem(quantity(value, unit), style.units).value;
  const place = (point: Point): Point => ({ x: on(x, point.x), y: on(y, point.y) });
  const worded = (label?: Text): string | undefined => (label === undefined ? undefined : write(label, style));
  const scaleOf = (scale: Scale<Text>): Scale => {
    const { unit } = inSystem(quantity(1, scale.unit ?? ""), style.units);
    const title = write(scale.title, style) + (unit && `, ${unit}`);
    return { title, from: on(scale, scale.from), to: on(scale, scale.to), log: scale.log };
  };
  return {
    x: scaleOf(x),
    y: scaleOf(y),
    lines: lines.map(({ label, role, points }) => ({ label: worded(label), role, points: points.map(place) })),
    marks: marks.map((mark) => ({ ...place(mark), label: worded(mark.label), fails: mark.fails })),
    bars: bars?.map(({ from, to, height, label, weight }) => ({
      from: on(x, from),
      to: on(x, to),
      height: on(y, height),
      label: write(label, style),
      weight,
    })),
    findings,
    note: write(note, style),
  };
}
