import { InputError } from "../../src/errors";
import { joined, message } from "../../src/messages/message";
import { inChunks, type SourceRow } from "../chunks";
import { isFigure } from "../figures";
import type { TableFile } from "../table-file";
import { findDialect, isComment, SEPARATOR_NAMES, type Dialect } from "./dialect";
import { readRecords } from "./records";
import { readSpacedRecords, SPACES } from "./spaces";

/** Excel's way to name the separator in a first line */
const DECLARATION = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;

/** `origin` starts the description of the format. */
export function openCsv(source: string, origin: string): TableFile {
  // DOS ends a file with Ctrl+Z, and some loggers fill it up with zeros.
  let end = source.length;
  while (source[end - 1] === "\x1a" || source[end - 1] === "\0") end--;
  const whole = source
    .slice(0, end)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n");
  if (whole.includes("\0")) throw new InputError(message("fileError.binary"));
  if (/^\s*(?:<(?:\?xml|!doctype|html|table)|%PDF-|\{\\rtf)/i.test(whole.slice(0, 1000))) {
    throw new InputError(message("fileError.document"));
  }
  const declaration = DECLARATION.exec(whole);
  // The declaration leaves an empty row, so that rows keep the numbers of their lines.
  const text = whole.slice(declaration?.[0].length);
  if (!/\S/.test(text)) throw new InputError(message("fileError.empty"));
  const dialect = findDialect(text, declaration?.[1]);
  const separators =
    SEPARATOR_NAMES[dialect.separator] ??
    (dialect.separator === SPACES
      ? message("fileFormat.spaces")
      : declaration
        ? `"${dialect.separator}"`
        : message("fileFormat.oneColumn"));
  return { format: joined([origin, separators]), chunks: () => inChunks(readRows(text, dialect)) };
}

/** A comment leaves an empty row. "#1 Rapid" before figures is a name, and "# F;n;t" above them is a header. */
function* readRows(text: string, { separator, width }: Dialect): Generator<SourceRow> {
  let started = false;
  for (const record of separator === SPACES ? readSpacedRecords(text, width) : readRecords(text, separator)) {
    let { cells } = record;
    if (isComment(cells)) {
      const first = cells[0] ?? "";
      const hasFigures = cells.some(isFigure);
      const isData = /^#(?:N\/A|NV|[A-Z/0]+[!?])$/.test(first) || (hasFigures && /^#(?!\s)/.test(first));
      const isHeader = !started && !hasFigures && width > 1 && cells.length >= width && cells[1] !== null;
      if (!isData) cells = isHeader ? [first.replace(/^(?:#|\/\/)\s*(?=.)/, ""), ...cells.slice(1)] : [];
    }
    started ||= cells.filter(isFigure).length > 1;
    yield { cells, progress: record.end / text.length };
  }
}
