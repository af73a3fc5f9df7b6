import { HostError } from "./requests";

/** Rows and columns count from 0. Columns end at Z. */
export function parseAddress(address) {
  const match = /^([A-Z])(\d+)(?::([A-Z])(\d+))?$/.exec(address);
  if (!match) throw new HostError("InvalidArgument", `${address} is not a range.`);
  const [, firstColumn, firstRow, lastColumn = firstColumn, lastRow = firstRow] = match;
  const column = (letter) => letter.charCodeAt(0) - 65;
  return {
    top: Number(firstRow) - 1,
    left: column(firstColumn),
    bottom: Number(lastRow) - 1,
    right: column(lastColumn),
  };
}

/** Takes an entry as Excel does, typed or written: text is parsed unless the cell is formatted as text. */
export function enter(cell, entry) {
  Object.assign(cell, { value: entry, formula: undefined });
  if (cell.numberFormat === "@") cell.value = String(entry);
  else if (typeof entry !== "string" || entry === "") return;
  else if (!Number.isNaN(Number(entry))) cell.value = Number(entry);
  else if (/^[=+-]/.test(entry)) Object.assign(cell, { value: undefined, formula: entry });
  else if (/^\d+[-:/]\d+$/.test(entry)) cell.value = { dateOrTime: entry };
}

export class RangeModel {
  constructor(
    readonly sheet,
    private bounds,
  ) {}

  GetCell(row, column) {
    const [top, left] = [this.bounds.top + row, this.bounds.left + column];
    return new RangeModel(this.sheet, { top, left, bottom: top, right: left });
  }

  GetResizedRange(rows, columns) {
    const { bottom, right } = this.bounds;
    return new RangeModel(this.sheet, { ...this.bounds, bottom: bottom + rows, right: right + columns });
  }

  set Values(rows) {
    this.write(rows, enter);
  }

  set Formulas(rows) {
    this.write(rows, enter);
  }

  set NumberFormat(rows) {
    this.write(rows, (cell, format) => (cell.numberFormat = format));
  }

  get Format() {
    const { sheet, bounds } = this;
    return Object.assign(
      Object.create(this.formats("", ["HorizontalAlignment", "VerticalAlignment", "WrapText", "RowHeight"]), {
        ColumnWidth: { set: (width) => (sheet.columnWidths[bounds.left] = width) },
      }),
      {
        Font: this.formats("Font", ["Size", "Bold", "Color"]),
        Fill: this.formats("Fill", ["Color"]),
        Borders: { GetItem: (side) => this.formats(side, ["Style", "Color"]) },
      },
    );
  }

  get DataValidation() {
    return (this.sheet.validations[this.address] ??= { Rule: undefined, ErrorAlert: undefined });
  }

  get ConditionalFormats() {
    return {
      Add: (type) => {
        const rule = { at: this.address, Rule: undefined, Format: { Font: { Color: "" }, Fill: { Color: "" } } };
        this.sheet.conditionalFormats.push(rule);
        return { [type]: rule };
      },
    };
  }

  Merge() {
    this.sheet.merged.push(this.address);
  }

  Select() {
    this.sheet.selection = this.address;
  }

  get address() {
    const { top, left, bottom, right } = this.bounds;
    const name = (row, column) => String.fromCharCode(65 + column) + (row + 1);
    return [...new Set([name(top, left), name(bottom, right)])].join(":");
  }

  private get cells() {
    const { top, left, bottom, right } = this.bounds;
    return Array.from({ length: bottom - top + 1 }, (_, row) =>
      Array.from({ length: right - left + 1 }, (_, column) => this.sheet.cellAt(top + row, left + column)),
    );
  }

  /** One entry fills the range; more must match its shape. null leaves a cell alone. */
  private write(rows, apply) {
    const { cells } = this;
    const single = rows.length === 1 && rows[0].length === 1;
    if (!single && (rows.length !== cells.length || rows.some((row) => row.length !== cells[0].length))) {
      throw new HostError("InvalidArgument", "The array does not match the size of the range.");
    }
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        const entry = single ? rows[0][0] : rows[row][column];
        if (entry !== null) apply(cell, entry);
      }),
    );
  }

  /** An object whose setters note a format in every cell, under a key such as `FontBold`. */
  private formats(prefix, names) {
    const setter = (name) => (value) => this.cells.flat().forEach((cell) => (cell.format[prefix + name] = value));
    return Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, { set: setter(name) }])));
  }
}
