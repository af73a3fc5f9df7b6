import { columnLetter } from "../address";
import type { Layout } from "./layout";

/** One row of a design block. */
export interface Input {
  /** As the functions know it. */
  label: string;
  value?: string | number;
  unit?: string;
  hint?: string;
  choices?: string[];
  /** Whether a value that is not among the choices may be typed. */
  open?: boolean;
  /** The workbook name, where it is not the label with underscores. */
  name?: string;
  /** Grouped away under the common inputs, unless it starts with a value. */
  rare?: boolean;
}

export interface InputTable {
  heading: string;
  /** The workbook name of the table with its header. */
  name: string;
  note: string;
  /** A list is a header that the user picks from; its first entry is shown. The first column holds names. */
  columns: (string | string[])[];
  rows: (string | number | null)[][];
  /** How many rows there are to type in. */
  room: number;
}

const TITLE_FIELDS = [
  { label: "Project", name: "project", row: 0, labelIn: "A", from: "B", to: "F" },
  { label: "Drawing no.", name: "drawing_no", row: 1, labelIn: "A", from: "B", to: "F" },
  { label: "Date", name: "design_date", row: 2, labelIn: "A", from: "B", to: "F" },
  { label: "Author", name: "author", row: 0, labelIn: "G", from: "H", to: "I" },
  { label: "Checked by", name: "checked_by", row: 1, labelIn: "G", from: "H", to: "I" },
];

export function addTitleBlock(layout: Layout, title: string, notes: string[]): void {
  const top = layout.take(1, 32);
  layout.add({ at: `A${top}:I${top}`, values: [[title]], style: "title", merge: true });
  for (const note of notes) layout.note(note);
  const first = layout.take(3, 22);
  for (const { label, name, row: offset, labelIn, from, to } of TITLE_FIELDS) {
    const row = first + offset;
    layout.add(
      { at: `${labelIn}${row}`, values: [[label]], style: "label" },
      // As text, or drawing 10-12 would become a date.
      { at: `${from}${row}:${to}${row}`, style: "input", numberFormat: "@", merge: true },
    );
    layout.names[name] = `${from}${row}`;
  }
  layout.add(
    { at: `G${first + 2}`, values: [["Signature"]], style: "label" },
    { at: `H${first + 2}:I${first + 2}`, style: "table", merge: true },
  );
}

/** The same inputs with other starting values, by label. `undefined` empties one. */
export function startingWith(inputs: Input[], values: Record<string, Input["value"]>): Input[] {
  return inputs.map((input) => (input.label in values ? { ...input, value: values[input.label] } : input));
}

/** Returns the range of labels, values and units. Hints stand outside it. */
export function addInputs(layout: Layout, heading: string, inputs: Input[]): string {
  layout.heading(heading);
  const first = layout.take(inputs.length);
  const column = (letter: string): string => `${letter}${first}:${letter}${layout.lastRow}`;
  layout.add(
    { at: column("A"), values: inputs.map(({ label }) => [label]), style: "label" },
    { at: column("C"), values: inputs.map(({ unit }) => [unit ?? null]), style: "unit" },
  );
  inputs.forEach(({ label, value, hint, choices, open, name }, index) => {
    const row = first + index;
    if (hint) layout.add({ at: `D${row}:I${row}`, values: [[hint]], style: "note", merge: true });
    if (choices) layout.dropDowns.push({ at: `B${row}`, choices, ...(open && { open }) });
    // Inputs keep the General format, so that a checker sees every digit that was typed.
    layout.add({ at: `B${row}`, values: [[value ?? null]], style: "input", align: "left" });
    layout.names[name ?? label.toLowerCase().replace(/\W+/g, "_")] = `B${row}`;
  });
  return `A${first}:C${layout.lastRow}`;
}

/** Returns the table's range with its header, which tells the functions what each column holds, and in which unit. */
export function addInputTable(layout: Layout, { heading, name, note, columns, rows, room }: InputTable): string {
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
