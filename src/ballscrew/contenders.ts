import type { Verdict } from "../design/check";
import type { BallJudge } from "./check";
import { twinsOf, type BallOffer } from "./offer";

/** The offers of each diameter, from the smallest. */
export function bySize(offers: readonly BallOffer[]): BallOffer[][] {
  const sizes = new Map<number, BallOffer[]>();
  for (const offer of offers) {
    const size = sizes.get(offer.diameter);
    if (size) size.push(offer);
    else sizes.set(offer.diameter, [offer]);
  }
  return [...sizes.values()].sort(([one], [other]) => one.diameter - other.diameter);
}

/** Size by size, the offers that have this verdict or a better one. A size is judged only when it is asked for. */
export function* passingBySize(
  sizes: readonly BallOffer[][],
  judge: BallJudge,
  verdict: Exclude<Verdict, "FAIL"> = "OK",
): Generator<BallOffer[]> {
  for (const size of sizes) yield size.filter((offer) => judge.reaches(offer, verdict));
}

/** Whole sizes, until they hold `count` screws that are not twins. */
function untilEnough(passing: Iterable<BallOffer[]>, count: number): BallOffer[][] {
  const found: BallOffer[][] = [];
  const screws = new Set<string>();
  for (const size of passing) {
    found.push(size);
    for (const offer of size) screws.add(twinsOf(offer));
    if (screws.size >= count) break;
  }
  return found;
}

/**
 * The offers that have a say in a selection table of `count` rows: it is the same from these as from all. They are
 * the smallest that pass, the sizes just below, of which Notes tell, and the few driven nuts, which rank out of turn.
 */
export function contenders(offers: readonly BallOffer[], judge: BallJudge, count: number): readonly BallOffer[] {
  const sizes = bySize(offers.filter(({ screwTurns }) => screwTurns));
  const ok = untilEnough(passingBySize(sizes, judge), count);
  // OPEN parts get the rows that the OK ones leave. A screw with an OK nut counts in this walk too, but took a row.
  const open = ok.flat().length < count ? untilEnough(passingBySize(sizes, judge, "OPEN"), count) : [];
  const passing = sizes.map((_, index) => [...(ok[index] ?? []), ...(open[index] ?? [])]);
  if (passing.every((size) => size.length === 0)) return offers;
  const ruledOut = sizes.filter((_, index) => passing[index + 1]?.length && !ok[index]?.length);
  const kept = new Set([...passing, ...ruledOut].flat());
  return offers.filter((offer) => !offer.screwTurns || kept.has(offer));
}
