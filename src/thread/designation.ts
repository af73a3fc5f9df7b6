import { InputError } from "../errors";
import { MILLIMETRES_PER_INCH } from "../units";
import { figure, quote } from "../wording";
import { createThread, type Hand, type Thread } from "./thread";

const NUMBER = String.raw`\d{1,4}(?:[.,]\d{1,4})?`;
const LEFT_HAND = /(?<![a-z])(?:lh|left(?:[ -]?hand)?|links(?:gängig)?)(?![a-z])/;
const RIGHT_HAND = /(?<![a-z])(?:rh|right(?:[ -]?hand)?|rechts(?:gängig)?)(?![a-z])/;
const STARTS = /(?:[ ,(-]+|(?<=acme))([1-9]\d?) ?-? ?(?:starts?|gängig)\)?/;

/** Form, diameter and lead, then optionally the pitch, a tolerance class such as 7e, and a bar length. */
const METRIC = new RegExp(
  String.raw`^(?:din ?103 )?(tr|t|sq)?\.? ?(${NUMBER}) ?x ?(${NUMBER})(?: ?\(? ?p ?(${NUMBER})s? ?\)?)?` +
    String.raw`(?:[ -]+[7-9][ceh](?:/[7-9][ce])?)?(?: ?x ?\d{3,}(?: ?mm)?)?$`,
);
const WITHOUT_LEAD = new RegExp(String.raw`^(?:tr|t|sq)\.? ?(${NUMBER})$`);
/** Inches as 1 1/2, 1/2, 0.5 or 1, then threads per inch, then optionally a class such as 2G. */
const ACME =
  /^(?:(?:(\d{1,2})[ -])?(\d{1,2})\/([1-9]\d?)|(\d{0,2}[.,]?\d{1,4})) ?(?:"|in)? ?[-x] ?(\d{1,2}(?:[.,]\d+)?)(?:[ -]+[2-6][gc])?$/;

function decimal(text: string): number {
  return Number(text.replace(",", "."));
}

function metricThread(match: RegExpExecArray, statedStarts: number | undefined, hand: Hand): Thread {
  const [, prefix, diameterText, leadText, pitchText] = match;
  const diameter = decimal(diameterText);
  const lead = decimal(leadText);
  const pitch = pitchText ? decimal(pitchText) : lead / (statedStarts ?? 1);
  const starts = Math.round(lead / pitch);
  if (!(starts >= 1) || Math.abs(starts * pitch - lead) > 1e-6) {
    throw new InputError(`The lead ${figure(lead)} must be a whole multiple of the pitch ${figure(pitch)}.`);
  }
  if (statedStarts && statedStarts !== starts) {
    throw new InputError(`Its lead and pitch make ${starts} starts, not ${statedStarts}.`);
  }
  // Shops sell multi-start screws as "T8x4" and leave the pitch out; one start would be a wrong guess.
  if (prefix === "t" && !pitchText && !statedStarts && lead > 0.3 * diameter) {
    throw new InputError(`So steep a thread usually has several starts. Add its pitch, as in "Tr8x4 P2".`);
  }
  return createThread(prefix === "sq" ? "square" : "trapezoidal", diameter, pitch, starts, hand);
}

function acmeThread(match: RegExpExecArray, starts: number | undefined, hand: Hand): Thread {
  const [, whole, numerator, denominator, plain, perInch] = match;
  const inches = plain ? decimal(plain) : Number(whole ?? 0) + Number(numerator) / Number(denominator);
  return createThread("acme", inches * MILLIMETRES_PER_INCH, MILLIMETRES_PER_INCH / decimal(perInch), starts, hand);
}

/** Whether the text names its thread form, as "Tr 32x6" does and "32x6" does not. */
export function namesThreadForm(text: string): boolean {
  return /^\s*(?:din\s*103\s*)?(?:tr|t|sq)\.?\s*\d|acme/i.test(text);
}

/**
 * Reads "Tr24x5", "Tr 20x8 P4", "TR8x8(P2) LH", "Sq32x8 P4" or "1/2-10 ACME 2 start". The second number of a metric
 * thread is its lead. Text that is no designation gives undefined; a designation that cannot exist throws.
 */
export function parseThread(designation: string): Thread | undefined {
  const text = designation.toLowerCase().replace(/[×*]/g, "x").replace(/[–−]/g, "-").replace(/\s+/g, " ");
  const hand: Hand = LEFT_HAND.test(text) ? "left" : "right";
  const starts = Number(STARTS.exec(text)?.[1]) || undefined;
  const size = text
    .replace(hand === "left" ? LEFT_HAND : RIGHT_HAND, " ")
    .replace(STARTS, " ")
    .replace("acme", " ")
    .replace(/ +/g, " ")
    .replace(/^ |[ ,-]+$/g, "");
  try {
    if (text.includes("acme")) {
      const acme = ACME.exec(size);
      return acme ? acmeThread(acme, starts, hand) : undefined;
    }
    const diameter = WITHOUT_LEAD.exec(size)?.[1];
    if (diameter) throw new InputError(`It gives no lead. Write diameter x lead, as in "Tr8x2" or "Tr8x8 P2".`);
    const metric = METRIC.exec(size);
    return metric ? metricThread(metric, starts, hand) : undefined;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${quote(designation)} is no thread. ${error.message}`) : error;
  }
}
