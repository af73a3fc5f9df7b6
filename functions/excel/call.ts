import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { CellError, isError, type Argument, type CustomFunction, type Range } from "../cells/cell";
import { displayStyle } from "../display-language";

/** Microsoft documents no limit for this message. 255 characters is Excel's limit for its other cell messages. */
const longestMessage = 255;

/** Excel takes 5 MB at a time, and leaves the cell busy after more (OfficeDev/office-js, issues 4654 and 2786). */
const mostBytes = 4_900_000;

/** How many cells of one result carry the same message, and how many carry any. The others show only their code. */
const mostRepeats = 100;
const mostMessages = 1000;

/** The runtime appends an invocation object to whatever Excel sent, so it is last however many arguments came. */
export function associate(name: string, answer: (args: Argument[]) => unknown): void {
  CustomFunctions.associate(name, (...args: Argument[]) => answer(args.slice(0, -1)));
}

/** A result in Excel's calling convention, where a lone error is thrown. */
export function toExcel(result: Range): unknown[][] {
  const first = result[0]?.[0];
  if (first instanceof CellError && result.length === 1 && result[0].length === 1) throw toExcelError(first);
  const cells = result.some((row) => row.some(isError)) ? withExcelErrors(result) : result;
  if (fitsPayload(cells)) return cells;
  const size = message("cell.size", { rows: result.length, columns: result[0].length });
  throw toExcelError(new CellError("#VALUE!", message("excelResult.tooLarge", { size }), displayStyle()));
}

function fitsPayload(cells: unknown[][]): boolean {
  // Writing numbers out is slow, and none takes more than 28 bytes with its comma and brackets.
  const fewNumbers = cells.length * cells[0]?.length * 28 < mostBytes;
  if (fewNumbers && cells.every((row) => row.every((cell) => typeof cell === "number"))) return true;
  // A character outside ASCII takes up to three bytes.
  return JSON.stringify(cells).replace(/[^ -~]/g, "...").length < mostBytes;
}

/** Excel drops the message of a plain thrown error, which would leave a defect without a trace. */
export function calculate(run: CustomFunction, args: Argument[]): Range {
  try {
    return run(...args);
  } catch (error) {
    const text = message("call.failed", { name: "Spindlesheet", reason: String(error) });
    return [[new CellError("#VALUE!", text, displayStyle())]];
  }
}

/** Copies only the rows that hold an error, and builds each distinct error once: capturing a stack is slow. */
function withExcelErrors(result: Range): unknown[][] {
  const built = new Map<string, { error: CustomFunctions.Error; uses: number }>();
  const bare: Record<string, CustomFunctions.Error> = {};
  let messages = 0;
  const convert = (error: CellError): CustomFunctions.Error => {
    if (messages < mostMessages) {
      const key = error.code + error.message;
      const entry = built.get(key) ?? { error: toExcelError(error), uses: 0 };
      built.set(key, entry);
      if (entry.uses++ < mostRepeats) {
        messages++;
        return entry.error;
      }
    }
    return (bare[error.code] ??= new CustomFunctions.Error(toExcelError(error).code));
  };
  return result.map((row) => (row.some(isError) ? row.map((cell) => (isError(cell) ? convert(cell) : cell)) : row));
}

function toExcelError({ code, message: reason }: CellError): CustomFunctions.Error {
  // Excel passes these two into a custom function, but does not take them back.
  if (code === "#NAME?" || code === "#REF!") {
    return new CustomFunctions.Error(
      CustomFunctions.ErrorCode.invalidValue,
      write(message("call.inputIsError", { code }), displayStyle()),
    );
  }
  const carriesMessage = code === "#VALUE!" || code === "#N/A";
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, carriesMessage ? shorten(reason) : undefined);
}

function shorten(message: string): string {
  return message.length > longestMessage ? `${message.slice(0, longestMessage - 1)}…` : message;
}
