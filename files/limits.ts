import { InputError } from "../src/errors";

/** Far above real use. Past them a file is refused at once, where it would otherwise hang its host. */
export const FILE_LIMITS = {
  /** A trace of a million rows has about 30 MB as CSV */
  fileBytes: 250_000_000,
  /** Of one part of a workbook. A full sheet of five columns has about 250 MB. */
  unpackedBytes: 1_000_000_000,
  /** Of a workbook; real ones have a few for each sheet */
  parts: 50_000,
  /** Excel nests about a dozen deep */
  xmlDepth: 100,
  /** Characters of XML without a tag ending */
  xmlRun: 5_000_000,
  /** Excel's own limit */
  cellText: 32_767,
  /** Excel's own limit */
  columns: 16_384,
  /** Of a table that is read in chunks. An empty row counts as one. */
  cells: 50_000_000,
  /** Of a table that is held at once, and of the shared texts of a workbook */
  cellsAtOnce: 6_000_000,
};

/** Refuses a count above its limit. `what` continues "has more than 100 …". */
export function requireWithin(count: number, limit: number, subject: string, what: string): void {
  if (count > limit) {
    throw new InputError(`${subject} has more than ${limit.toLocaleString("en-US")} ${what}, which is the limit.`);
  }
}
