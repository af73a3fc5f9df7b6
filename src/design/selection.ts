import type { Entry } from "../catalog/table";
import type { Absent, Text } from "../messages/message";
import { write } from "../messages/write";
import { outcomeOf, severity, type Check, type Outcome } from "./check";
import type { AxisDesign } from "./design";
import { notesOn } from "./selection-notes";

const HEADER = ["Part", "Maker", "Size", "Screw", "Governing check", "Utilisation", "Verdict", "Notes"];
export const DEFAULT_COUNT = 10;

/** A part with its checks. */
export interface Candidate {
  id: string;
  maker: string;
  size: string;
  /** What to order with it */
  screw(): string;
  /** Smaller is better: by diameter, then by drawbacks, torque and capacity. `rank by` = capacity skips the middle two. */
  diameter: number;
  /** The diameter at which it ranks, where that is not its own */
  ranksAs?: number;
  /** The weightiest first. Every candidate of one table has the same list. */
  drawbacks?: readonly number[];
  /** What the drive must give at the largest load, N·m. Notes show it. */
  torque?: number;
  capacity: number;
  /** A sentence for Notes on what the verdict leaves out */
  unchecked?: Text;
  /** Candidates that are the same choice in another housing, such as one screw under two nuts, share this */
  twins: string;
  /** What makes it an alternative to others of its size, such as its maker and its lead */
  traits?: readonly string[];
  notes: readonly Text[];
  /** Further sentences for Notes, made only for a row that is shown */
  remarks?(): (Text | Absent)[];
  /** A choice that the id does not show, such as the material that was assumed */
  variant?: Text;
  checks: readonly Check[];
}

export type Judged = Candidate & Outcome;

function compare<T>(one: T, other: T): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

function byCapacity(one: Judged, other: Judged): number {
  return compare(one.diameter, other.diameter) || compare(one.capacity, other.capacity) || compare(one.id, other.id);
}

function byDrawbacks({ drawbacks: one = [] }: Judged, { drawbacks: other = [] }: Judged): number {
  const first = one.findIndex((drawback, index) => drawback !== other[index]);
  return first < 0 ? 0 : compare(one[first], other[first]);
}

function byTorque(one: Judged, other: Judged): number {
  return (
    compare(one.ranksAs ?? one.diameter, other.ranksAs ?? other.diameter) ||
    compare(one.diameter, other.diameter) ||
    byDrawbacks(one, other) ||
    compare(one.torque ?? Infinity, other.torque ?? Infinity) ||
    byCapacity(one, other)
  );
}

/** Of one size: the best first, then always the best of those that repeat the fewest traits of the rows above. */
function varied(size: readonly Judged[]): Judged[] {
  const uses = new Map<string, number>();
  const repeats = ({ traits = [] }: Judged): number => traits.reduce((sum, trait) => sum + (uses.get(trait) ?? 0), 0);
  const left = [...size];
  return size.map(() => {
    const scores = left.map(repeats);
    const [next] = left.splice(scores.indexOf(Math.min(...scores)), 1);
    for (const trait of next.traits ?? []) uses.set(trait, (uses.get(trait) ?? 0) + 1);
    return next;
  });
}

function variedWithinSizes(ranked: Judged[]): Judged[] {
  const sizes: Judged[][] = [];
  ranked.forEach((candidate, index) => {
    const above = ranked[index - 1];
    if (candidate.traits && above?.diameter === candidate.diameter && above.ranksAs === candidate.ranksAs)
      sizes[sizes.length - 1].push(candidate);
    else sizes.push([candidate]);
  });
  return sizes.flatMap(varied);
}

/** The first `count`, as arranged. A twin of an earlier candidate gets only the room that the others leave. */
function shortlist(ranked: Judged[], count: number, arrange = (rows: Judged[]) => rows): Judged[] {
  const seen = new Set<string>();
  const firsts = new Set(ranked.filter(({ twins }) => !seen.has(twins) && seen.add(twins)));
  const chosen = new Set(
    [...arrange([...firsts]), ...ranked.filter((candidate) => !firsts.has(candidate))].slice(0, count),
  );
  return arrange(ranked.filter((candidate) => chosen.has(candidate)));
}

/** The best part of the next smaller size, unless it does as well as the candidate. */
function nextSmaller(candidate: Judged, judged: readonly Judged[]): Judged | undefined {
  const smaller = judged.filter(
    ({ diameter, ranksAs }) => diameter < candidate.diameter && !ranksAs === !candidate.ranksAs,
  );
  const size = smaller.reduce((largest, { diameter }) => Math.max(largest, diameter), 0);
  const parts = smaller.filter(({ diameter }) => diameter === size);
  if (parts.length === 0 || candidate.verdict === "FAIL") return undefined;
  if (parts.some(({ verdict }) => verdict === "OK" || verdict === candidate.verdict)) return undefined;
  return parts.reduce((best, part) => (byMiss(part, best) < 0 ? part : best));
}

function byMiss(one: Judged, other: Judged): number {
  return compare(severity(one.governing), severity(other.governing));
}

/** OK parts, then OPEN ones, each from the smallest. Where nothing passes, the nearest misses. */
export function selectionTable(
  candidates: readonly Candidate[],
  count = DEFAULT_COUNT,
  design: AxisDesign = {},
  doubt?: Text,
): Entry[][] {
  const order = design.rankBy === "capacity" ? byCapacity : byTorque;
  const arrange = design.rankBy === "capacity" ? undefined : variedWithinSizes;
  const judged = candidates.map((candidate): Judged => Object.assign(outcomeOf(candidate.checks), candidate));
  const withVerdict = (wanted: string): Judged[] => judged.filter(({ verdict }) => verdict === wanted).sort(order);
  const [ok, open] = [withVerdict("OK"), withVerdict("OPEN")];
  const passing = shortlist(ok, count, arrange);
  let shown = [...passing, ...shortlist(open, count - passing.length, arrange)];
  if (shown.length === 0) shown = shortlist(withVerdict("FAIL").sort(byMiss), count);
  const isShown = new Set(shown);
  const hidden = [...ok, ...open].filter((other) => !isShown.has(other));
  return [
    HEADER,
    ...shown.map((candidate, row) => {
      const { id, maker, size, governing, verdict, twins, diameter } = candidate;
      const hiddenTwins = hidden.filter((other) => other.twins === twins && other.verdict === verdict);
      const startsSize = diameter !== shown[row - 1]?.diameter;
      const smaller = startsSize ? nextSmaller(candidate, judged) : undefined;
      return [
        id,
        maker,
        size,
        candidate.screw(),
        write(governing.subject.name),
        governing.utilisation ?? null,
        verdict,
        write(notesOn(candidate, { hiddenTwins, smaller, doubt }, design), design),
      ];
    }),
  ];
}
