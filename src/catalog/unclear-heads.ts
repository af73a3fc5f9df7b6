import { message } from "../messages/message";
import { term } from "../messages/write";
import { figure, quote } from "../wording";
import { nameKey } from "./column-names";
import type { OwnRow } from "./part";
import type { StandardColumn } from "./parts-table";
import { numberIn, textIn, type Row } from "./table";

/** What a head such as d, L or C may mean. It is taken so only where the rest of the row bears it out. */
export interface Meaning {
  column: StandardColumn;
  /** Case counts, since drawings tell D from d. */
  symbols: string[];
  words?: string[];
  fits(candidate: Candidate, row: Row, others: Candidate[]): boolean;
}

/** A cell under such a head, read in the unit of one of its meanings. */
export interface Candidate {
  meaning: Meaning;
  head: string;
  value: number;
  hasUnit: boolean;
}

function within(ratio: number, least: number, most: number): boolean {
  return ratio >= least && ratio <= most;
}

/** The proportions are ours, and wide enough for every built-in part. */
function timesDiameter(least: number, most: number): Meaning["fits"] {
  return ({ value }, row) => within(value / (numberIn(row, "Nominal diameter") ?? NaN), least, most);
}

/** Whether the part's name holds this diameter and lead, as SFU1605 and R25-10T3 do. */
function isNamedFor(row: Row, diameter: number | undefined, lead: number | undefined): boolean {
  if (!diameter || !lead) return false;
  const [first, second] = [diameter, lead].map((size) => figure(size).replace(".", "[.,]"));
  const name = textIn(row, "Part") ?? textIn(row, "Order code") ?? "";
  return new RegExp(String.raw`(?<!\d)0*${first}[-x×*./ ]*0*${second}(?!\d)`, "i").test(name);
}

const isScrewDiameter: Meaning["fits"] = ({ value }, row, others) => {
  const figuresFor = (column: StandardColumn): number[] => [
    numberIn(row, column) ?? NaN,
    ...others.filter(({ meaning }) => meaning.column === column).map((other) => other.value),
  ];
  return (
    figuresFor("Lead").some((lead) => isNamedFor(row, value, lead)) ||
    within((numberIn(row, "Root diameter") ?? NaN) / value, 0.7, 0.95) ||
    figuresFor("Nut diameter").some((nut) => within(nut / value, 1.3, 2.5))
  );
};

const isMotor = (row: Row): boolean =>
  Boolean(row.values["Rated torque"] ?? row.values["Rated speed"] ?? row.values["Holding torque"]);
const byUnit: Meaning["fits"] = ({ hasUnit }) => hasUnit;
const byUnitOfMotor: Meaning["fits"] = ({ hasUnit }, row) => hasUnit && isMotor(row);

/** In the order in which they are settled, since the later ones lean on the earlier. */
// prettier-ignore
const MEANINGS: Meaning[] = ([
  { column: "Rated torque", symbols: ["Mn", "MN", "Tn", "TN"], fits: byUnit },
  { column: "Rated speed", symbols: ["nN", "nn", "Nn"], fits: byUnit },
  { column: "Peak torque", symbols: ["Mmax", "Tmax"], words: ["max torque", "max Drehmoment", "Maximaldrehmoment", "Maximalmoment"], fits: (_, row) => isMotor(row) },
  { column: "Rotor inertia", symbols: ["J", "Jm", "JM", "Jr", "Jmot"], words: ["inertia", "inertia J", "moment of inertia", "moment of inertia J", "Trägheitsmoment", "Massenträgheitsmoment"], fits: byUnitOfMotor },
  { column: "Ca", symbols: ["C"], words: ["dynamic"], fits: ({ value, hasUnit }, row) => hasUnit || within(value / (numberIn(row, "C0a") ?? NaN), 0.15, 2) },
  { column: "C0a", symbols: [], words: ["static"], fits: byUnit },
  { column: "Stiffness", symbols: ["K", "R", "Rnu"], fits: byUnit },
  { column: "Nominal diameter", symbols: ["d", "do"], words: ["shaft diameter", "screw shaft diameter", "screw shaft outer diameter", "screw shaft outer diameter d", "ball circle diameter", "BCD"], fits: isScrewDiameter },
  { column: "Lead", symbols: ["l", "I", "ℓ", "L", "P", "p"], words: ["pitch"], fits: ({ value }, row) => isNamedFor(row, numberIn(row, "Nominal diameter"), value) },
  { column: "Root diameter", symbols: ["dr", "dc", "df", "dk", "d3", "RD"], fits: timesDiameter(0.7, 0.95) },
  { column: "Ball diameter", symbols: ["Da", "DA", "da", "Db"], fits: timesDiameter(0.04, 0.3) },
  { column: "Nut diameter", symbols: ["D"], fits: timesDiameter(1.2, 3.5) },
  { column: "Nut length", symbols: ["L"], words: ["length", "Länge", "overall length", "Gesamtlänge"], fits: timesDiameter(0.75, 6) },
] satisfies Meaning[]).map((meaning: Meaning) => ({ ...meaning, words: meaning.words?.map(nameKey) }));

export function meaningsOf(head: string): Meaning[] {
  const [symbol, word] = [head.replace(/[\s_Ø⌀ø]/g, ""), nameKey(head)];
  return MEANINGS.filter(({ symbols, words }) => symbols.includes(symbol) || words?.includes(word));
}

/** Fills the empty ones of these columns where exactly one candidate fits, and records a doubt where none or several do. */
export function settle(row: OwnRow, candidates: Candidate[], columns: StandardColumn[]): void {
  for (const meaning of MEANINGS) {
    const { column } = meaning;
    const rivals = candidates.filter((candidate) => candidate.meaning === meaning);
    if (!columns.includes(column) || row.values[column] || rivals.length === 0) continue;
    const fitting = rivals.filter((candidate) => candidate.value > 0 && meaning.fits(candidate, row, candidates));
    if (fitting.length === 1) {
      row.values[column] = fitting[0].value;
      row.notes.push(message("ownCatalog.readFrom", { column: term(column), head: quote(fitting[0].head) }));
    } else {
      row.doubts[column] = message("ownCatalog.unclearHead", { head: quote(rivals[0].head), column: term(column) });
    }
  }
}
