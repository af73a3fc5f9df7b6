import type { Argument, Range } from "../../functions/cells/cell";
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

export type CheckCall = MadeCall & { calculation: Calculation };

/** The calls that gave a check table, by cell. The data behind a table is otherwise lost once it is in cells. */
export class CheckCalls {
  private readonly byCell = new Map<string, CheckCall[]>();

  add(call: MadeCall): void {
    const calculation = calculationBehind(call.result);
    const { sheetId, row, column } = call;
    if (calculation)
      this.byCell.set([sheetId, row, column].join(), [{ ...call, calculation }, ...this.at(sheetId, row, column)]);
  }

  /** The latest first */
  at(sheetId: string, row: number, column: number): CheckCall[] {
    return this.byCell.get([sheetId, row, column].join()) ?? [];
  }
}
