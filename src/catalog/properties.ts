import { closest } from "fastest-levenshtein";
import { withGeometry } from "../ballscrew/geometry-rating";
import { LookupError } from "../errors";
import { message } from "../messages/message";
import { term } from "../messages/write";
import { fold, quote } from "../wording";
import { standardColumnNamed } from "./column-names";
import { notesCell } from "./notes";
import { lacking, type Part } from "./part";
import type { StandardColumn } from "./parts-table";
import type { Column, Entry } from "./table";

/** Words that other tables use for a column of their own, so they apply only where the part has none. */
const FALLBACK_NAMES = new Map([
  ["d3", "Root diameter"],
  ["c", "Ca"],
  ["length", "Nut length"],
  ["material", "Nut material"],
]);

/** By its name, by another name of a standard column, or by the drawing's symbol that ends its name. */
function findColumn({ columns, id }: Part, property: string): Column {
  const standard = standardColumnNamed(property);
  const tests = [
    (name: string) => name === property,
    (name: string) => fold(name) === fold(property),
    (name: string) => name === standard,
    (name: string) => name === FALLBACK_NAMES.get(fold(property)),
    // Drawings tell D1 from d1.
    (name: string) => name.endsWith(` ${property}`) && property.length <= 3,
  ];
  for (const test of tests) {
    const found = columns.filter(({ name }) => test(name));
    if (found.length === 1) return found[0];
  }
  const nearest = closest(
    property,
    columns.map(({ name }) => name),
  );
  throw new LookupError(message("lookup.noProperty", { id, property: quote(property), nearest }));
}

export function propertyOf(printed: Part, property: string): string | number {
  const part = withGeometry(printed);
  if (["notes", "note", "misprints"].includes(fold(property))) return notesCell(part);
  // A heading of SCREW.CATALOG names its column, unit and all.
  const headed = part.columns.find(({ name, unit }) => property === `${name} [${unit}]`);
  const { name } = headed ?? findColumn(part, property);
  const entry = part.values[name] ?? null;
  if (entry === null && part.doubts?.[name]) throw lacking(part, name as StandardColumn);
  if (entry === null) throw new LookupError(message("lookup.noEntry", { column: term(name), id: part.id }));
  return entry;
}

/** Rows of name, value and unit, with the notes last. */
export function propertiesOf(printed: Part): Entry[][] {
  const part = withGeometry(printed);
  const given = part.columns.filter(({ name }) => (part.values[name] ?? null) !== null);
  return [...given.map(({ name, unit }) => [name, part.values[name], unit ?? ""]), ["Notes", notesCell(part), ""]];
}
