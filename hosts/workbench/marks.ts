import { InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import type { Text } from "../../src/messages/message";
import { type Doubts, doubtsOf } from "./doubts";
import type { Grid } from "./grid";

/** In pixels. Bottom left, because Univer draws its own marks over the top corners. */
const CORNER = { bl: { size: 9, color: "#f7630c" } };
const CHANGE = /^sheet\.mutation\.(set-range-values|set-worksheet-name|move-|remove-|insert-)/;
/** In milliseconds. One entry is several mutations and a calculation. */
const PAUSE = 50;

/** Marks the cells that Excel might calculate differently. A mark is only drawn, so it is in no format and no file. */
export class Marks {
  private current: Doubts = { cells: new Map(), circular: [], verdicts: [] };
  private timer?: number;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly grid: Grid) {
    grid.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      // Univer's own interceptors end the chain at a spilled cell.
      priority: Number.MAX_SAFE_INTEGER,
      handler: (cell, { subUnitId, row, col }, next) => {
        const shown = next(cell);
        return this.at(subUnitId, row, col) ? { ...shown, markers: { ...shown?.markers, ...CORNER } } : shown;
      },
    });
    const { univerAPI } = grid;
    univerAPI.getFormula().calculationResultApplied(() => this.refreshSoon());
    // Not every change starts a calculation, and neither does a workbook without formulas.
    univerAPI.addEvent(univerAPI.Event.WorkbookCreated, () => this.refreshSoon());
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id }) => void (CHANGE.test(id) && this.refreshSoon()));
    this.refresh();
  }

  readonly doubts = (): Doubts => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Why a cell is marked */
  at(sheetId: string, row: number, column: number): Text | undefined {
    return this.current.cells.get(sheetId)?.getValue(row, column) ?? undefined;
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), PAUSE);
  }

  private refresh(): void {
    const workbook = this.grid.univerAPI.getActiveWorkbook();
    if (!workbook) return;
    const hadMarks = this.current.cells.size > 0;
    this.current = doubtsOf(this.grid, workbook);
    if (hadMarks || this.current.cells.size > 0) workbook.getActiveSheet().refreshCanvas();
    this.listeners.forEach((listener) => listener());
  }
}
