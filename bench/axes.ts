import { select as selectAxis } from "../functions/axis";
import { select as selectScrew } from "../functions/ballscrew";
import type { Range } from "../functions/cells/cell";
import { cycle } from "../functions/screw";
import { BUILT_IN } from "../src/catalog/catalog";
import { passingParts, trial, type Trial } from "./work";

/** THK's horizontal example. It names no maker or lead, so every right-hand ball nut is a candidate. */
const LOAD: Range = [
  ["mass", 80],
  ["orientation", "horizontal"],
  ["guide friction", 0.003],
];
const SCREW: Range = [
  ["length", 1100],
  ["mounting", "fixed-pinned"],
  ["life hours", 30000],
  ["shock", 1.5],
];
const MOVES: Range = [
  [1000, 1000, 6667, 15, 0],
  [-1000, 1000, 6667, 15, 5.2],
];
const SCALED = ["Rated torque", "Peak torque", "Rotor inertia"];
const KEPT = ["Maker", "Rated speed", "Max speed"];

/** The built-in motors as a user's catalog, `scale` times over, each copy 1 % larger than the last. */
function motors(scale: number): Range {
  const copy = (index: number): Range =>
    BUILT_IN.ofType("motor").map(({ values }, row) => [
      `M${row}-${index}`,
      ...KEPT.map((name) => values[name]),
      ...SCALED.map((name) => Number(values[name]) * 1.01 ** index),
    ]);
  return [["Part", ...KEPT, ...SCALED], ...Array.from({ length: scale }, (_, index) => copy(index)).flat()];
}

export function selectAxisPairs(scale: number): Trial {
  const catalog = scale === 1 ? undefined : motors(scale);
  return trial(() => selectAxis([...LOAD, ...SCREW], MOVES, catalog), passingParts);
}

export function selectAxisScrew(): Trial {
  const spectrum = cycle(MOVES, LOAD);
  return trial(() => selectScrew(SCREW, spectrum), passingParts);
}
