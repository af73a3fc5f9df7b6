import type { RatingBasis } from "../../../src/ballscrew/rating-basis";
import { isSymbolOf, standardColumnNamed } from "../../../src/catalog/column-names";
import { once } from "../../../src/catalog/lazy";
import { STANDARD_COLUMNS, type StandardColumn } from "../../../src/catalog/parts-table";
import { TABLES } from "../../../src/catalog/tables";
import { meaningsOf } from "../../../src/catalog/unclear-heads";
import type { Value } from "../errors";
import { isBlank } from "../input";
import { LIMITS } from "../limits";
import { readingsOf, type Heading } from "../quantities/heading";
import { startsWithNumber } from "../quantities/number-text";
import { isUnit } from "../quantities/units";
import { curveHead } from "./curve-heads";
import { splitBasis } from "./rating";

/** What the head rows of a catalog say about one column. */
export interface Head {
  index: number;
  name: string;
  standard?: StandardColumn;
  /** From the head and from the rows under it */
  units: string[];
  /** From a head that spans several columns, and may not be meant for this one */
  groupUnit?: string;
  basis?: RatingBasis;
}

export const printedNames = once(() => new Set(TABLES.flatMap(({ columns }) => columns.map(({ name }) => name))));

/** A name, a symbol and a unit. */
const MOST_HEAD_ROWS = 3;
const FOOTNOTE = /\s*(?:\*+\d?|[¹²³⁴]⁾|(?<=\s)\d\))$/;
const TEMPERATURE = /\s(?:at |bei |@ ?)?\d+ ?°?C\b/;
const SYMBOL = /^\p{L}\d?$/u;
/** A power of ten whose unit stands below it or nowhere. */
const BARE_POWER = /^(.+?) ?[[(]?[x×*] ?(10(?:\^?[−-]\d\d?|\^\d|⁻?[⁰¹²³⁴-⁹]))[\])]?$/;
const ROW_LABEL = /^(?:units?|einheit(?:en)?|symbol|(?:formel)?zeichen)\W*$/i;

function textOf(value: Value | undefined): string {
  const isText = (typeof value === "string" || (typeof value === "number" && value !== 0)) && value !== "-";
  if (!isText) return "";
  // Only full-width forms are normalised, since a raised digit carries meaning.
  return String(value)
    .slice(0, LIMITS.textLength)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ");
}

const unbracketed = (text: string): string => text.replace(/^[[(]([^[\]()]*)[\])]$/, "$1");
const isKnown = (name: string): boolean => standardColumnNamed(name) !== undefined || meaningsOf(name).length > 0;

function readCell(text: string): Heading & { basis?: RatingBasis } {
  // "Thread M" is a column of its own, not a thread in metres.
  if (printedNames().has(text)) return { name: text };
  const onCurve = curveHead(text);
  if (onCurve) return onCurve;
  const stated = splitBasis(text);
  const rest = stated ? stated.before + stated.after : text;
  // Taking the basis out of "Ca [lbf per million inches]" or "Ca (10^6 rev, kN)" may leave one bracket open.
  const closed = rest.replace(/\[[^\]]*$/, "$&]").replace(/\([^)]*$/, "$&)");
  const plain = closed.replace(FOOTNOTE, "").replace(TEMPERATURE, "").trim();
  const scaled = BARE_POWER.exec(plain);
  if (scaled && isKnown(scaled[1])) return { name: scaled[1], unit: `×${scaled[2]}`, basis: stated?.basis };
  const readings = readingsOf(plain);
  const whole = isKnown(plain) && !readings.some(({ name, unit }) => unit && isUnit(unit) && isKnown(name));
  const reading = whole ? { name: plain } : readings.find(({ name }) => isKnown(name));
  return { ...(reading ?? (readingsOf(text).at(-1) as Heading)), basis: stated?.basis };
}

function knownNames(row: Value[]): string[] {
  return row.flatMap((value) => {
    const { name } = readCell(typeof value === "string" ? textOf(value) : "");
    return standardColumnNamed(name) ?? meaningsOf(name)[0]?.column ?? curveHead(name)?.name ?? [];
  });
}

