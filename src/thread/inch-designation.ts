import { message } from "../messages/message";
import { MILLIMETRES_PER_INCH } from "../units";
import { inchesOfNumberedSize, UNIFIED_BY_INCHES, UNIFIED_BY_NUMBER } from "./series";
import { decimal, type Stated } from "./stated";
import type { ThreadForm } from "./thread";

/** 1 1/2, 1/2, 0.5 or 1 */
export const INCHES = String.raw`(?:\d{1,2}[ -])?\d{1,2}/[1-9]\d?|\d{0,2}[.,]?\d{1,4}`;
export const INCH_MARK = String.raw`(?:"|inch|in\.?|zoll)`;

export function inchesIn(text: string): number {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text);
  return fraction ? Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]) : decimal(text);
}

export const INCH_FORM = /(?:stub )?acme(?: stub)?|(?<![a-z])un(?:c|f|ef|s)?(?![a-z])/;

/** Inches or a numbered size, then threads per inch, then optionally a class such as 2G or 2A. */
const SIZE = new RegExp(
  String.raw`^(# ?|no\.? ?)?(${INCHES}) ?(${INCH_MARK})?(?:( ?[-x] ?|,? )(\d{1,2}(?:[.,]\d+)?)( ?tpi)?)?(?:[ -]+[1-6][abgc])?$`,
);

/** Our judgement of what can be meant as an inch thread where no form is named. */
const UNNAMED = { mostInches: 5, leastPerInch: 2 };

/** Without a named form, UNC and UNF sizes are unified, and what is coarser or has several starts is Acme. */
function likelyForm(
  perInch: number,
  starts: number,
  series: readonly (number | undefined)[] = [],
): ThreadForm | undefined {
  if (starts > 1) return "acme";
  if (series.includes(perInch)) return "unified";
  return perInch < (series[0] ?? 0) ? "acme" : undefined;
}

/** An Acme or unified thread. */
export function inchThread(text: string, starts = 1): Stated | undefined {
  const formText = INCH_FORM.exec(text)?.[0];
  const named = formText?.includes("acme") ? "acme" : formText;
  const match = SIZE.exec(
    text
      .replace(INCH_FORM, " ")
      .replace(/ +/g, " ")
      .replace(/^ |[ ,-]+$/g, ""),
  );
  if (!match) return undefined;
  const [, numberSign, sizeText, inchMark, separator, perInchText, tpi] = match;
  const size = inchesIn(sizeText);
  const stated = perInchText ? decimal(perInchText) : undefined;
  const isInches = Boolean(inchMark) || sizeText.includes("/");
  const fitsNumber = stated ? UNIFIED_BY_NUMBER[size]?.includes(stated) : size > UNNAMED.mostInches;
  const isNumbered = Boolean(numberSign) || (!isInches && named !== "acme" && fitsNumber);
  const series = (isNumbered ? UNIFIED_BY_NUMBER : UNIFIED_BY_INCHES)[size];
  const perInch = stated ?? (named === "unc" ? series?.[0] : named === "unf" ? series?.[1] : undefined);
  if (!perInch || (isNumbered && !series)) return undefined;
  // "3x2" is in millimetres, and "25-10" is no thread of 25 inches.
  if (named !== "acme" && !isNumbered && size > UNNAMED.mostInches) return undefined;
  if (
    !named &&
    !tpi &&
    (perInch < UNNAMED.leastPerInch || separator.trim() !== "-") &&
    !(isInches && perInch > UNNAMED.leastPerInch)
  )
    return undefined;
  const diameter = (isNumbered ? inchesOfNumberedSize(size) : size) * MILLIMETRES_PER_INCH;
  const pitch = MILLIMETRES_PER_INCH / perInch;
  const lead = pitch * starts;
  if (formText?.includes("stub")) return { diameter, lead, lacking: message("designation.stubAcme") };
  const form = named ? (named === "acme" ? named : "unified") : likelyForm(perInch, starts, series);
  return form ? { form, diameter, lead, pitch } : { diameter, lead, lacking: message("designation.addForm") };
}
