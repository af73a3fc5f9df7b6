import { CellError, type Cell } from "../../functions/cells/cell";
import { isInPercent } from "../../functions/cells/spectrum/drive-record";
import type { Column } from "../../functions/cells/spectrum/layout";
import { clockReader, readFigures, type Figures } from "../../functions/cells/spectrum/rows";
import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { quote } from "../../src/wording";
import { textOf } from "../figures";
import { effortOf } from "./drive";
import type { NumberReader } from "./numbers";
import type { ImportLayout } from "./preview";
import { relocated } from "./relocated";

/** Up to this many rows are inserted as they are. */
export const KEPT_ROWS = 200;

/** A column's figures in the engine's units. `factor` leads there from the column's own. */
export interface FigureColumn extends Column {
  factor: number;
  entries: (number | null)[];
  readClock?: (text: string) => number;
}

const STATISTIC =
  /^(?:max(?:imum)?|min(?:imum)?|mean|average|avg|median|rms|st(?:d|andard)\.? ?(?:dev(?:iation)?)?|mittel(?:wert)?|effektivwert|standardabweichung)\.?:?$/i;

/** Different labels whose meaning is remembered; a trace's column of states has a handful. */
const REMEMBERED_LABELS = 1000;

/**
 * Gathers a file's rows into columns of figures. Rows of plain numbers take a fast way. Every other row goes through
 * the reader of ranges, so that totals, subheadings, units and faults mean what they mean on a sheet.
 */
export class FigureCollector {
  readonly figures: Figures;
  readonly columns: FigureColumn[];
  /** By row number, of the first rows only */
  readonly names = new Map<number, string | number | null>();
  private readonly layout: ImportLayout;
  /** In a record a row of zeros is an axis at rest. Among steps it is an empty row. */
  private readonly keepsZeros: boolean;
  private readonly isFigureColumn: boolean[] = [];
  private readonly totals = new Map<string, boolean>();
  private readonly values: Float64Array;
  /** The first row with a time of the clock in a column that is headed only "time" */
  clockRow?: number;
  /** The first row of a footer of statistics, which is left out */
  footerRow?: number;
  private rowCount = 0;
  private lastRow: Cell[] = [];

  constructor(
    layout: ImportLayout,
    private readonly numbers: NumberReader,
  ) {
    if (layout.columns.length === 0) throw new InputError(message("spectrumImport.noColumn"));
    const effort = effortOf(layout);
    // Per cent of the rated torque stay as they are, until the drive's design tells what they stand for.
    const columns = layout.columns.map((one) =>
      one === effort && isInPercent(one) ? { ...one, unit: undefined } : one,
    );
    this.layout = { ...layout, columns };
    this.keepsZeros = !!effort || columns.some(({ role }) => role === "timestamp" || role === "position");
    // Reading a row of ones checks the columns, and tells each one's field and factor.
    const ones: Cell[] = [];
    for (const { index } of layout.columns) [ones[index], this.isFigureColumn[index]] = [1, true];
    this.figures = { ...readFigures([ones], { columns, firstRow: 0 }), rowNumbers: [], zeroRows: [] };
    this.columns = Object.values(this.figures.fields).map((entries, position) => ({
      ...columns[position],
      readClock: clockReader(columns[position].role),
      factor: entries.pop() ?? 1,
      entries,
    }));
    this.values = new Float64Array(this.columns.length);
  }

  add(rows: Cell[][]): void {
    for (const row of rows) {
      if (++this.rowCount <= this.layout.firstRow) continue;
      if (!(this.addPlain(row) || this.addOther(row))) continue;
      if (this.footerRow) throw new InputError(message("spectrumImport.statisticsAmongRows", { row: this.footerRow }));
      this.figures.rowNumbers.push(this.rowCount);
      this.lastRow = row;
      if (this.names.size > KEPT_ROWS) continue;
      const name = row[this.layout.nameColumn ?? -1];
      this.names.set(this.rowCount, typeof name === "string" || typeof name === "number" ? name : null);
    }
    this.figures.lastIsNamed = this.lastRow.some((cell) => typeof cell === "string" && /^\s*\p{L}/u.test(cell));
  }

