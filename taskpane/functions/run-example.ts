import { customFunctions } from "../../functions";
import { CellError, type Cell, type Range } from "../../functions/cells/cell";
import type { Insertion } from "../workbook";

const LITERAL = String.raw`"(?:[^"]|"")*"|-?\d+(?:\.\d+)?(?:E[+-]?\d+)?|TRUE|FALSE`;
const ARGUMENT = String.raw`${LITERAL}|\{(?:${LITERAL})(?: *[,;] *(?:${LITERAL}))*\}`;
const PLAIN_CALL = new RegExp(String.raw`^=([A-Z.\d]+)\(((?:${ARGUMENT})(?:, *(?:${ARGUMENT}))*)?\)$`);

/** The result of one call of ours with literal arguments. Any other formula takes a spreadsheet, and gives `undefined`. */
export function runExample(formula: string): Range | undefined {
  const [, name = "", list = ""] = PLAIN_CALL.exec(formula) ?? [];
  return customFunctions[name]?.(...(list.match(new RegExp(ARGUMENT, "g")) ?? []).map(readArgument));
}

function readArgument(text: string): Range {
  const rows: Range = [[]];
  for (const token of text.match(new RegExp(`${LITERAL}|;`, "g")) ?? []) {
    if (token === ";") rows.push([]);
    else rows[rows.length - 1].push(readLiteral(token));
  }
  return rows;
}

function readLiteral(text: string): Cell {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"');
  return text === "TRUE" || text === "FALSE" ? text === "TRUE" : Number(text);
}

/** A result as a table can hold it. */
export function plainValues(result: Range): Insertion["values"] {
  return result.map((row) =>
    row.map((cell) => {
      if (cell instanceof CellError) return cell.code;
      return typeof cell === "boolean" ? String(cell).toUpperCase() : cell;
    }),
  );
}
