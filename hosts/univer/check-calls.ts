import { isError, type Argument, type Range } from "../../functions/cells/cell";
import { calculationBehind } from "../../functions/cells/each";
import type { Calculation } from "../../src/design/calculation";

/** A call of one of our functions, as a cell made it. */
export interface MadeCall {
  sheetId: string;
  row: number;
  column: number;
  name: string;
  args: Argument[];
  result: Range;
}

/** Without a calculation, the result is an error. */
export type CheckCall = MadeCall & { calculation?: Calculation };

/** Whether a function's result is a check table. */
export function isCheckFunction(name: string): boolean {
  return /\.(CHECK|SYSTEM|INSPECT|DRAGTORQUE|MEASUREDSTIFFNESS)$/.test(name);
}

/** The calls for a check table, by cell. The data behind a table is otherwise lost once it is in cells. */
export class CheckCalls {
  private readonly byCell = new Map<string, CheckCall[]>();

  add(call: MadeCall): void {
    const calculation = calculationBehind(call.result);
    const { sheetId, row, column } = call;
    if (calculation || (isCheckFunction(call.name) && isError(call.result[0][0])))
      this.byCell.set([sheetId, row, column].join(), [{ ...call, calculation }, ...this.at(sheetId, row, column)]);
  }

  /** An earlier run of the cell's formula may have read a spill that was not yet there. */
  forget(sheetId: string, row: number, column: number): void {
    this.byCell.delete([sheetId, row, column].join());
  }

  /** The latest first */
  at(sheetId: string, row: number, column: number): CheckCall[] {
    return this.byCell.get([sheetId, row, column].join()) ?? [];
  }
}
