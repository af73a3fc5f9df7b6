import type { IRange, Nullable } from "@univerjs/core";
import {
  BaseFunction,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  RangeReferenceObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";

/** `A1#`, the whole spill of a formula. Univer's own ANCHORARRAY silently gives the first cell alone. */
export class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(anchor: BaseValueObject | BaseReferenceObject): BaseValueObject | BaseReferenceObject {
    if (anchor instanceof ErrorValueObject) return anchor;
    if (!(anchor instanceof BaseReferenceObject)) return ErrorValueObject.create(ErrorType.REF);
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const cell = anchor.getCurrentActiveSheetData()?.cellData.getValue(row, column);
    if (!(cell?.f || cell?.si) || anchor.getCellData(row, column)?.v === ErrorType.SPILL) {
      return ErrorValueObject.create(ErrorType.REF);
    }
    const extent = spillExtent(anchor, row, column);
    if (!extent) return anchor;
    const spill = new RangeReferenceObject({ ...extent }, anchor.getSheetId(), anchor.getUnitId());
    spill.setUnitStylesData(anchor.getUnitStylesData());
    return spill;
  }
}

/** An anchor that was calculated in this pass may have grown or shrunk, so its stored extent no longer counts. */
function spillExtent(anchor: BaseReferenceObject, row: number, column: number): Nullable<IRange> {
  const recalculated = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
  const extents = recalculated
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  return extents?.[row]?.[column];
}
