import { fold } from "../../../src/wording";
import type { Value } from "../errors";
import { LIMITS } from "../limits";
import { readingsOf } from "../quantities/heading";
import { isUnit, KINDS, sizeOf } from "../quantities/units";

/** A `position` is nominal unless another column is. A `reading` is actual travel or deviation, as its figures show. */
export type Role = "nominal" | "position" | "actual" | "deviation" | "reading" | "direction" | "run";
export type Direction = "forward" | "reverse";

export interface Column {
  index: number;
  role: Role;
  /** As typed; "" in a table without a header */
  head: string;
  direction?: Direction;
  unit?: string;
}

// The patterns apply to folded words. German ones also match inside a compound.
const FORWARD = /\b(forwards?|fwd?|positive?|plus|up|out|outward|cw|f|vor|hin)\b|\b(vorw|vorlauf|hin(weg|lauf|fahrt))/;
const REVERSE = /\b(reverse|rev|backwards?|bwd|back|return|neg|negative?|minus|down|ccw|r)\b|rueck/;
/** Columns that protocols print beside the readings */
const ASIDE =
  /\b(tol|tolerance|limit|allow\w*|permi\w*|spec|max\w*|min|minimum|upper|lower|std|standard|sigma|uncertainty|reversal|backlash|hysteresis|repeatability|straightness|angular|yaw|roll|correction|comp|compensation|trim|time|date|speed|feed|torque|force|load|humidity|pressure|status|result|remarks?|comments?|notes?)\b|\btemp|toleranz|grenz|zul|standardabw|unsicher|umkehr|spiel|korrektur|kompensation|zeit|datum|moment|kraft|bemerkung/;
const MEAN = /\b(mean|average|avg)\b|mittel|mittlere/;

const ROLES: [Role, RegExp][] = [
  ["deviation", /\b(deviations?|dev|errors?|err|diff\w*|delta|abw|δ\w?)\b|abweichung|fehler/],
  [
    "nominal",
    /\b(nominal|nom|targets?|command\w*|cmd|set|setpoint|programmed|demand\w*|theoretical|ideal)\b|\b(soll|nenn|ziel|vorgabe)/,
  ],
  ["actual", /\b(actual|act|real|true)\b|\b(ist|tatsaechlich)/],
  ["reading", /\b(measured|meas|measurement|readings?|laser|indicator|gemessen\w*|messwert|messung|anzeige)\b/],
  ["position", /\b(pos|travel|distance|location|weg|verfahrweg|messweg|strecke|x|y|z)\b|position/],
  ["direction", /\b(direction|dir)\b|richtung/],
  ["run", /\b(run|pass|lauf|durchlauf|durchgang|messreihe)\b/],
];

/** Folded and separated by spaces, with signs and arrows spelled out. */
function wordsOf(text: string): string {
  return text
    .replace(/[+↑→]/g, " forward ")
    .replace(/[↓←]|(?<![\p{L}\d])[-−–]$|(?<=\p{L})[-−]$|\([-−–]\)|^[-−–](?= )/gu, " reverse ")
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, "$1$3 $2$4")
    .split(/[^\p{L}\p{N}]+/u)
    .map(fold)
    .join(" ");
}

/** Of a head, or of a cell in a column of directions. */
export function directionOf(value: Value): Direction | undefined {
  if (value === 1 || value === -1) return value > 0 ? "forward" : "reverse";
  const words = wordsOf(String(value ?? ""));
  if (FORWARD.test(words) !== REVERSE.test(words)) return FORWARD.test(words) ? "forward" : "reverse";
  return undefined;
}

/** Brackets may hold a direction or a run as well as a unit: "Error (forward) [µm]", "Error [µm] run 2". */
function split(head: string): { name: string; unit?: string } {
  let unit: string | undefined;
  const rest = head.replace(/[[(]([^[\]()]*)[\])]/g, (bracket, inside: string) => {
    const isDash = /^\[[-–]\]$/.test(bracket);
    if (!isDash && (directionOf(inside) || /\d$/.test(inside) || roleOf(wordsOf(inside)))) return bracket;
    if (!isDash && inside.trim()) unit = inside.trim();
    return " ";
  });
  if (unit || rest.trim().endsWith(")")) return { name: rest.trim(), unit };
  const [reading] = readingsOf(rest);
  if (reading.unit && !directionOf(reading.unit)) return reading;
  return { name: rest.trim(), unit: /(?<!\p{L})(?:mm|[µμu]m|inch(?:es)?|zoll|thou|mils?)(?!\p{L})/iu.exec(rest)?.[0] };
}

function roleOf(words: string): Role | undefined {
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** What a head says of its column. A column that INSPECT has no use for gives nothing. */
export function columnOf(head: string, index: number): Column[] {
  if (head.length > LIMITS.textLength) return [];
  // In a head set in capitals, µ has become the Greek capital mu.
  const { name, unit } = split(head.replace(/\u039cM/g, "µm"));
  const words = wordsOf(name);
  if (ASIDE.test(words) || (unit && isUnit(unit) && !sizeOf(unit, KINDS.length))) return [];
  const direction = directionOf(name);
  const named = /\bsoll\w* ist|\bist\w* soll|actual nominal/.test(words) ? "deviation" : roleOf(words);
  const isReading = named === undefined || named === "position" || named === "direction" || named === "run";
  const role = isReading && (direction || (named === "run" && (unit || /\d/.test(words)))) ? "reading" : named;
  if (!role) return unit && /\bpoint\b|punkt/.test(words) ? [{ index, role: "position", head, unit }] : [];
  return [{ index, role, head, direction, unit }];
}

/** Whether the column is a mean of other readings, which counts only where it stands alone. */
export function isMean({ head }: Column): boolean {
  return MEAN.test(wordsOf(head));
}
