import type { RatedNut } from "../../../src/ballscrew/nut-life";
import type { RatingBasis } from "../../../src/ballscrew/rating-basis";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { shown, type Value } from "../errors";
import { requireShortText } from "../limits";
import { positive, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";

const readForce = positive(KINDS.force);
const readLead = positive(KINDS.lead);

const MILLION = String.raw`(?:(?:1|one|a|eine)[ -]?)?(?:million(?:en)?|mio\.?|mill?\.?)|1 ?MM?|M(?= )|(?:1 ?[x×*·] ?)?10(?:\^6|\*\*6|⁶)|1(?:\.0+)?e\+?0?6|1[,. ']?000[,. ']?000`;
const INCHES = String.raw`inch(?:es)?|in\.?|zoll|["″”]`;
const REVOLUTIONS = String.raw`revolutions?|revs?\.?|turns|umdrehungen|umdr\.?|U`;
const BASIS = new RegExp(
  String.raw`(?:^|[\s,;(/@[])[\s,;(/@[]*(?:(?:rated |based )?(?:per|for|at|on|pro|je|für|bei) )?(?:${MILLION})[ -]?` +
    String.raw`(?:(${INCHES})|${REVOLUTIONS})(?!\p{L})(?: (?:of )?(?:travel|life|weg|hub))*(?:(?<=[([][^)\]]*)[)\]])?`,
  "iu",
);
const LEAD =
  /^[\s,;(]*(?:(?:at|with|bei|mit) )?(?:an? )?(?:(?:lead|steigung)(?: of)?[ :=]*(.+?)|(.+?) (?:lead|steigung))\)?$/i;

/** The basis that a text names, such as "per million inches" or "@ 10^6 rev", and the text on either side of it. */
export function splitBasis(text: string): { basis: RatingBasis; before: string; after: string } | undefined {
  requireShortText(text);
  const plain = text.replace(/\s+/g, " ");
  const found = BASIS.exec(plain);
  if (!found) return undefined;
  return {
    basis: found[1] ? "million inches" : "million revolutions",
    before: plain.slice(0, found.index),
    after: plain.slice(found.index + found[0].length),
  };
}

/** Such a value is a rating and never the name of a part, whatever digits it holds. */
export function statesBasis(value: Value): boolean {
  return typeof value === "string" && splitBasis(value) !== undefined;
}

export function namesPounds(text: Value | undefined): boolean {
  return typeof text === "string" && /lb|pound|kip/i.test(text);
}

/** A force, with or without its basis, and after the basis the lead: "1600 lbf per million inches, lead 0.25 in". */
export const readRating: Reader<RatedNut> = (value, notation) => {
  const stated = typeof value === "string" ? splitBasis(value) : undefined;
  if (!stated) return { rating: readForce(value, notation), inPounds: namesPounds(value) };
  const { basis, before, after } = stated;
  const lead = LEAD.exec(after)?.slice(1).find(Boolean);
  // Beside inches, a bare figure is as likely lbf or inches as N or mm.
  const lacksUnit = basis === "million inches" && [before, lead].some((text) => text && /^[\d\s.,]+$/.test(text));
  if (!before || lacksUnit || (after && !lead))
    throw new InputError(message("reading.unclearRating", { value: shown(value) }));
  return { rating: readForce(before, notation), basis, lead: lead ? readLead(lead, notation) : undefined };
};

const BARE_INCHES = new RegExp(`^(?:per )?(?:${INCHES})(?: of travel)?$`, "i");
const BARE_REVOLUTIONS = new RegExp(
  `^(?:per )?(?:${REVOLUTIONS}|(?:DIN )?ISO(?: ?3408.*)?|DIN(?: ?69051.*)?|JIS.*)$`,
  "i",
);

/** A cell of the column Rating basis. */
export const readRatingBasis: Reader<RatingBasis> = (value) => {
  const text = String(value);
  const stated = splitBasis(text);
  if (stated && /^(?:L10)?$/i.test(stated.before) && !stated.after) return stated.basis;
  if (BARE_INCHES.test(text)) return "million inches";
  if (BARE_REVOLUTIONS.test(text)) return "million revolutions";
  throw new InputError(message("reading.noRatingBasis", { value: shown(value) }));
};
