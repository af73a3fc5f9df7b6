import { briefMisprints } from "../catalog/notes";
import { joined, message, sentences, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { shortcomings } from "./calculation";
import type { AxisDesign } from "./design";
import { orientationAssumed } from "./load";
import type { Judged } from "./selection";

const NAMED_TWINS = 3;

/** What the rest of a selection adds to one row. */
interface Surroundings {
  hiddenTwins: Judged[];
  /** The best part of the next smaller size, where that size will not do */
  smaller?: Judged;
  doubt?: Text;
}

function shortName({ id, maker }: Judged): string {
  return id.replace(`${maker} `, "");
}

function whyNot(smaller: Judged): Text {
  const { checks, verdict } = smaller;
  const names = joined(checks.filter((check) => check.verdict === verdict).map(({ subject }) => subject.name));
  const values = { part: shortName(smaller), names };
  return verdict === "FAIL" ? message("selection.smallerFails", values) : message("selection.smallerOpen", values);
}

/** The weightiest first, because a design sheet shows three lines. */
export function notesOn(candidate: Judged, { hiddenTwins, smaller, doubt }: Surroundings, design: AxisDesign): Text {
  const { checks, variant, unchecked, torque, notes } = candidate;
  const orientation = orientationAssumed(design);
  const names = joined(hiddenTwins.slice(0, NAMED_TWINS).map(shortName));
  const more = hiddenTwins.length > NAMED_TWINS ? ` (+${hiddenTwins.length - NAMED_TWINS})` : "";
  return sentences(
    doubt,
    shortcomings(checks),
    variant,
    ...(candidate.remarks?.() ?? []),
    unchecked,
    orientation && message("check.assumed", { defaults: orientation }),
    torque !== undefined && message("selection.torque", { torque: quantity(Number(torque.toPrecision(3)), "N·m") }),
    smaller && whyNot(smaller),
    hiddenTwins.length > 0 && message("selection.also", { names, more }),
    ...briefMisprints(notes),
  );
}
