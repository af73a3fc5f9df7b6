import { CellError } from "../../../functions/cells/cell";
import { callRange } from "../call";

/** A design block from an object of labels. */
export const block = (labels) => Object.entries(labels).filter(([, value]) => value !== undefined);

/** A table's rows as objects keyed by its header. An error fails the test with its message. */
export function records(name, ...args) {
  const [header, ...rows] = callRange(name, ...args);
  if (header[0] instanceof CellError) throw new Error(`${name} gave ${header[0].code}: ${header[0].message}`);
  return rows.map((row) => Object.fromEntries(header.map((title, index) => [title, row[index]])));
}

/** A check table's rows by the name of the check. */
export function check(prefix, part, labels, ...rest) {
  return Object.fromEntries(records(`${prefix}.CHECK`, part, block(labels), ...rest).map((row) => [row.Check, row]));
}

export function select(prefix, labels, ...rest) {
  return records(`${prefix}.SELECT`, block(labels), ...rest);
}

export const near = (value) => expect.closeTo(value, 6);
