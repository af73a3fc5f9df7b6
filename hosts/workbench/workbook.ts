import { CellValueType, generateRandomId, ImageSourceType, IUndoRedoService } from "@univerjs/core";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { callsOurFunctions, plainFormula } from "../../files/formula-names";
import { message, type Text } from "../../src/messages/message";
import { download } from "../../taskpane/download";
import type { Template } from "../../templates/template";
import { addressOf } from "../../workbook/area";
import { freeSheetName } from "../../workbook/free-names";
import { asPaneError, cellInEdit, protectedSheet, readOnly } from "../../workbook/refusals";
import { tableArea } from "../../workbook/table-layout";
import {
  type Insertion,
  type InsertionOutcome,
  PaneError,
  type Picture,
  type Place,
  type Workbook,
} from "../../workbook/workbook";
import { toUniverFormula } from "../univer/formula";
import { toSheetData } from "../univer/template";
import { formulasOf, isOccupied, readRange, sheetNamed } from "./cells";
import { doubtsOf } from "./doubts";
import { calculated, type Grid } from "./grid";
import type { OpenWorkbook } from "./open-workbook";
import { writeTable } from "./table";
import { addNames, addRules } from "./template-rules";

/** The pane's host, on Univer. */
export function univerWorkbook(grid: Grid, file: OpenWorkbook): Workbook {
  async function run<Result>(work: (workbook: FWorkbook) => Result | Promise<Result>): Promise<Result> {
    try {
      const workbook = grid.univerAPI.getActiveWorkbook();
      if (!workbook) throw new PaneError(message("refusal.noWorkbook"));
      return await work(workbook);
    } catch (error) {
      throw asPaneError(error);
    }
  }
  return {
    insertTemplate: (template) => run((workbook) => insertTemplate(grid, workbook, template)),
    insertTable: (insertion) => run((workbook) => insertTable(grid, workbook, insertion)),
    writeText: (place, text) => run((workbook) => writeText(workbook, place, text)),
    insertPicture: (picture) => run((workbook) => insertPicture(workbook, picture)),
    cursor: () => run(cursor),
    readFormulas: (sheet) => run((workbook) => formulasOf(sheetNamed(workbook, sheet))),
    readRange: (reference, sheet) => run((workbook) => readRange(grid, workbook, reference, sheet)),
    onChange: (listener) => onChange(grid, listener),
    repairFormulas: () => run((workbook) => repairFormulas(grid, workbook)),
    saveFile: (name, text) => run(() => download(text, name)),
    copyWithValues: () => run(() => file.saveValues()),
    doubtAbout: (places) => run((workbook) => doubtAbout(grid, workbook, places)),
  };
}

async function insertTemplate({ univerAPI }: Grid, workbook: FWorkbook, template: Template): Promise<string> {
  const data = toSheetData(template);
  if (workbook.isCellEditing()) await workbook.endEditingAsync(true);
  checkWritable(workbook, []);
  const sheet = workbook.insertSheet(freeName(workbook, template.sheetName), { sheet: data });
  try {
    addRules(univerAPI, sheet, template);
    sheet.getRange(template.firstInput).activate();
    addNames(workbook, sheet, template);
  } catch (error) {
    workbook.deleteSheet(sheet);
    throw error;
  }
  return sheet.getSheetName();
}

async function insertTable(grid: Grid, workbook: FWorkbook, insertion: Insertion): Promise<InsertionOutcome> {
  const { target, values, overwrite } = insertion;
  if (target !== "cursor") {
    checkWritable(workbook, []);
    const area = tableArea(values, { row: 0, column: 0 });
    const name = freeName(workbook, target.newSheet);
    await inOneStep(grid, workbook, () => {
      const sheet = workbook.insertSheet(name);
      writeTable(sheet, area, insertion);
      sheet.getRange(0, 0).activate();
    });
    return { status: "done", address: addressOf(name, area) };
  }
  const sheet = workbook.getActiveSheet();
  checkWritable(workbook, [sheet]);
  const area = tableArea(values, cursor(workbook));
  const address = addressOf(sheet.getSheetName(), area);
  if (overwrite !== address && isOccupied(grid, sheet, area)) return { status: "occupied", address };
  await inOneStep(grid, workbook, () => writeTable(sheet, area, insertion));
  return { status: "done", address };
}

