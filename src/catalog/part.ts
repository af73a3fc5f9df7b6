import { InputError, LookupError } from "../errors";
import { message, type Text } from "../messages/message";
import { term } from "../messages/write";
import type { PartColumn, PartType } from "./parts-table";
import { numberIn, type Column, type Row, type Table } from "./table";

/** By column, why a user's own catalog gives no figure although it seems to. */
type Doubts = Record<string, Text>;

export interface OwnRow extends Row {
  doubts: Doubts;
}

/** A row of a table of things that one can order. */
export interface Part extends Row {
  id: string;
  type: PartType;
  columns: Column[];
  /** Where it stands in a user's own catalog, counted from 1 */
  rowNumber?: number;
  doubts?: Doubts;
}

export function partsOf({ rows, columns }: Table): Part[] {
  return rows
    .filter(({ values }) => values.Part)
    .map(({ values, notes, aliases }) => ({
      values,
      notes,
      aliases,
      id: String(values.Part),
      type: values.Type as PartType,
      columns,
    }));
}

/** The error for a figure that a calculation cannot do without. */
export function lacking(part: Part, column: PartColumn): Error {
  if (part.rowNumber === undefined)
    return new LookupError(message("lookup.lacksFigure", { id: part.id, column: term(column) }));
  const doubt = part.doubts?.[column];
  if (doubt) return new InputError(message("ownCatalog.doubt", { row: part.rowNumber, id: part.id, doubt }));
  return new InputError(message("ownCatalog.lacksFigure", { row: part.rowNumber, id: part.id, column: term(column) }));
}

export function requiredNumber(part: Part, column: PartColumn): number {
  const entry = numberIn(part, column);
  if (entry === undefined) throw lacking(part, column);
  return entry;
}
