import { convert } from "../functions/cells/quantities/convert";
import { CATALOGS } from "../src/messages/catalogs";
import { message, sentences, type Key, type Text } from "../src/messages/message";
import { term, write, type Style } from "../src/messages/write";

/** The language and units of a sheet. Templates are described in English and metric, and this file turns them into the others. */
export type Variant = Pick<Style, "language" | "units">;

type Cell = string | number | null;

/** What an inch sheet shows in place of each unit. */
const INCH_UNITS: Record<string, string | undefined> = {
  µm: "in",
  mm: "in",
  km: "mi",
  "mm/s": "in/s",
  "m/s²": "in/s²",
  "m/s³": "in/s³",
  "1/min": "rpm",
  N: "lbf",
  "N/µm": "lbf/in",
  "N·m": "lbf·in",
  kg: "lb",
  "kg·cm²": "lb·in²",
  "°C": "°F",
  K: "°F",
};

/** How far an example's figure may move to have a single digit: 1000 mm become 40 in, and 700 mm 28 in. */
const NEAR = 0.03;

/** A label, a head, a choice or a unit, by its English. What the functions read is translated into a spelling that they accept. */
export function wordIn(english: string, variant: Variant): string {
  const isListed = Object.hasOwn(CATALOGS.en.sheetWord, english);
  return write(isListed ? { key: `sheetWord.${english}` as Key } : term(english), variant);
}

function inchUnit(unit: string | undefined, { units }: Variant): string | undefined {
  return units === "inch" && unit ? INCH_UNITS[unit] : undefined;
}

export function unitIn(unit: string, variant: Variant): string {
  return wordIn(inchUnit(unit, variant) ?? unit, variant);
}

/** The size of the variant's unit in the metric one: 25.4 for mm on an inch sheet. */
export function unitSize(unit: string, variant: Variant): number {
  const inch = inchUnit(unit, variant);
  return inch ? convert(1, `Δ${inch}`, unit) : 1;
}

/** An expression for a function's argument, from a cell in the variant's unit. Text names a part or has its own unit. */
export function inMetric(cell: string, unit: string, variant: Variant): string {
  const size = unitSize(unit, variant);
  return size === 1 ? cell : `IF(ISNUMBER(${cell}),${cell}*${size.toPrecision(14)},${cell})`;
}

/** An expression for a function's metric result in the variant's unit. */
export function inSheetUnit(call: string, unit: string, variant: Variant): string {
  const size = unitSize(unit, variant);
  return size === 1 ? call : `${call}/${size.toPrecision(14)}`;
}

/** An example's figure in the variant's unit, and round in it. */
export function figureIn(value: number, unit: string | undefined, variant: Variant): number {
  const size = unit ? unitSize(unit, variant) : 1;
  if (size === 1) return value;
  const exact = value / size;
  const round = Number(exact.toPrecision(1));
  return Math.abs(round - exact) <= NEAR * Math.abs(exact) ? round : Number(exact.toPrecision(2));
}

/** Where a sheet's starting figures come from. */
export function exampleIn(source: Text, { units }: Variant): Text {
  return sentences(source, units === "inch" && message("sheetExample.rounded"));
}

function partsOf(head: string): { name: string; unit?: string } {
  const [, name = head, unit] = /^(.*) \[(.*)\]$/.exec(head) ?? [];
  return { name, unit };
}

/** "Force [N]" as "Kraft [lbf]". */
export function headIn(head: string, variant: Variant): string {
  const { name, unit } = partsOf(head);
  return wordIn(name, variant) + (unit ? ` [${unitIn(unit, variant)}]` : "");
}

/** A table's heads and example rows. A list of heads is a choice, whose first entry holds for the rows. */
export function tableIn<Table extends { columns: (string | string[])[]; rows: Cell[][] }>(
  table: Table,
  variant: Variant,
): Table {
  const units = table.columns.map((heads) => partsOf([heads].flat()[0]).unit);
  const cellIn = (cell: Cell, column: number): Cell =>
    typeof cell === "number" ? figureIn(cell, units[column], variant) : cell && wordIn(cell, variant);
  return {
    ...table,
    columns: table.columns.map((heads) =>
      Array.isArray(heads) ? heads.map((head) => headIn(head, variant)) : headIn(heads, variant),
    ),
    rows: table.rows.map((row) => row.map(cellIn)),
  };
}

interface Entry {
  label: string;
  name?: string;
  value?: string | number;
  unit?: string;
  choices?: string[];
  hint?: Text;
  /** Keeps its unit on an inch sheet. */
  metric?: boolean;
}

/** An input as the sheet shows it. Its workbook name comes from the English label, and so is the same in every variant. */
export function inputIn<Input extends Entry>(input: Input, variant: Variant): Input & { name: string } {
  const { label, name = label.toLowerCase().replace(/\W+/g, "_"), value, unit, choices, metric } = input;
  const own = metric ? { ...variant, units: undefined } : variant;
  return {
    ...input,
    name,
    label: wordIn(label, own),
    value: typeof value === "number" ? figureIn(value, unit, own) : value && wordIn(value, own),
    unit: unit && unitIn(unit, own),
    choices: choices?.map((choice) => wordIn(choice, own)),
  };
}