  private plainValue(cell: Cell, { role, readClock, factor }: FigureColumn): number {
    if (typeof cell !== "string") return typeof cell === "number" && Math.abs(cell) < 1e15 ? cell * factor : NaN;
    const value = this.numbers.plain(cell);
    if (!Number.isNaN(value)) return value * factor;
    const seconds = readClock?.(cell) ?? NaN;
    if (role === "time" && !Number.isNaN(seconds)) this.clockRow ??= this.rowCount;
    return seconds;
  }

  private addPlain(row: Cell[]): boolean {
    const { columns, values } = this;
    if (row.length > columns.length && this.isTotal(row)) return false;
    let isZero = true;
    for (let position = 0; position < columns.length; position++) {
      const value = this.plainValue(row[columns[position].index], columns[position]);
      if (Number.isNaN(value)) return false;
      if (value !== 0) isZero = false;
      values[position] = value;
    }
    if (isZero && !this.keepsZeros) return false;
    for (let position = 0; position < columns.length; position++) columns[position].entries.push(values[position]);
    return true;
  }

  private isTotal(row: Cell[]): boolean {
    return row.some((cell, index) => {
      if (this.isFigureColumn[index] || typeof cell !== "string" || /^-?\d/.test(cell)) return false;
      let isTotal = this.totals.get(cell);
      if (isTotal === undefined) {
        isTotal = !readFigures([[1, cell]], { columns: [{ index: 0, role: "force" }], firstRow: 0 }).rowNumbers.length;
        if (this.totals.size < REMEMBERED_LABELS) this.totals.set(cell, isTotal);
      }
      return isTotal;
    });
  }

  /** Only where its name stands in place of a time: in a column of names, "Max" may well be a phase. */
  private isStatistic(row: Cell[]): boolean {
    return this.columns.some(
      ({ role, index }) => (role === "timestamp" || role === "time") && STATISTIC.test(textOf(row[index])),
    );
  }

  private addOther(row: Cell[]): boolean {
    if (row.every((cell) => cell === null) || this.isTotal(row)) return false;
    if (this.isStatistic(row)) {
      this.footerRow ??= this.rowCount;
      return false;
    }
    const cells = [...row];
    for (const column of this.columns) cells[column.index] = this.forReader(row[column.index] ?? null, column);
    try {
      const { rowNumbers, fields, zeroRows } = readFigures([cells], { ...this.layout, firstRow: 0 }, this.keepsZeros);
      if (zeroRows?.length) this.figures.zeroRows?.push(this.rowCount);
      const entries = Object.values(fields).map(([entry]) => entry);
      if (rowNumbers.length === 0 || entries.every((entry) => entry === null)) return false;
      entries.forEach((entry, position) => this.columns[position].entries.push(entry));
      return true;
    } catch (error) {
      // The reader saw this row alone, as the first of a range.
      throw relocated(error, ({ column }) => {
        const faulty = this.columns.find(({ index }) => index + 1 === column);
        return faulty && this.placeOf(faulty);
      });
    }
  }

  private placeOf({ index, role }: Column): Text {
    return message("spectrumImport.place", { row: this.rowCount, column: index + 1, role: term(role) });
  }

  private forReader(cell: Cell, column: FigureColumn): Cell {
    if (cell instanceof CellError)
      throw new InputError(message("spectrumImport.errorCell", { place: this.placeOf(column), code: cell.code }));
    if (typeof cell !== "string") return cell;
    const value = this.plainValue(cell, column);
    if (!Number.isNaN(value)) return value / column.factor;
    if ((column.role === "timestamp" || column.role === "time") && /^\d.*\d:\d\d/.test(cell.slice(0, 40))) {
      throw new InputError(
        message("spectrumImport.unreadableTime", { place: this.placeOf(column), text: quote(cell) }),
      );
    }
    return this.numbers.settled(cell);
  }
}
