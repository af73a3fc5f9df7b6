import { InputError } from "../errors";
import { message } from "../messages/message";
import { figure } from "../wording";
import { coarsestTrapezoidalPitch, METRIC_COARSE_PITCH } from "./series";
import { decimal, type Stated } from "./stated";

const NUMBER = String.raw`\d{1,4}(?:[.,]\d{1,4})?`;
const LENGTH = String.raw`(${NUMBER})(?: ?mm)?`;
const BAR_LENGTH = String.raw`(?:(?: ?x ?|[ ,-]+l? ?=? ?)(?:\d{3,}(?: ?mm)?|\d(?:[.,]\d+)? ?m))?`;

/** Form, diameter and lead, then optionally the pitch, a tolerance class such as 7e, and a bar length. */
const MOTION = new RegExp(
  String.raw`^(?:din ?103 )?(tr|t|sq)?[.-]? ?${LENGTH}(?: ?x ?(?:ph ?)?${LENGTH})?(?:([ ,(/x-]*)p ?${LENGTH}s? ?\)?)?` +
    String.raw`(?:[ -]+[7-9][ceh](?:/[7-9][ce])?)?${BAR_LENGTH}$`,
);
/** Diameter, then optionally the pitch, a bolt's length and a tolerance class such as 6g. */
const FASTENING = new RegExp(
  String.raw`^m ?(${NUMBER})(?: ?[x-] ?p?${LENGTH})?(?: ?x ?\d{2,}(?: ?mm)?)?(?:[ -]+[4-8][e-h](?:/?[4-8][e-h])?)?$`,
);

/** Shops write "T8 pitch 2 lead 8" or "T8 8mm lead". */
function spelledOut(word: string): RegExp[] {
  return [new RegExp(`[ ,]+${word}[ :=]*${LENGTH}`), new RegExp(`[ ,]+${LENGTH} ?${word}`)];
}
const SPELLED_LEAD = spelledOut("lead");
const SPELLED_PITCH = spelledOut("pitch");
const FIGURE_FIRST = /^[a-z. ]*[\d.,x]+[ ,]+\d[\d.,]* ?(?:mm)? ?(?:lead|pitch)/;

function withStandardOrder(size: string): string {
  const order = FIGURE_FIRST.test(size) ? 1 : 0;
  const [lead, pitch] = [SPELLED_LEAD[order], SPELLED_PITCH[order]].map((pattern) => pattern.exec(size));
  const rest = size.replace(lead?.[0] ?? "", "").replace(pitch?.[0] ?? "", "");
  return `${rest}${lead ? `x${lead[1]}` : ""}${pitch ? ` p${pitch[1]}` : ""}`;
}

/** Our judgement. The steepest screws on sale have a lead of five diameters, so a larger figure is a length. */
export const MOST_LEAD_PER_DIAMETER = 5;
/** Our judgement. Below it, "T8x2, 4 starts" has put the pitch where the lead belongs. */
const FINEST_PITCH_OF_SEVERAL_STARTS = 1;

function withoutPitch(form: "trapezoidal" | "square", diameter: number, lead: number, starts?: number): Stated {
  const size = `${form === "square" ? "Sq" : "Tr"}${figure(diameter)}x`;
  if (starts && starts > 1 && lead / starts < FINEST_PITCH_OF_SEVERAL_STARTS)
    return {
      diameter,
      lacking: message("designation.pitchMeant", { lead, example: `${size}${figure(lead * starts)} P${figure(lead)}` }),
    };
  if (starts) return { form, diameter, lead, pitch: lead / starts };
  if (lead > MOST_LEAD_PER_DIAMETER * diameter)
    return { diameter, lacking: message("designation.leadTooLong", { lead }) };
  const coarsest = coarsestTrapezoidalPitch(diameter);
  if (form === "square" || lead <= coarsest) return { form, diameter, lead, pitch: lead };
  const likely = lead / Math.ceil(lead / coarsest);
  const example = Number.isInteger(2 * likely) ? `${size}${figure(lead)} P${figure(likely)}` : "Tr8x4 P2";
  return {
    diameter,
    lead,
    lacking: message("designation.steep", { example }),
  };
}

/** A trapezoidal or square thread. Its second number is the lead. */
export function motionThread(size: string, starts?: number): Stated | undefined {
  const match = MOTION.exec(withStandardOrder(size));
  if (!match) return undefined;
  const [, prefix, diameterText, leadText, beforePitch, pitchText] = match;
  if (!prefix && !leadText) return undefined;
  const form = prefix === "sq" ? "square" : "trapezoidal";
  const diameter = decimal(diameterText);
  if (!leadText) {
    // "Tr8 x P1.5" has one start, but shops sell "T8 pitch 2" with any number of them.
    const count = starts ?? (beforePitch?.includes("x") ? 1 : undefined);
    if (pitchText && count) return { form, diameter, lead: count * decimal(pitchText), pitch: decimal(pitchText) };
    return { diameter, lacking: message("designation.noLead") };
  }
  const lead = decimal(leadText);
  if (!pitchText) return withoutPitch(form, diameter, lead, starts);
  const pitch = decimal(pitchText);
  const count = Math.round(lead / pitch);
  if (!(count >= 1) || Math.abs(count * pitch - lead) > 1e-6)
    throw new InputError(message("designation.notAMultiple", { lead, pitch }));
  if (starts && starts !== count) throw new InputError(message("designation.startsDisagree", { count, starts }));
  return { form, diameter, lead, pitch };
}

/** ISO 261 has no pitch above 8 mm, and none above a quarter of the diameter. */
function coarsestMetricPitch(diameter: number): number {
  return METRIC_COARSE_PITCH[diameter] ?? Math.min(diameter / 4, 8);
}

/** An ISO metric thread. Its second number is the pitch, or in "M12x40" the length of a bolt. */
export function metricThread(size: string, starts = 1): Stated | undefined {
  const match = FASTENING.exec(size);
  if (!match) return undefined;
  const diameter = decimal(match[1]);
  const second = match[2] ? decimal(match[2]) : undefined;
  const pitch = second === undefined || second >= diameter ? METRIC_COARSE_PITCH[diameter] : second;
  if (pitch === undefined) return { diameter, lacking: message("designation.noCoarsePitch") };
  if (pitch > coarsestMetricPitch(diameter))
    return { diameter, lacking: message("designation.noSuchPitch", { pitch }) };
  return { form: "metric", diameter, lead: pitch * starts, pitch };
}
