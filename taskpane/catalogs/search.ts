import { distance } from "fastest-levenshtein";
import { BUILT_IN } from "../../src/catalog/catalog";
import { LISTED_TABLES, wordsInRow } from "../../src/catalog/listing";
import { goesByWords } from "../../src/catalog/part-names";
import { type Row } from "../../src/catalog/table";
import { TABLES } from "../../src/catalog/tables";
import { wordsOf } from "../../src/catalog/words";

export type Listing = (typeof LISTED_TABLES)[number];

const HOMES = new Map<Row, Listing>(
  // The makers' tables come after the overviews, which share their rows.
  LISTED_TABLES.flatMap((table) => table.rows.map((row) => [row, table] as const)),
);

/** The maker's table that a row is printed in. */
export function homeOf(row: Row): Listing {
  return HOMES.get(row) as Listing;
}

export function isPart(row: Row): boolean {
  return Boolean(row.values.Part);
}

/** The rows of all makers' tables, parts first. */
export const ALL_ROWS: readonly Row[] = TABLES.flatMap(({ rows }) => rows).sort(
  (one, other) => Number(isPart(other)) - Number(isPart(one)),
);

const knownWords = new WeakMap<Row, string[]>();

/** The words that the filter of SCREW.CATALOG sees. */
function ownWords(row: Row): string[] {
  const words = knownWords.get(row) ?? [...wordsInRow(row)];
  knownWords.set(row, words);
  return words;
}

/** A row of figures may hold no text but its table's name, and a part may be known by its misprinted id. */
function widerWords(row: Row): string[] {
  return [...ownWords(row), ...[homeOf(row).name, ...(row.aliases ?? [])].flatMap(wordsOf)];
}

/** Only in letters: a size that is one digit off is another size. */
function isSlip(word: string, typed: string): boolean {
  return /^\p{L}{5,}$/u.test(typed) && distance(word, typed) <= (typed.length > 7 ? 2 : 1);
}

/** "32x" is on its way to 32x5, so its x is no word of its own. */
function typedWords(text: string): string[] {
  const unfinished = /(?<=\d) ?[x×*]\s*$/i;
  const words = wordsOf(text.replace(unfinished, ""));
  return unfinished.test(text) ? [...words.slice(0, -1), `${words.at(-1)}x`] : words;
}

/** The rows that hold every word. Where none does, the text counts as a designation, then as begun, then as mistyped. */
export function searchRows(rows: readonly Row[], text: string): readonly Row[] {
  const wanted = typedWords(text);
  if (wanted.length === 0) return rows;
  const whole = rows.filter((row) => wanted.every((typed) => ownWords(row).includes(typed)));
  if (whole.length > 0) return whole;
  const designated = new Set(BUILT_IN.matches(text).flatMap((part) => (goesByWords(part) ? [] : part.id)));
  const named = rows.filter(({ values }) => designated.has(String(values.Part)));
  if (named.length > 0) return named;

  const worded = rows.map((row) => ({ row, words: widerWords(row) }));
  const complete = new Set(wanted.filter((typed) => worded.some(({ words }) => words.includes(typed))));
  const begins = (word: string, typed: string): boolean =>
    complete.has(typed) ? word === typed : word.startsWith(typed);
  const attempts: ((word: string, typed: string) => boolean)[] = [
    begins,
    (word, typed) => begins(word, typed) || (typed === wanted.at(-1) && !/x\d/.test(typed) && word.startsWith(typed)),
    (word, typed) => begins(word, typed) || isSlip(word, typed),
  ];
  for (const fits of attempts) {
    const found = worded.filter(({ words }) => wanted.every((typed) => words.some((word) => fits(word, typed))));
    if (found.length > 0) return found.map(({ row }) => row);
  }
  return [];
}
