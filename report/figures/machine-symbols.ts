import { box, ground, LINES, stroke, TINT } from "./drafting";
import { element, PRINT, type Shape } from "./svg";

/** The height of the screw's centre line in the sketch */
export const AXIS = 56;

export type End = "fixed" | "pinned" | "free";

const on = (x: number, offset = 0): { x: number; y: number } => ({ x, y: AXIS + offset });

function circle(x: number, offset: number, r: number): Shape {
  return element("circle", { cx: x, cy: AXIS + offset, r, fill: PRINT.paper, ...LINES.outline, "stroke-width": 0.9 });
}

/** The thread runs out before a journal, or else to the screw's end. */
export function screwShapes(near: number, far: number, toTheEnd: boolean): Shape[] {
  const [from, to] = [near + 14, toTheEnd ? far : far - 14];
  const turns = Array.from(
    { length: Math.floor((to - from - 3) / 6) },
    (_, turn) => `M${from + 6 * turn + 3},${AXIS + 7}l3,-14`,
  );
  return [
    box(on((near + far) / 2 + (toTheEnd ? -7 : 0)), far - near + (toTheEnd ? 14 : 28), 8),
    box(on((from + to) / 2), to - from, 14),
    stroke(turns.join(""), LINES.thin),
    stroke(`M${near - 20},${AXIS}H${far + 22}`, LINES.centre),
  ];
}

function pivot(x: number, offset: number): Shape[] {
  return [
    stroke(`M${x},${AXIS + offset}l8,13h-16z`, { ...LINES.outline, fill: PRINT.paper }),
    circle(x, offset, 2.2),
    ...ground(on(x, offset + 13), 28, 1),
  ];
}

/** A fixed end is clamped by a pair of bearings in a housing. A pinned end rests on a pivot. */
export function supportShapes(x: number, end?: End): Shape[] {
  if (end === "pinned") return pivot(x, 6);
  if (end !== "fixed") return [];
  return [-1, 1].flatMap((side) => [
    ...[x - 6, x + 6].flatMap((middle) => [box(on(middle, 10 * side), 12, 12), circle(middle, 10 * side, 3.4)]),
    ...ground(on(x, 16 * side), 28, side),
  ]);
}

/** The drive journal, and the coupling and motor if the design has one. */
export function driveShapes(near: number, hasMotor: boolean): Shape[] {
  if (!hasMotor) return [box(on(near - 38), 52, 6), box(on(near - 48), 20, 2, { "stroke-width": 0.6 })];
  return [
    box(on(near - 32), 40, 6),
    box(on(near - 37), 9, 16),
    box(on(near - 28), 9, 16),
    box(on(48), 68, 36),
    box(on(85), 6, 44),
  ];
}

/** The gearbox with its worm. A travelling screw retracts into the tube behind it. */
export function jackShapes(x: number, end: End | undefined, hasTube: boolean): Shape[] {
  return [
    ...(hasTube ? [box(on(x - 48), 60, 18)] : []),
    box(on(x), 38, 44),
    box(on(x), 12, 22, { fill: TINT }),
    circle(x, -14, 5),
    ...(end === "pinned"
      ? pivot(x, 22)
      : end === "fixed"
        ? [...ground(on(x, 22), 48, 1), ...ground(on(x, -22), 48, -1)]
        : []),
  ];
}

const PHANTOM = { ...LINES.phantom, fill: "none" };

/** The flanged nut at the end of its stroke, and in phantom lines at the start. */
export function nutShapes(x: number, start: number | undefined, hasBalls: boolean): Shape[] {
  return [
    ...(start === undefined ? [] : [box(on(start), 28, 28, PHANTOM)]),
    box(on(x), 28, 28, { fill: TINT }),
    box(on(x - 14), 6, 44, { fill: TINT }),
    ...(hasBalls ? [-5, 2, 9].flatMap((along) => [circle(x + along, -8, 2.3), circle(x + along, 8, 2.3)]) : []),
  ];
}

/** The plate at the head of a travelling screw, extended, and in phantom lines retracted. */
export function headShapes(x: number, start: number | undefined): Shape[] {
  return [...(start === undefined ? [] : [box(on(start), 6, 36, PHANTOM)]), box(on(x), 6, 44, { fill: TINT })];
}
