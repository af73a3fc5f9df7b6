import { InputError, LookupError } from "../../src/errors";
import { joined, message, type Text } from "../../src/messages/message";
import { quote } from "../../src/wording";
import { CellError, type Cell, type ErrorCode } from "./cell";

const CODES: readonly string[] = ["#VALUE!", "#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!"];

/** Carries the error of an input cell out of a reader, to become the result unchanged. */
class PassedError extends Error {
  constructor(readonly cell: CellError) {
    super(cell.message);
  }
}

/** What is left of a cell once errors are out of the way. */
export type Value = Exclude<Cell, CellError>;

/** The cell's value, with blank text as `null`. An error in the cell is thrown, and passes through to the result. */
export function valueOf(cell: Cell | undefined): Value {
  if (typeof cell === "number" || typeof cell === "boolean") return cell;
  if (typeof cell === "string") return cell.replace(/[\u200b\ufeff]/g, "").trim() || null;
  if (cell === null || cell === undefined) return null;
  if (cell instanceof CellError) throw new PassedError(cell);
  // Excel sends an error as a CustomFunctions.Error or as { type: "Error" }, and a picture or an entity as an object too.
  const { code, basicValue, message: reason } = cell as { code?: string; basicValue?: string; message?: string };
  const shown = code ?? basicValue ?? "";
  if (CODES.includes(shown)) throw new PassedError(new CellError(shown as ErrorCode, reason ?? ""));
  throw new InputError(message("cell.holds", { content: shown || message("cell.object") }));
}

/** A value as a message shows it. */
export function shown(value: Value): Text {
  if (value === null) return message("cell.blank");
  if (typeof value === "boolean") return value ? message("cell.true") : message("cell.false");
  if (typeof value === "string") return quote(value);
  // A number as Text would be rounded, and the user should recognise every digit.
  const [whole, decimals] = String(value).toUpperCase().split(".");
  return decimals ? joined([whole, message("grammar.decimalMark"), decimals], "") : whole;
}

/** Puts the name of an argument or a cell before the message of an error in reading it. */
export function located(error: unknown, where: Text): unknown {
  if (error instanceof InputError) return new InputError(joined([where, error.text], ": "));
  if (error instanceof LookupError) return new LookupError(joined([where, error.text], ": "));
  return error;
}

export function toCellError(error: unknown): CellError {
  if (error instanceof PassedError) return error.cell;
  if (error instanceof LookupError) return new CellError("#N/A", error.text);
  if (error instanceof InputError) return new CellError("#VALUE!", error.text);
  return new CellError("#VALUE!", message("cell.internalError", { error: String(error) }));
}