/** A row under the header that holds units, symbols or the names under a spanning head, and no part. */
function continuesHead(row: Value[], header: Value[]): boolean {
  const texts = row.map(textOf).map((text) => (ROW_LABEL.test(text) ? "" : unbracketed(text)));
  const filled = texts.filter(Boolean);
  if (filled.length === 0 || row.some((value) => typeof value === "number" && value !== 0)) return false;
  if (filled.every(isUnit)) return true;
  const namesPart = texts.some((text, index) => {
    const above = standardColumnNamed(readCell(textOf(header[index])).name);
    if (!text || !above || STANDARD_COLUMNS[above] !== "text") return false;
    return above !== "Size" || !(isKnown(readCell(text).name) || isUnit(text));
  });
  if (namesPart || filled.some((text) => startsWithNumber(text) && !isUnit(text) && !splitBasis(text))) return false;
  return filled.some((text) => isUnit(text) || isKnown(readCell(text).name));
}

/** `stack` holds the column's head cells from the top. `group` is the head to its left that may span it. */
function readHead(stack: string[], group: string, index: number): Head | undefined {
  const [names, units]: string[][] = [[], []];
  const spanning = readCell(group);
  let { basis } = spanning;
  for (const text of stack.filter((cell) => cell && !ROW_LABEL.test(cell))) {
    const above = standardColumnNamed(names.join(" "));
    const bare = unbracketed(text);
    const cell = readCell(text);
    basis = cell.basis ?? basis;
    const isSymbol = (above && isSymbolOf(above, bare) && bare !== "N") || meaningsOf(bare).length > 0;
    if (names.length > 0 && !isSymbol && isUnit(bare)) units.push(bare);
    else {
      if (cell.name) names.push(cell.name);
      if (cell.unit) units.push(cell.unit);
    }
  }
  if (names.length === 0) return undefined;
  const [first, last] = [names[0], names.at(-1) as string];
  const head = { index, units, basis, groupUnit: readingsOf(group)[0].unit };
  const name = [names.join(" "), last, `${spanning.name} ${last}`].find(standardColumnNamed);
  if (name) return { ...head, name, standard: standardColumnNamed(name) };
  const standard = standardColumnNamed(first);
  if (!standard && isKnown(first)) return { ...head, name: first };
  if (!standard || STANDARD_COLUMNS[standard] === "text")
    return { ...head, name: standard || isKnown(last) || SYMBOL.test(last) ? last : first };
  // What stands under a known name and is no symbol must be its unit, and is refused if it is not known.
  return { ...head, name: first, standard, units: [...units, ...names.slice(1).filter((word) => !SYMBOL.test(word))] };
}

/** The heads, and the rows from `start` up to `end` that hold them. */
export function findHeads(rows: Value[][]): { heads: Head[]; start: number; end: number } | undefined {
  const header = rows.findIndex((row) => new Set(knownNames(row)).size > 1);
  if (header < 0) return undefined;
  // A row of spanning heads fills a gap in the header, as "Model" does above an empty cell.
  const above = rows[header - 1] ?? [];
  const fillsGap = above.some((value, index) => isBlank(rows[header][index]) && knownNames([value]).length > 0);
  const spans = above.slice(1).some((value) => /[[(]/.test(textOf(value)) && readingsOf(textOf(value))[0].unit);
  const start = fillsGap ? header - 1 : header;
  let end = header + 1;
  while (end < Math.min(rows.length, start + MOST_HEAD_ROWS) && continuesHead(rows[end], rows[header])) end++;

  let group = "";
  const heads = rows[header].flatMap((_, index) => {
    const stack = rows.slice(start, end).map((row) => textOf(row[index]));
    group = textOf((spans ? above : rows[start])[index]) || group;
    return readHead(stack, group === stack[0] ? "" : group, index) ?? [];
  });
  return { heads, start: spans ? header - 1 : start, end };
}
