import { message, type Text } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { columnLetter } from "../address";
import type { Layout } from "./layout";

/** One row of a design block. */
export interface Input {
  /** As the functions know it. */
  label: Text;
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
}

export interface InputTable {
  heading: Text;
  /** The workbook name of the table with its header. */
  name: string;
  note: Text;
  /** A list is a header that the user picks from; its first entry is shown. The first column holds names. */
  columns: (Text | Text[])[];
  rows: (Text | null)[][];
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

/** The same inputs with other starting values, by English label. `undefined` empties one. */
export function startingWith(inputs: Input[], values: Record<string, Input["value"]>): Input[] {
  return inputs.map((input) => (write(input.label) in values ? { ...input, value: values[write(input.label)] } : input));
}

function nameOf({ name, label }: Input): string {
  return name ?? write(label).toLowerCase().replace(/\W+/g, "_");
}

/** A block that asks for a language passes the sheet's own to the functions, and its units too. */
function inStyle(inputs: Input[], { language, units }: Layout["style"]): Input[] {
  return inputs.flatMap((input) => {
    const name = nameOf(input);
    if (!name.endsWith("language")) return [input];
    const spoken = language && language !== "en" ? { ...input, value: language } : input;
    if (units !== "inch" || name !== "language" || inputs.some((other) => nameOf(other) === "units")) return [spoken];
    const [label, hint] = [message("sheetLayout.units"), message("sheetLayout.unitsHint")];
    return [spoken, { label, hint, value: units, choices: ["metric", "inch"] }];
  });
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
  const styled = inStyle(given, layout.style);
  const rare = styled.filter((input) => input.rare && input.value === undefined);
  const inputs = [...styled.filter((input) => !rare.includes(input)), ...rare];
  layout.heading(heading);
  const first = layout.take(inputs.length);
  const column = (letter: string): string => `${letter}${first}:${letter}${layout.lastRow}`;
  layout.add(
    { at: column("A"), values: inputs.map(({ label }) => [layout.write(label)]), style: "label" },
    { at: column("C"), values: inputs.map(({ unit }) => [unit ?? null]), style: "unit" },
  );
  inputs.forEach((input, index) => {
    const { value, hint, choices, open } = input;
    const row = first + index;
    if (hint) layout.add({ at: `D${row}:I${row}`, values: [[layout.write(hint)]], style: "note", merge: true });
    if (choices) layout.dropDowns.push({ at: `B${row}`, choices, ...(open && { open }) });
    // Inputs keep the General format, so that a checker sees every digit that was typed.
    layout.add({ at: `B${row}`, values: [[value ?? null]], style: "input", align: "left" });
    layout.names[nameOf(input)] = `B${row}`;
  });
  const range = `A${first}:C${layout.lastRow}`;
  if (rare.length > 0) groupAway(layout, rare.length);
  return range;
}

/** Returns the table's range with its header, which tells the functions what each column holds, and in which unit. */
export function addInputTable(layout: Layout, { heading, name, note, columns, rows, room }: InputTable): string {
  layout.heading(heading);
  layout.note(note);
  const header = layout.take(1, 34);
  const first = layout.take(room);
  const last = columnLetter(columns.length - 1);
  const inCell = (entry: Text | null) => (entry === null || typeof entry === "number" ? entry : layout.write(entry));
  const range = `A${header}:${last}${layout.lastRow}`;
  layout.add(
    { at: `A${header}:${last}${header}`, values: [columns.map((titles) => layout.write([titles].flat()[0]))], style: "columns" },
    { at: `A${first}:${last}${layout.lastRow}`, values: rows.map((row) => row.map(inCell)), style: "input" },
    { at: `B${header}:${last}${layout.lastRow}`, align: "center" },
    // A phase named 1-2 must not become a date.
    { at: `A${first}:A${layout.lastRow}`, numberFormat: "@" },
  );
  columns.forEach((titles, index) => {
    if (!Array.isArray(titles)) return;
    const choices = titles.map((title) => layout.write(title));
    layout.dropDowns.push({ at: `${columnLetter(index)}${header}`, choices, open: true });
  });
  layout.names[name] = range;
  return range;
}
