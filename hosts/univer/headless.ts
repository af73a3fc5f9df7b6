import {
  CellValueType,
  LocaleType,
  LogLevel,
  Univer,
  UniverInstanceType,
  type ICellData,
  type IWorkbookData,
  type Nullable,
  type Workbook,
} from "@univerjs/core";
import {
  ERROR_TYPE_SET,
  FormulaDataModel,
  ICalculateFormulaService,
  UniverFormulaEnginePlugin,
  type ErrorType,
} from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { CellError, type Cell, type ErrorCode, type Range } from "../../functions/cells/cell";
import { CheckCalls, type CheckCall } from "./check-calls";
import { toUniverFormula } from "./formula";
import { createFunctions } from "./functions";
import { withinLimits } from "./limits";
import { messageOf } from "./messages";
import { spillCount, spilledValues } from "./spills";
import { Watch, type Run } from "./watch";

/** A workbook after one calculation. Indices start at 0, and an error is a CellError with its message. */
export interface CalculatedWorkbook {
  /** The value of a cell, whether typed, calculated or spilled. */
  cell(sheetId: string, row: number, column: number): Cell;
  /** All that the formula in a cell gives: its spill, or one cell. */
  result(sheetId: string, row: number, column: number): Range;
  /** The calls in a cell for a check table, the latest first. */
  checks(sheetId: string, row: number, column: number): CheckCall[];
  /** What showed only as the formula in a cell ran. One that threw gives #VALUE!. */
  run(sheetId: string, row: number, column: number): Run;
  dispose(): void;
}

/** Loads a workbook, with formulas as Excel spells them, and calculates it once: edits cost Univer quadratic time. */
export async function calculateWorkbook(data: Partial<IWorkbookData>): Promise<CalculatedWorkbook> {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  const calls = new CheckCalls();
  let isTrial = (): boolean => false;
  const { executors } = createFunctions((call) => (isTrial() ? undefined : calls.add(call)));
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: executors });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.NO_CALCULATION });
  try {
    const workbook = univer.createUnit<IWorkbookData, Workbook>(UniverInstanceType.UNIVER_SHEET, forUniver(data));
    const watch = new Watch(univer.__getInjector(), (...place) => calls.forget(...place));
    isTrial = () => watch.isTrial;
    await withinLimits(() => settle(univer, workbook, watch));
    return {
      ...readerOf(univer, workbook, watch),
      run: (...place) => watch.at(...place),
      checks: (...place) => calls.at(...place),
    };
  } catch (error) {
    univer.dispose();
    throw error;
  }
}

/** A copy, because Univer writes its results into the data that it is given. Cloning the cells would take too long. */
function forUniver({ sheets = {}, ...workbook }: Partial<IWorkbookData>): Partial<IWorkbookData> {
  return {
    ...structuredClone(workbook),
    sheets: mapValues(sheets, ({ cellData = {}, ...sheet }) => ({
      ...structuredClone(sheet),
      cellData: mapValues(cellData, (row) =>
        mapValues(row, (cell) => (cell?.f ? { ...cell, f: toUniverFormula(cell.f) } : cell && { ...cell })),
      ),
    })),
  };
}

function mapValues<From, To>(record: Record<number, From>, convert: (value: From) => To): Record<string, To> {
  const converted: Record<string, To> = {};
  for (const key in record) converted[key] = convert(record[key]);
  return converted;
}

async function settle(univer: Univer, workbook: Workbook, watch: Watch): Promise<void> {
  const model = univer.__getInjector().get(FormulaDataModel);
  await calculate(univer);
  for (let pass = 1; pass < spillCount(model, workbook.getUnitId()); pass++) {
    const before = spilledValues(model);
    watch.clear();
    await calculate(univer);
    if (spilledValues(model) === before) return;
  }
}

/** Calls the service itself: Univer's command waits for a timer first, and never ends if a native function throws. */
async function calculate(univer: Univer): Promise<void> {
  const injector = univer.__getInjector();
  const model = injector.get(FormulaDataModel);
  await injector.get(ICalculateFormulaService).execute({
    formulaData: model.getFormulaData(),
    forceCalculate: true,
    arrayFormulaCellData: model.getArrayFormulaCellData(),
    arrayFormulaRange: model.getArrayFormulaRange(),
    dirtyRanges: [],
    dirtyNameMap: {},
    dirtyDefinedNameMap: {},
    dirtyUnitFeatureMap: {},
    dirtyUnitOtherFormulaMap: {},
    clearDependencyTreeCache: {},
  });
}

function readerOf(univer: Univer, workbook: Workbook, watch: Watch): Omit<CalculatedWorkbook, "checks" | "run"> {
  const model = univer.__getInjector().get(FormulaDataModel);
  const extents = model.getArrayFormulaRange()[workbook.getUnitId()];
  const spilled = model.getArrayFormulaCellData()[workbook.getUnitId()];

  const cell: CalculatedWorkbook["cell"] = (sheetId, row, column) =>
    toCell(spilled?.[sheetId]?.[row]?.[column] ?? workbook.getSheetBySheetId(sheetId)?.getCellRaw(row, column));

  const result: CalculatedWorkbook["result"] = (sheetId, row, column) => {
    const { fault } = watch.at(sheetId, row, column);
    if (fault !== undefined) return [[new CellError("#VALUE!", `Cannot calculate the formula: ${fault}`)]];
    const first = cell(sheetId, row, column);
    const extent = extents?.[sheetId]?.[row]?.[column];
    if (!extent || isBlocked(first)) return [[first]];
    return Array.from({ length: extent.endRow - row + 1 }, (_, down) =>
      Array.from({ length: extent.endColumn - column + 1 }, (_, right) => cell(sheetId, row + down, column + right)),
    );
  };

  return { cell, result, dispose: () => univer.dispose() };
}

/** Whether a formula's result found no room to spill. */
export function isBlocked(cell: Cell): boolean {
  return cell instanceof CellError && String(cell.code) === "#SPILL!";
}

function toCell(data: Nullable<ICellData>): Cell {
  if (!data || data.v === undefined || data.v === null) return null;
  if (data.t === CellValueType.BOOLEAN) return Boolean(data.v);
  if (data.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(data.v as ErrorType)) {
    return new CellError(data.v as ErrorCode, messageOf(data));
  }
  return data.v as Cell;
}
