import { CellError, type Cell, type Range } from "../../functions/cells/cell";

/** Excel's words for what went wrong, for errors that bring no message of their own. */
const MEANINGS: Readonly<Record<string, string>> = {
  "#DIV/0!": "Division by zero.",
  "#N/A": "A value is not available, or a function has the wrong number of arguments.",
  "#NAME?": "Unknown name. Text goes in double quotes.",
  "#NUM!": "A number is out of range.",
  "#REF!": "A reference leads nowhere.",
  "#SPILL!": "The result is larger than a sheet.",
  "#VALUE!": "A value is of the wrong kind.",
};

/** One line: the value, an array of rows, or an error object. Numbers keep every digit. */
export function asJson(result: Range): string {
  return JSON.stringify(isSingle(result) ? result[0][0] : result, (_key, value: unknown) =>
    value instanceof CellError ? { error: value.code, message: explain(value) } : value,
  );
}

/** A value, or a table in aligned columns with the messages of its errors below it. */
export function asText(result: Range): string {
  if (!isSingle(result)) return [...tableLines(result), ...errorLines(result)].join("\n");
  const cell = result[0][0];
  return cell instanceof CellError ? `${cell.code} ${explain(cell)}` : show(cell, 15);
}

function isSingle(result: Range): boolean {
  return result.length === 1 && result[0].length === 1;
}

function explain(error: CellError): string {
  return error.message || (MEANINGS[error.code] ?? "The formula cannot be calculated.");
}

function show(cell: Cell, digits: number): string {
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "number") return cell ?? "";
  // Digits before the point are never rounded away.
  return String(Math.abs(cell) >= 10 ** digits ? Math.round(cell) : Number(cell.toPrecision(digits)));
}

function tableLines(table: Range): string[] {
  const texts = table.map((row) => row.map((cell) => show(cell, 6).replace(/\s*[\r\n]\s*/g, " ")));
  const columns = table[0].map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    numeric: table.some((row) => typeof row[column] === "number"),
  }));
  return texts.map((row) =>
    columns
      .map(({ width, numeric }, column) => (numeric ? row[column].padStart(width) : row[column].padEnd(width)))
      .join("  ")
      .trimEnd(),
  );
}

function errorLines(table: Range): string[] {
  return table.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell instanceof CellError ? `Row ${row + 1}, column ${column + 1}: ${cell.code} ${explain(cell)}` : [],
    ),
  );
}