function writeText(workbook: FWorkbook, place: Place, text: string): void {
  const sheet = sheetNamed(workbook, place.sheet);
  checkWritable(workbook, [sheet]);
  sheet.getRange(place.row, place.column).setValue({ v: text, t: CellValueType.STRING, f: null, si: null, p: null });
}

async function insertPicture(workbook: FWorkbook, { png, width, height, description }: Picture): Promise<void> {
  const sheet = workbook.getActiveSheet();
  checkWritable(workbook, [sheet]);
  const { row, column } = cursor(workbook);
  const builder = sheet.newOverGridImage().setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64);
  const image = await builder.setRow(row).setColumn(column).setWidth(width).setHeight(height).buildAsync();
  sheet.insertImages([{ ...image, description }]);
}

async function doubtAbout(grid: Grid, workbook: FWorkbook, places: Place[]): Promise<Text | undefined> {
  if (workbook.isCellEditing()) throw cellInEdit();
  await calculated(grid);
  const { cells } = doubtsOf(grid, workbook);
  const causes = places.map(({ sheet, row, column }) =>
    cells.get(sheetNamed(workbook, sheet).getSheetId())?.getValue(row, column),
  );
  return causes.find(Boolean) ?? undefined;
}

function cursor(workbook: FWorkbook): Place {
  const sheet = workbook.getActiveSheet();
  const cell = sheet.getSelection()?.getCurrentCell();
  return { sheet: sheet.getSheetName(), row: cell?.actualRow ?? 0, column: cell?.actualColumn ?? 0 };
}

function onChange({ univerAPI }: Grid, listener: () => void): () => void {
  // Commands, not Univer's selection events, which miss a move by keyboard or by a script.
  const changes =
    /^sheet\.(operation\.set-(selections|worksheet-active)|mutation\.(set-range-values|move-|remove-|insert-))/;
  const subscriptions = [
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id }) => void (changes.test(id) && listener())),
    univerAPI.getFormula().calculationResultApplied(() => listener()),
  ];
  return () => subscriptions.forEach((subscription) => subscription.dispose());
}

async function repairFormulas(grid: Grid, workbook: FWorkbook): Promise<number> {
  const calls = workbook.getSheets().flatMap((sheet) =>
    formulasOf(sheet)
      .filter(({ formula }) => callsOurFunctions(formula))
      .map((call) => ({ sheet, ...call })),
  );
  checkWritable(workbook, [...new Set(calls.map(({ sheet }) => sheet))]);
  await inOneStep(grid, workbook, () => {
    for (const { sheet, row, column, formula } of calls) {
      sheet.getRange(row, column).setValue({ f: toUniverFormula(plainFormula(formula)), si: null, v: null });
    }
  });
  return calls.length;
}

function freeName(workbook: FWorkbook, wanted: string): string {
  const taken = workbook.getSheets().map((sheet) => sheet.getSheetName());
  return freeSheetName(wanted, taken);
}

function checkWritable(workbook: FWorkbook, sheets: FWorksheet[]): void {
  if (workbook.isCellEditing()) throw cellInEdit();
  if (!workbook.getWorkbookPermission().canEdit()) throw readOnly();
  const locked = sheets.find((sheet) => sheet.getWorksheetPermission().isProtected());
  if (locked) throw protectedSheet(locked.getSheetName());
}

/** Makes one undo step of the changes, and takes it back if they fail halfway. */
async function inOneStep({ univerAPI, injector }: Grid, workbook: FWorkbook, change: () => void): Promise<void> {
  const history = injector.get(IUndoRedoService);
  const lastStep = history.pitchTopUndoElement();
  const batch = history.beginUndoRedoGroup(workbook.getId(), generateRandomId(), "append");
  try {
    change();
  } catch (error) {
    batch.dispose();
    if (history.pitchTopUndoElement() !== lastStep) await univerAPI.undo();
    throw error;
  }
  batch.dispose();
}
