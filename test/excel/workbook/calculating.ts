// Makes the model calculate our functions, and the few of Excel's that stand around them in the self-test.
import { customFunctions } from "../../../functions";
import { CellError } from "../../../functions/cells/cell";
import { WorkbookModel } from "./model";
import { parseAddress } from "./range-model";

const ERROR_TYPES = { "#DIV/0!": 2, "#VALUE!": 3, "#NAME?": 5 };
const EXCEL_FUNCTIONS = {
  IF: (condition, yes, no) => (condition ? yes : no),
  OR: (...conditions) => conditions.some(Boolean),
  COUNTA: (rows) => rows.flat().filter((value) => value !== null).length,
  "ERROR.TYPE": ([[value]]) => ERROR_TYPES[value?.code] ?? new CellError("#N/A", ""),
};
const asRows = (value) => (Array.isArray(value) ? value : [[value]]);

export class CalculatingWorkbook extends WorkbookModel {
  Application = { CalculationMode: "Automatic" };
  /** Stands between a function and its cell. A test plants its faults here. */
  deliver = (name, rows) => rows;
  private stale = new Set();
  private results = new Map();

  constructor(sheetNames?) {
    super(sheetNames);
    const sheets = this.Worksheets;
    const add = sheets.Add.bind(sheets);
    Object.assign(sheets, { GetActiveWorksheet: () => this.activeSheet, Add: (name) => this.teach(add(name)) });
  }

  beforeAction(name, ...rest) {
    super.beforeAction(name, ...rest);
    if (this.Application.CalculationMode === "Manual") return;
    for (const sheet of this.Worksheets.items) this.stale.add(sheet);
  }

  private teach(sheet) {
    const entered = sheet.shown.bind(sheet);
    return Object.assign(sheet, {
      Calculate: () => void this.stale.add(sheet),
      shown: (row, column) => {
        if (this.stale.delete(sheet)) this.calculate(sheet);
        const value = this.results.get(sheet)?.get(`${row},${column}`);
        return value instanceof CellError ? { error: value.code } : (value ?? entered(row, column));
      },
    });
  }

  /** In the order of entry, which serves as long as a formula refers only to earlier ones. */
  private calculate(sheet) {
    const results = new Map();
    this.results.set(sheet, results);
    const range = (address) => {
      const { top, left, bottom, right } = parseAddress(address);
      return Array.from({ length: bottom - top + 1 }, (_, row) =>
        Array.from({ length: right - left + 1 }, (_, column) => {
          const value = results.get(`${top + row},${left + column}`) ?? sheet.cellAt(top + row, left + column).value;
          return value === undefined || value === "" ? null : value;
        }),
      );
    };
    const named = (name) =>
      EXCEL_FUNCTIONS[name] ?? ((...args) => this.deliver(name, customFunctions[name](...args.map(asRows))));
    for (const [{ formula }, { top, left }] of sheet.formulaCells) {
      const result = formula === "=1/0" ? new CellError("#DIV/0!", "") : compile(formula)(range, named);
      asRows(result).forEach((line, row) =>
        line.forEach((value, column) => results.set(`${top + row},${left + column}`, value)),
      );
    }
  }
}

function compile(formula) {
  const source = formula
    .slice(1)
    .replace(/"[^"]*"|([A-Z][A-Z.]+)(?=\()|([A-Z]\d+(?::[A-Z]\d+)?)|=/g, (token, name, address) => {
      if (name) return `named("${name}")`;
      if (address) return `range("${address}")`;
      return token === "=" ? "===" : token;
    });
  return new Function("range", "named", `return ${source};`);
}
