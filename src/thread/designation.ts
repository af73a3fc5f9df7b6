import { InputError } from "../errors";
import { message } from "../messages/message";
import type { Millimetres } from "../units";
import { quote } from "../wording";
import { INCH_FORM, inchThread } from "./inch-designation";
import { metricThread, motionThread } from "./metric-designation";
import { plainSpelling, type Stated } from "./stated";
import { createThread, type Hand, type Thread } from "./thread";

const LEFT_HAND = /(?<![a-z])(?:lh|left(?:[ -]?hand)?|links(?:gängig)?)(?![a-z])/;
const RIGHT_HAND = /(?<![a-z])(?:rh|right(?:[ -]?hand)?|rechts(?:gängig)?)(?![a-z])/;
const STARTS = /(?:[ ,(-]+|(?<=acme))([1-9]\d?) ?-? ?(?:starts?|gängig)\)?/;
const COUNT_WORD = /\b(?:(single|one|ein)|(double|two|zwei)|(triple|three|drei)|(four|vier))(?=[ -]?(?:start|gängig))/;
/** Words that shops and drawings put beside a designation */
const NOUN =
  /\b(?:lead ?screw|threaded rod|trapezoidal|screw|thread|rod|(?:trapez)?gewinde(?:spindel|stange)?|(?:trapez)?spindel)\b/g;

function spelling(designation: string): string {
  return plainSpelling(designation)
    .replace(NOUN, " ")
    .replace(COUNT_WORD, (_, ...words: unknown[]) => ` ${words.findIndex(Boolean) + 1}`)
    .trim();
}

/** Whether the text names its thread form, as "Tr 32x6" and "M12" do and "32x6" does not. */
export function namesThreadForm(text: string): boolean {
  const plain = spelling(text);
  return /^(?:(?:din ?103 ?)?(?:tr|t|sq)[.-]?|m) ?\d/.test(plain) || (INCH_FORM.test(plain) && /acme|\d/.test(plain));
}

/** Whether the text is a thread wherever it stands: it names its form, or gives inches and threads per inch. */
export function namesThread(text: string): boolean {
  if (namesThreadForm(text)) return true;
  const { size, starts } = split(text);
  return inchThread(size, starts) !== undefined;
}

function split(designation: string): { size: string; starts?: number; hand: Hand } {
  const text = spelling(designation);
  const hand: Hand = LEFT_HAND.test(text) ? "left" : "right";
  const size = text
    .replace(hand === "left" ? LEFT_HAND : RIGHT_HAND, " ")
    .replace(STARTS, " ")
    .replace(/ +/g, " ")
    .replace(/^ |[ ,-]+$/g, "");
  return { size, starts: Number(STARTS.exec(text)?.[1]) || undefined, hand };
}

/** Text that is no designation gives undefined. One that cannot exist, or lacks what `take` needs, throws. */
function fromDesignation<T>(designation: string, take: (stated: Stated, hand: Hand) => T): T | undefined {
  const { size, starts, hand } = split(designation);
  let stated: Stated | undefined;
  try {
    stated = inchThread(size, starts) ?? metricThread(size, starts) ?? motionThread(size, starts);
    if (stated && !(stated.diameter > 0 && stated.lead !== 0)) throw new InputError(message("designation.notPositive"));
    return stated && take(stated, hand);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const verdict = stated && "lacking" in stated ? "designation.leavesOpen" : "designation.noThread";
    throw new InputError(message(verdict, { designation: quote(designation), reason: error.text }));
  }
}

function complete(stated: Stated, hand: Hand): Thread {
  if ("lacking" in stated) throw new InputError(stated.lacking);
  const { form, diameter, pitch, lead } = stated;
  return createThread(form, diameter, pitch, Math.round(lead / pitch), hand);
}

/** Reads "Tr24x5", "TR8x8(P2) LH", "Sq32x8 P4", "1/2-10 ACME 2 start", "M12x1.25" or "1/4-20 UNC". */
export function parseThread(designation: string): Thread | undefined {
  return fromDesignation(designation, complete);
}

/** The lead alone, which "Tr8x8" gives without its pitch. */
export function designatedLead(designation: string): Millimetres | undefined {
  return fromDesignation(designation, (stated, hand) =>
    "lacking" in stated && stated.lead ? stated.lead : complete(stated, hand).lead,
  );
}

/** The diameter alone, which "T8" gives without its lead. */
export function designatedDiameter(designation: string): Millimetres | undefined {
  return fromDesignation(designation, ({ diameter }) => diameter);
}
