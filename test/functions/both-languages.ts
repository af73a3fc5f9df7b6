import { check } from "./design/design-tables";

/** As a working writes a number: five significant digits, and no decimals from 100 000 on. */
export const shown = (value) => String(Math.abs(value) >= 1e5 ? Math.round(value) : Number(value.toPrecision(5)));

export const shownInGerman = (value) => shown(value).replace(".", ",");

function inLanguage(value, index) {
  if (typeof value !== "number") return Array.isArray(value) ? value[index] : value;
  return index === 0 ? shown(value) : shownInGerman(value);
}

/** A text as [English, German]. Numbers get five digits and the language's decimal mark; a pair gives each its own. */
export function both(parts, ...values) {
  return [0, 1].map((index) => String.raw({ raw: parts }, ...values.map((value) => inLanguage(value, index))));
}

/** Matches a pair of texts that hold the given pair. */
export const holding = (pair) => pair.map((text) => expect.stringContaining(text));

/** A check table's rows, with Working and Source as [English, German]. `germanName` is cut off the German working. */
export function checkInBoth(prefix, part, labels, ...rest) {
  const [english, german] = [undefined, "de"].map((language) => check(prefix, part, { ...labels, language }, ...rest));
  return Object.fromEntries(
    Object.entries(english).map(([name, row]) => {
      const { Working, Source } = german[name];
      const [germanName, working] = name === "Overall" ? ["", Working] : Working.match(/^(.*?): (.*)$/s).slice(1);
      return [name, { ...row, germanName, Working: [row.Working, working], Source: [row.Source, Source] }];
    }),
  );
}

export const near = (value) => expect.closeTo(value, 6);
