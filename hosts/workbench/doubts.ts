import { ObjectMatrix } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { message, sentences, type Text } from "../../src/messages/message";
import { verdictColors } from "../../templates/styles";
import { addressOf, type Area, type Contents, placesIn } from "../xlsx/read/contents";
import { CIRCULAR, type Formula, formulasOf as resolved } from "../xlsx/read/formulas";
import { dependentsOf } from "../xlsx/recalculate/dependents";
import { doubtsAbout, unlistedIn } from "../xlsx/recalculate/doubts";
import { storedFormula } from "../xlsx/stored-formula";
import { formulasOf, namesOf, spilledCells, spillOf, withoutFixedArray } from "./cells";
import type { Grid } from "./grid";
import { type FileOptions, keptResultIn } from "./grid-data";

/** What Excel might calculate differently from the grid. */
export interface Doubts {
  /** The cause for each cell, spilled ones included, by the sheet's id */
  cells: Map<string, ObjectMatrix<Text>>;
  /** The addresses of the formulas that read themselves */
  circular: string[];
  /** The addresses of the doubtful formulas that show a verdict */
  verdicts: string[];
  precisionAsDisplayed?: boolean;
}

export function doubtsOf(grid: Grid, workbook: FWorkbook): Doubts {
  const contents = contentsOf(grid, workbook);
  const formulas = resolved(contents);
  const doubtful = doubtsAbout(formulas, contents);
  const causes = new Map<Area, Text>();
  const circular: string[] = [];
  for (const sheet of workbook.getSheets()) {
    sheet
      .getSheet()
      .getCellMatrix()
      .forValue((row, column, cell) => {
        const kept = keptResultIn(cell);
        if (!kept) return;
        const area = { sheet: sheet.getSheetName(), row, column, rows: 1, columns: 1 };
        const address = addressOf(area);
        causes.set(area, kept.circular ? message("mark.keptCircle", { address }) : message("mark.kept", { address }));
        if (kept.circular) circular.push(address);
      });
  }
  for (const formula of formulas) {
    if (formula.obstacle || doubtful.has(formula)) causes.set(formula, causeOf(formula, contents));
    if (formula.obstacle === CIRCULAR) circular.push(addressOf(formula));
  }
  for (const [formula, source] of dependentsOf([...causes.keys()], formulas)) {
    if (causes.has(formula)) continue;
    causes.set(formula, sentences(message("mark.depends", { address: addressOf(source) }), causes.get(source)));
  }

  const cells: Doubts["cells"] = new Map();
  const verdicts = new Set<string>();
  for (const sheet of workbook.getSheets()) {
    const [marked, spilled] = [new ObjectMatrix<Text>(), spilledCells(grid, sheet)];
    for (const [formula, cause] of causes) {
      if (formula.sheet !== sheet.getSheetName()) continue;
      cells.set(sheet.getSheetId(), marked);
      for (const { row, column } of placesIn(formula)) {
        marked.setValue(row, column, cause);
        const value = spilled.getValue(row, column)?.v ?? sheet.getSheet().getCellRaw(row, column)?.v;
        if (Object.hasOwn(verdictColors, String(value))) verdicts.add(addressOf(formula));
      }
    }
  }
  return { cells, circular, verdicts: [...verdicts], precisionAsDisplayed: contents.precisionAsDisplayed };
}

function causeOf(formula: Formula, { precisionAsDisplayed }: Contents): Text {
  const [address, [name]] = [addressOf(formula), unlistedIn(formula)];
  if (formula.obstacle === CIRCULAR) return message("mark.circular", { address });
  if (name) return message("mark.unlisted", { address, name });
  return precisionAsDisplayed ? message("mark.precision") : message("mark.unreadable", { address });
}

/** The grid's formulas and names as a file would hold them. What a formula reads does not depend on any value. */
function contentsOf(grid: Grid, workbook: FWorkbook): Contents {
  const { precisionAsDisplayed, filtered } = (workbook.getCustomMetadata() ?? {}) as FileOptions;
  const sheets = workbook.getSheets().map((sheet) => ({
    name: sheet.getSheetName(),
    visible: true,
    values: [],
    merges: [],
    filtered,
    hiddenRows: Object.entries(sheet.getSheet().getConfig().rowData).flatMap(([row, data]) =>
      data?.hd ? [Number(row)] : [],
    ),
    formulas: formulasOf(sheet).map(({ row, column, formula }) => {
      const own = { row, column, rows: 1, columns: 1 };
      const text = storedFormula(withoutFixedArray(formula));
      return {
        ...(spillOf(grid, sheet, own) ?? own),
        sheet: sheet.getSheetName(),
        text,
        kind: "dynamic" as const,
        hasResult: true,
      };
    }),
  }));
  const names = namesOf(workbook).map((name) => ({ ...name, formula: storedFormula(name.formula) }));
  return { sheets, names, tables: [], date1904: false, resultsAreCurrent: true, precisionAsDisplayed };
}
