import type { Point } from "../../src/diagrams/chart";
import { element, PRINT, type Attributes, type Shape } from "./svg";

export const FONT_SIZE = 11;
export const TINT = "#dcebf9";

/** The kinds of line of a technical drawing, after ISO 128 */
export const LINES = {
  outline: { stroke: PRINT.ink, "stroke-width": 1.2 },
  thin: { stroke: PRINT.faint, "stroke-width": 0.6 },
  centre: { stroke: PRINT.faint, "stroke-width": 0.6, "stroke-dasharray": "12 2 2 2" },
  phantom: { stroke: PRINT.faint, "stroke-width": 0.8, "stroke-dasharray": "6 2 1 2 1 2" },
};

export function stroke(d: string, line: Attributes = LINES.outline): Shape {
  return element("path", { d, fill: "none", ...line });
}

/** A rectangle around its middle */
export function box({ x, y }: Point, width: number, height: number, look: Attributes = {}): Shape {
  const place = { x: x - width / 2, y: y - height / 2, width, height };
  return element("rect", { ...place, fill: PRINT.paper, ...LINES.outline, ...look });
}

export function label({ x, y }: Point, text: string, look: Attributes = {}): Shape {
  return element("text", { x, y, ...look }, text);
}

function arrowhead(tip: Point, from: Point, size: number, fill: string): Shape {
  const angle = Math.round((Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI);
  const transform = `translate(${tip.x},${tip.y}) rotate(${angle})`;
  return element("path", { d: `M0,0l${-size},${-size / 4}v${size / 2}z`, transform, fill });
}

export function arrow(from: Point, to: Point, colour: string): Shape[] {
  const head = 11;
  const shaft = 1 - (head - 1) / Math.hypot(to.x - from.x, to.y - from.y);
  const end = { x2: from.x + shaft * (to.x - from.x), y2: from.y + shaft * (to.y - from.y) };
  return [
    element("line", { x1: from.x, y1: from.y, ...end, stroke: colour, "stroke-width": 1.8 }),
    arrowhead(to, from, head, colour),
  ];
}

/** Fixed ground: a line with hatching below it (side 1) or above it (side −1) */
export function ground({ x, y }: Point, width: number, side: number): Shape[] {
  const hatches = Array.from(
    { length: Math.floor(width / 4) },
    (_, at) => `M${x - width / 2 + 4 * at + 4},${y}l-4,${5 * side}`,
  );
  return [stroke(`M${x - width / 2},${y}h${width}`), stroke(hatches.join(""), LINES.thin)];
}

/** A dimension line at height `y`, with extension lines from height `top`. A figure that does not fit stands to its right. */
export function dimension(
  from: number,
  to: number,
  top: number,
  y: number,
  text: string,
): Record<"lines" | "figure", Shape[]> {
  const [start, end] = [
    { x: from, y },
    { x: to, y },
  ];
  const width = 0.52 * FONT_SIZE * text.length;
  const fits = width + 16 < to - from;
  const middle = fits ? { x: (from + to) / 2, y: y - 8.5 } : { x: to + 8 + width / 2, y };
  return {
    lines: [
      stroke(`M${from},${top}V${y + 3}M${to},${top}V${y + 3}M${from},${y}H${to}`, LINES.thin),
      arrowhead(start, end, 7, PRINT.ink),
      arrowhead(end, start, 7, PRINT.ink),
    ],
    figure: [box(middle, width, FONT_SIZE, { stroke: "none" }), label({ x: middle.x, y: middle.y + 4.5 }, text)],
  };
}
