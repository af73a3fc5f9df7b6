// A user's script. The test of the installed package compiles and runs it as CommonJS and as an ES module.
import { calculate, calculateRange, engine, InputError, type Range } from "spindlesheet";

declare const console: { log(text: string): void };

const life: number = engine.fatigueLife(20000, 10000);
const speeds: Range = calculateRange("SCREW.SPEED", [[10], [20]], 5);
let refused = false;
try {
  // @ts-expect-error The lead is missing.
  calculate("SCREW.SPEED", 10);
} catch (error) {
  refused = error instanceof InputError;
}
console.log(JSON.stringify([life, calculate("BALLSCREW.LIFE", "20 kN", 10000), speeds, refused]));

export function mistakes(): void {
  // @ts-expect-error There is no such function.
  calculate("SCREW.SPEEED", 10, 5);
  // @ts-expect-error The engine takes newtons, not text.
  engine.fatigueLife("20 kN", 10000);
}
