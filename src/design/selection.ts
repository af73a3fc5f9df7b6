import { isMisprintNote } from "../catalog/notes";
import type { Entry } from "../catalog/table";
import { joined, message, sentences, type Text } from "../messages/message";
import { write } from "../messages/write";
import { shortcomings } from "./calculation";
import { outcomeOf, severity, type Check, type Outcome } from "./check";
import type { AxisDesign } from "./design";
import { orientationAssumed } from "./load";

const HEADER = ["Part", "Maker", "Size", "Screw", "Governing check", "Utilisation", "Verdict", "Notes"];
const DEFAULT_COUNT = 10;
const NAMED_TWINS = 3;

/** A part with its checks. */
export interface Candidate {
  id: string;
  maker: string;
  size: string;
  /** What to order with it */
  screw(): string;
  /** Smaller is better: by diameter, then by drawbacks, torque and capacity. `rank by` = capacity skips the middle two. */
  diameter: number;
  /** The weightiest first. Every candidate of one table has the same list. */
  drawbacks?: readonly number[];
  /** What the drive must give at the largest load, N·m. Notes show it. */
  torque?: number;
  capacity: number;
  /** A sentence for Notes on what the verdict leaves out */
  unchecked?: Text;
  /** Candidates that are the same choice in another housing, such as one screw under two nuts, share this */
  twins: string;
  notes: readonly Text[];
  /** A choice that the id does not show, such as the material that was assumed */
  variant?: Text;
  checks: readonly Check[];
}

type Judged = Candidate & Outcome;

function compare<T>(one: T, other: T): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

function bySize(one: Judged, other: Judged): number {
  return compare(one.diameter, other.diameter) || compare(one.capacity, other.capacity) || compare(one.id, other.id);
}

/** The first `count`, in their order. A twin of an earlier candidate gets only the room that the others leave. */
function shortlist(ranked: Judged[], count: number): Judged[] {
  const seen = new Set<string>();
  const firsts = new Set(ranked.filter(({ twins }) => !seen.has(twins) && seen.add(twins)));
  const chosen = new Set([...firsts, ...ranked.filter((candidate) => !firsts.has(candidate))].slice(0, count));
  return ranked.filter((candidate) => chosen.has(candidate));
}

function notesOn(candidate: Judged, hiddenTwins: Judged[], design: AxisDesign, doubt?: Text): Text {
  const orientation = orientationAssumed(design);
  const names = joined(hiddenTwins.slice(0, NAMED_TWINS).map(({ id, maker }) => id.replace(`${maker} `, "")));
  const more = hiddenTwins.length > NAMED_TWINS ? ` (+${hiddenTwins.length - NAMED_TWINS})` : "";
  return sentences(
    doubt,
    shortcomings(candidate.checks),
    candidate.variant,
    orientation && message("check.assumed", { defaults: orientation }),
    hiddenTwins.length > 0 && message("selection.also", { names, more }),
    ...candidate.notes.filter(isMisprintNote),
  );
}

/** OK parts, then OPEN ones, each from the smallest. Where nothing passes, the nearest misses. */
export function selectionTable(
  candidates: readonly Candidate[],
  count = DEFAULT_COUNT,
  design: AxisDesign = {},
  doubt?: Text,
): Entry[][] {
  const judged = candidates.map((candidate): Judged => Object.assign(outcomeOf(candidate.checks), candidate));
  const withVerdict = (wanted: string): Judged[] => judged.filter(({ verdict }) => verdict === wanted).sort(bySize);
  const passing = shortlist(withVerdict("OK"), count);
  let shown = [...passing, ...shortlist(withVerdict("OPEN"), count - passing.length)];
  if (shown.length === 0) {
    shown = shortlist(
      withVerdict("FAIL").sort((one, other) => compare(severity(one.governing), severity(other.governing))),
      count,
    );
  }
  const isShown = new Set(shown);
  const hidden = judged.filter((other) => other.verdict !== "FAIL" && !isShown.has(other)).sort(bySize);
  return [
    HEADER,
    ...shown.map((candidate) => {
      const { id, maker, size, governing, verdict, twins } = candidate;
      const hiddenTwins = hidden.filter((other) => other.twins === twins && other.verdict === verdict);
      return [
        id,
        maker,
        size,
        candidate.screw(),
        write(governing.subject.name),
        governing.utilisation ?? null,
        verdict,
        write(notesOn(candidate, hiddenTwins, design, doubt), design),
      ];
    }),
  ];
}
