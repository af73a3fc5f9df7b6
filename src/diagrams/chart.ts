import type { Check } from "../design/check";
import { type Text } from "../messages/message";
import type { Unit, UnitSystem } from "../messages/quantity";
import { type Working } from "../working/working";

export interface Point {
  x: number;
  y: number;
}

export interface Scale<Words = string> {
  title: Words;
  /** In a sketch. A chart has it in its title. */
  unit?: Unit;
  from: number;
  to: number;
  log?: boolean;
}

export interface Line<Words = string> {
  label?: Words;
  /** main: what the diagram is about. limit: another limit. aside: for comparison. */
  role: "main" | "limit" | "aside";
  points: Point[];
}

export interface Mark<Words = string> extends Point {
  label?: Words;
  fails: boolean;
}

/** It stands on zero. */
export interface Bar<Words = string> {
  from: number;
  to: number;
  height: number;
  label: Words;
  /** From 0 to 1: how dark it is, and which labels come first where room is short */
  weight: number;
}

/** A row of the check table that a diagram shows. */
export interface Finding extends Pick<Check, "value" | "limit" | "verdict"> {
  subject: Pick<Check["subject"], "name" | "unit">;
}

export interface Chart<Words = string> {
  x: Scale<Words>;
  y: Scale<Words>;
  lines: Line<Words>[];
  marks: Mark<Words>[];
  bars?: Bar<Words>[];
  findings: Finding[];
  /** How to read it. With the findings, this is its text alternative. */
  note: Words;
}

/** A chart in metric units and no language, or the reason why there is none. */
export type Sketch = Chart<Text> | Working;

/** A chart, or the reason why there is none. */
export type Drawing = Chart | string;

export interface Diagram {
  id: string;
  title: string;
  drawing: Drawing;
}

export interface DiagramSet {
  part: string;
  diagrams: Diagram[];
  /** For the findings, which are metric */
  units?: UnitSystem;
}

/** More marks than these hide each other, so a longer spectrum shows only its hardest phases. */
export const MOST_MARKS = 50;

const STEPS = 64;

/** A curve across a scale. It has a point at `exactlyAt`, so that no chord passes on the wrong side of a mark there. */
export function curveOver({ from, to, log }: Scale<Text>, at: (x: number) => number, exactlyAt = from): Point[] {
  const steps = Array.from({ length: STEPS + 1 }, (_, step) =>
    log ? from * (to / from) ** (step / STEPS) : from + ((to - from) * step) / STEPS,
  );
  return [...new Set([...steps, exactlyAt])].sort((one, other) => one - other).map((x) => ({ x, y: at(x) }));
}

export function segment(x1: number, y1: number, x2: number, y2: number): Point[] {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

/** A logarithmic scale with `room` as a factor on both sides of the positive values. */
export function logScale(title: Text, unit: Unit, values: number[], room: number): Scale<Text> {
  const shown = values.filter((value) => value > 0);
  return { title, unit, from: Math.min(...shown) / room, to: Math.max(...shown) * room, log: true };
}

export function scaleFromZero(title: Text, unit: Unit, values: number[]): Scale<Text> {
  return { title, unit, from: 0, to: 1.15 * values.reduce((most, value) => Math.max(most, value), 0) || 1 };
}
