import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { CellError, isError, type Argument, type CustomFunction, type Range } from "../cells/cell";
import { displayStyle } from "../display-language";

/** Microsoft documents no limit for this message. 255 characters is Excel's limit for its other cell messages. */
const longestMessage = 255;

/** The runtime appends an invocation object to whatever Excel sent, so it is last however many arguments came. */
export function associate(name: string, answer: (args: Argument[]) => unknown): void {
  CustomFunctions.associate(name, (...args: Argument[]) => answer(args.slice(0, -1)));
}

/** A result in Excel's calling convention, where a lone error is thrown. */
export function toExcel(result: Range): unknown[][] {
  const first = result[0]?.[0];
  if (first instanceof CellError && result.length === 1 && result[0].length === 1) throw toExcelError(first);
  return result.some((row) => row.some(isError)) ? withExcelErrors(result) : result;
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
  const built = new Map<string, CustomFunctions.Error>();
  const convert = (error: CellError): CustomFunctions.Error => {
    const key = error.code + error.message;
    const converted = built.get(key) ?? toExcelError(error);
    built.set(key, converted);
    return converted;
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
