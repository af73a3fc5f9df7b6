import { message, type Text } from "../../src/messages/message";
import { columnLetter } from "../address";
import { inputIn, tableIn } from "../variant";
import type { Layout } from "./layout";

/** One row of a design block. */
export interface Input {
  /** In English, as the functions know it. variant.ts translates it, and converts the value. */
  label: string;
  value?: string | number;
  unit?: string;
  hint?: Text;
  choices?: string[];
  /** Whether a value that is not among the choices may be typed. */
  open?: boolean;
  /** The workbook name, where it is not the English label with underscores. */
  name?: string;
  /** Grouped away under the common inputs, unless it starts with a value. */
  rare?: boolean;
  /** Keeps its unit on an inch sheet. */
  metric?: boolean;
}

export interface InputTable {
  heading: Text;
  /** The workbook name of the table with its header. */
  name: string;
  note: Text;
  /** A list is a header that the user picks from; its first entry is shown. The first column holds names. */
  columns: (string | string[])[];
  rows: (string | number | null)[][];
  /** How many rows there are to type in. */
  room: number;
}

const TITLE_FIELDS = [
  { label: message("sheetLayout.project"), name: "project", row: 0, labelIn: "A", from: "B", to: "F" },
  { label: message("sheetLayout.drawing"), name: "drawing_no", row: 1, labelIn: "A", from: "B", to: "F" },
  { label: message("sheetLayout.date"), name: "design_date", row: 2, labelIn: "A", from: "B", to: "F" },
  { label: message("sheetLayout.author"), name: "author", row: 0, labelIn: "G", from: "H", to: "I" },
  { label: message("sheetLayout.checkedBy"), name: "checked_by", row: 1, labelIn: "G", from: "H", to: "I" },
];

export function addTitleBlock(layout: Layout, title: Text, notes: Text[]): void {
  const top = layout.take(1, 26);
  layout.add({ at: `A${top}:I${top}`, values: [[layout.write(title)]], style: "title", merge: true });
  for (const note of notes) layout.note(note);
  const first = layout.take(3);
  for (const { label, name, row: offset, labelIn, from, to } of TITLE_FIELDS) {
    const row = first + offset;
    layout.add(
      { at: `${labelIn}${row}`, values: [[layout.write(label)]], style: "label" },
      // As text, or drawing 10-12 would become a date.
      { at: `${from}${row}:${to}${row}`, style: "input", numberFormat: "@", merge: true },
    );
    layout.names[name] = `${from}${row}`;
  }
  layout.add(
    { at: `G${first + 2}`, values: [[layout.write(message("sheetLayout.signature"))]], style: "label" },
    { at: `H${first + 2}:I${first + 2}`, style: "table", merge: true },
  );
}

/** The same inputs with other starting values, by label. `undefined` empties one. */
export function startingWith(inputs: Input[], values: Record<string, Input["value"]>): Input[] {
  return inputs.map((input) => (input.label in values ? { ...input, value: values[input.label] } : input));
}

/** An input that asks for a language passes the sheet's own to the functions. */
function speaking(input: Input, { style: { language = "en" } }: Layout): Input {
  return input.label === "Language" && language !== "en" ? { ...input, value: language } : input;
}

/** A design also tells the functions in which units the sheet wants its results. */
function withUnits(inputs: Input[], { style: { units } }: Layout): Input[] {
  if (units !== "inch" || !inputs.some(({ label, name }) => label === "Language" && !name)) return inputs;
  return [
    ...inputs,
    { label: "Units", value: units, choices: ["metric", "inch"], hint: message("sheetLayout.unitsHint") },
  ];
}

/** Collapses the last rows. The line under them counts those that are filled, so that none acts unseen. */
function groupAway(layout: Layout, count: number): void {
  const [first, last] = [layout.lastRow - count + 1, layout.lastRow];
  layout.rowGroups.push({ first, last });
  const marker = "§";
  const text = layout.quote(message("sheetLayout.rareInputs", { count, filled: marker }));
  const formula = `=${text.replace(marker, `"&COUNTA(B${first}:B${last})&"`)}`;
  layout.add({ at: `A${layout.take()}`, formula, style: "note" });
}

/** Returns the range of labels, values and units. Hints stand outside it. */
export function addInputs(layout: Layout, heading: Text, given: Input[]): string {
  const styled = withUnits(given, layout).map((input) => inputIn(speaking(input, layout), layout.style));
  const rare = styled.filter((input) => input.rare && input.value === undefined);
  const inputs = [...styled.filter((input) => !rare.includes(input)), ...rare];
  layout.heading(heading);
  const first = layout.take(inputs.length);
  const column = (letter: string): string => `${letter}${first}:${letter}${layout.lastRow}`;
  layout.add(
    { at: column("A"), values: inputs.map(({ label }) => [label]), style: "label" },
    { at: column("C"), values: inputs.map(({ unit }) => [unit ?? null]), style: "unit" },
  );
  inputs.forEach(({ name, value, hint, choices, open }, index) => {
    const row = first + index;
    if (hint) layout.add({ at: `D${row}:I${row}`, values: [[layout.write(hint)]], style: "note", merge: true });
    if (choices) layout.dropDowns.push({ at: `B${row}`, choices, ...(open && { open }) });
    // Inputs keep the General format, so that a checker sees every digit that was typed.
    layout.add({ at: `B${row}`, values: [[value ?? null]], style: "input", align: "left" });
    layout.names[name] = `B${row}`;
  });
  const range = `A${first}:C${layout.lastRow}`;
  if (rare.length > 0) groupAway(layout, rare.length);
  return range;
}

/** Returns the table's range with its header, which tells the functions what each column holds, and in which unit. */
export function addInputTable(layout: Layout, table: InputTable): string {
  const { heading, name, note, columns, rows, room } = tableIn(table, layout.style);
  layout.heading(heading);
  layout.note(note);
  const header = layout.take(1, 34);
  const first = layout.take(room);
  const last = columnLetter(columns.length - 1);
  const range = `A${header}:${last}${layout.lastRow}`;
  layout.add(
    { at: `A${header}:${last}${header}`, values: [columns.map((titles) => [titles].flat()[0])], style: "columns" },
    { at: `A${first}:${last}${layout.lastRow}`, values: rows, style: "input" },
    { at: `B${header}:${last}${layout.lastRow}`, align: "center" },
    // A phase named 1-2 must not become a date.
    { at: `A${first}:A${layout.lastRow}`, numberFormat: "@" },
  );
  columns.forEach((choices, index) => {
    if (Array.isArray(choices)) layout.dropDowns.push({ at: `${columnLetter(index)}${header}`, choices, open: true });
  });
  layout.names[name] = range;
  return range;
}
