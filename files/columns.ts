import type { Cell } from "../functions/cells/cell";
import { readingsOf } from "../functions/cells/quantities/heading";
import { readHeading, roleForUnit } from "../functions/cells/spectrum/roles";
import { InputError } from "../src/errors";
import { joined, message } from "../src/messages/message";
import { fold, quote } from "../src/wording";
import { findHeader, topRows, wholeHeading, type Heading } from "./header";
import { mapRows } from "./shapes/plain";
import type { TableFile } from "./table-file";

/** What a user says that a column holds. Columns count from 0. */
export interface Assignment {
  index: number;
  role: string;
  unit?: string;
}

export const IGNORE = "ignore";

/** Roles that give the same thing, so that a table has only one of them. */
const RIVALS = [
  ["force", "mass"],
  ["time", "duration", "timestamp"],
  ["travel", "step travel", "position"],
  ["torque", "current"],
];

/** The choice takes the place of its column's earlier role, and of any other column that gave the same thing. */
export function assign<Column extends Assignment>(columns: Column[], chosen: Column): Column[] {
  const rivals = RIVALS.find((roles) => roles.includes(chosen.role)) ?? [chosen.role];
  const others = columns.filter(({ index, role }) => index !== chosen.index && !rivals.includes(role));
  return [...others, chosen].sort((one, other) => one.index - other.index);
}

/** `role` is a heading that the functions know, such as "force [kN]". `column` is a heading of the file or a number. */
export interface ColumnChoice {
  role: string;
  column: string;
}

const LISTED_HEADINGS = 12;

function indexOf(column: string, headings: Heading[]): number {
  const spellings = [
    (heading: Heading) => heading.text === column,
    (heading: Heading) => fold(wholeHeading(heading)) === fold(column),
    (heading: Heading) => fold(readingsOf(heading.text)[0].name) === fold(column),
  ];
  for (const matches of spellings) {
    const found = [...headings.keys()].filter((index) => headings[index].text && matches(headings[index]));
    if (found.length === 1) return found[0];
    if (found.length > 1)
      throw new InputError(
        message("fileError.sameHeading", { first: found[0] + 1, second: found[1] + 1, heading: quote(column) }),
      );
  }
  if (/^[1-9]\d*$/.test(column) && Number(column) <= headings.length) return Number(column) - 1;
  const known = headings.flatMap(({ text }) => (text ? quote(text) : [])).slice(0, LISTED_HEADINGS);
  const values = { column: quote(column), count: headings.length };
  throw new InputError(
    known.length > 0
      ? message("fileError.noSuchHeading", { ...values, known: joined(known) })
      : message("fileError.noSuchColumn", values),
  );
}

function roleOf({ text, unit }: Heading): string {
  const role = readHeading(text)?.role;
  return role && role !== "name" ? roleForUnit(role, unit) : fold(readingsOf(text)[0].name);
}

/** Each column's new heading, or nothing where it is left out. */
function chosenHeadings(headings: Heading[], choices: ColumnChoice[]): (string | undefined)[] {
  let columns: Assignment[] = headings.map((heading, index) => ({ index, role: roleOf(heading) }));
  const texts = headings.map(wholeHeading);
  const taken = new Map<number, string>();
  for (const choice of choices) {
    const index = indexOf(choice.column, headings);
    if (taken.has(index)) throw new InputError(message("fileError.twoRoles", { column: index + 1 }));
    const [{ name, unit = headings[index].unit }] = readingsOf(choice.role);
    texts[index] = wholeHeading({ text: name, unit });
    if (fold(name) === IGNORE) {
      columns = columns.filter((column) => column.index !== index);
      continue;
    }
    taken.set(index, name);
    columns = assign(columns, { index, role: roleOf({ text: name, unit }) });
    const lost = [...taken].find(([other]) => !columns.some((column) => column.index === other));
    if (lost) throw new InputError(message("fileError.sameRole", { first: quote(lost[1]), second: quote(name) }));
  }
  return texts.map((text, index) => (columns.some((column) => column.index === index) ? text : undefined));
}

/** The table under the chosen headings. A column that is left out stays in its place, empty. */
export function withColumns(file: TableFile, choices: ColumnChoice[]): TableFile {
  const top = choices.length > 0 ? topRows(file) : [];
  if (!top[0]?.length) return file;
  const { row: headerRow, unitRow, firstRow, headings } = findHeader(top);
  const texts = chosenHeadings(headings, choices);
  const header = texts.map((text) => text || null);
  const change = (cells: Cell[], row: number): Cell[] => {
    if (row === headerRow) return header;
    if (row === unitRow) return [];
    return cells.map((cell, index) => (index < texts.length && texts[index] === undefined ? null : cell));
  };
  return {
    ...file,
    *chunks() {
      let needsHeader = headerRow === undefined;
      for (const chunk of mapRows(file.chunks(), change)) {
        if (needsHeader) chunk.rows.splice(firstRow, 0, header);
        needsHeader = false;
        yield chunk;
      }
    },
  };
}
