import type { ICellData, Nullable } from "@univerjs/core";
import {
  BaseReferenceObject,
  ERROR_TYPE_SET,
  ErrorValueObject,
  type BaseValueObject,
  type ErrorType,
  type FormulaDataModel,
} from "@univerjs/engine-formula";

const readCell = BaseReferenceObject.prototype.getCellValueObject;

/**
 * Univer keeps an error's message within one formula and drops it at the cell. It has no hook for this, so two of its
 * methods are extended: an error writes its message into the cell's custom data, and a reference reads it back. The
 * message then spills, moves and passes through other formulas with its error, and the next error replaces it.
 */
export function carryErrorMessages(): void {
  ErrorValueObject.prototype.getCustomData = function (this: ErrorValueObject): { errorMessage: string } {
    return { errorMessage: this.getErrorContent() };
  };
  BaseReferenceObject.prototype.getCellValueObject = function (cell: ICellData): BaseValueObject {
    const value = readCell.call(this, cell);
    if (!(value instanceof ErrorValueObject)) return value;
    return ErrorValueObject.create(value.getErrorType(), messageOf(cell));
  };
}

/** The message of a calculated cell, while that cell holds an error. */
export function messageOf(cell: Nullable<ICellData>): string | undefined {
  if (!cell || !ERROR_TYPE_SET.has(cell.v as ErrorType)) return undefined;
  return cell.custom?.errorMessage || undefined;
}

export function messageAt(model: FormulaDataModel, sheetId: string, row: number, column: number): string | undefined {
  for (const [unitId, sheets] of Object.entries(model.getCalculateData().allUnitData)) {
    if (!sheets[sheetId]) continue;
    const cell = sheets[sheetId].cellData.getValue(row, column);
    if (cell?.f || cell?.si) return messageOf(cell);
    const typedIn = cell?.v !== undefined && cell.v !== null && cell.v !== "";
    return typedIn ? undefined : messageOf(model.getArrayFormulaCellData()[unitId]?.[sheetId]?.[row]?.[column]);
  }
  return undefined;
}
