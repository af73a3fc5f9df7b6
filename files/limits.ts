import { InputError } from "../src/errors";
import { joined, message, type Text } from "../src/messages/message";

/** Far above real use. Past them a file is refused at once, where it would otherwise hang its host. */
export const FILE_LIMITS = {
  /** A trace of a million rows has about 30 MB as CSV */
  fileBytes: 250_000_000,
  /** Of one part of a workbook. A full sheet of five columns has about 250 MB. */
  unpackedBytes: 1_000_000_000,
  /** Of the XML of a workbook that is calculated, and so held whole. About six million cells. */
  workbookBytes: 250_000_000,
  /** Of a part that is changed, and so held at many times its size. About two million cells. */
  changedPartBytes: 80_000_000,
  /** Opening and closing ones of such a part. A cell has four to six. */
  changedPartTags: 12_000_000,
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
  /** Of a table or a workbook that is held at once, and of the shared texts of a workbook */
  cellsAtOnce: 6_000_000,
  /** Blank ones included, where the engine pays for those too. The columns A to Z have 27 million. */
  spannedCells: 30_000_000,
};

function inThousands(count: number): Text {
  const groups = count.toLocaleString("en-US").split(",");
  return joined(
    groups.flatMap((group, index) => [index > 0 && message("grammar.thousandsMark"), group]),
    "",
  );
}

/** Refuses a count above its limit. `what` continues "has more than 100 …". */
export function requireWithin(count: number, limit: number, subject: Text, what: Text): void {
  if (count > limit) {
    throw new InputError(message("fileLimit.exceeded", { subject, limit: inThousands(limit), what }));
  }
}
