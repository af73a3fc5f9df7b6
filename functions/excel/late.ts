// functions.js leaves out what no ordinary first formula needs, which scripts/pack/late.cjs lists. A call that comes
// upon such a gap is answered by complete.ts, a copy without gaps that is loaded then.
let gaps = 0;

/** Stands in for whatever is left out. It is counted, since the code around it may catch the error. */
export function leftOut(): never {
  gaps++;
  throw new Error("This is not in functions.js.");
}

export function gapCount(): number {
  return gaps;
}
