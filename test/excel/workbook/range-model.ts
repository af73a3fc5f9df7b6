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
  if (typeof entry === "string" && entry.startsWith("'")) cell.value = entry.slice(1);
  else if (cell.numberFormat === "@") cell.value = String(entry);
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

  get Worksheet() {
    return this.sheet;
  }

  get Address() {
    return `'${this.sheet.Name.replace(/'/g, "''")}'!${this.address}`;
  }

  // Office.js sets a large array a few rows at a time, with these three.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) throw new HostError("InvalidArgument", "Wrong size.");
  }

  GetRow(row) {
    return this.GetCell(row, 0).GetResizedRange(0, this.ColumnCount - 1);
  }

  GetBoundingRect({ bounds: { bottom, right } }) {
    return new RangeModel(this.sheet, { ...this.bounds, bottom, right });
  }

  get RowIndex() {
    return this.bounds.top;
  }

  get ColumnIndex() {
    return this.bounds.left;
  }

  get RowCount() {
    return this.bounds.bottom - this.bounds.top + 1;
  }

  get ColumnCount() {
    return this.bounds.right - this.bounds.left + 1;
  }

  get Left() {
    return 48 * this.bounds.left;
  }

  get Top() {
    return 15 * this.bounds.top;
  }

  get Values() {
    return this.shown.map((row) => row.map((value) => value?.error ?? value ?? ""));
  }

  get ValueTypes() {
    const types = { undefined: "Empty", number: "Double", string: "String", boolean: "Boolean", object: "Error" };
    return this.shown.map((row) => row.map((value) => types[typeof value]));
  }

  /** A cell in another's spill has none. */
  get Formulas() {
    return this.cells.map((row) => row.map((cell) => cell.formula ?? cell.value ?? ""));
  }

  get NumberFormat() {
    return this.cells.map((row) => row.map((cell) => cell.numberFormat));
  }

  private get shown() {
    const { top, left } = this.bounds;
    return this.cells.map((line, row) => line.map((_, column) => this.sheet.shown(top + row, left + column)));
  }

  GetSpillingToRangeOrNullObject() {
    const spill = this.sheet.spills.find(({ top, left }) => top === this.bounds.top && left === this.bounds.left);
    return spill ? this.GetResizedRange(spill.rows.length - 1, spill.rows[0].length - 1) : null;
  }

  GetMergedAreasOrNullObject() {
    this.sheet.workbook.undo.drop();
    const items = this.merges.map((address) => this.sheet.GetRange(address));
    return items.length > 0 ? { AreaCount: items.length, Areas: { items } } : null;
  }

  Unmerge() {
    const { merges } = this;
    this.sheet.merged = this.sheet.merged.filter((address) => !merges.includes(address));
  }

  private get merges() {
    const { top, left, bottom, right } = this.bounds;
    return this.sheet.merged.filter((address) => {
      const merge = parseAddress(address);
      return merge.top <= bottom && merge.bottom >= top && merge.left <= right && merge.right >= left;
    });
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
        ColumnWidth: {
          get: () => sheet.columnWidths[bounds.left] ?? 48,
          set: (width) => (sheet.columnWidths[bounds.left] = width),
        },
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

  GetEntireRow() {
    return new RangeModel(this.sheet, { ...this.bounds, left: 0, right: 25 });
  }

  Group(by) {
    this.sheet.groups.push({ by, first: this.bounds.top + 1, last: this.bounds.bottom + 1, collapsed: false });
  }

  HideGroupDetails() {
    this.sheet.groups.find(({ first }) => first === this.bounds.top + 1).collapsed = true;
  }

  CopyFrom(source: RangeModel, type) {
    if (type !== "Values") throw new Error("The model copies only values.");
    this.write(source.Values, (cell, value) => Object.assign(cell, { value, formula: undefined }));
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
    if (this.sheet.Protection.Protected) throw new HostError("AccessDenied", "The sheet is protected.");
    const { cells } = this;
    const single = rows.length === 1 && rows[0].length === 1;
    if (!single && (rows.length !== cells.length || rows.some((row) => row.length !== cells[0].length))) {
      throw new HostError("InvalidArgument", "The array does not match the size of the range.");
    }
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        const entry = single ? rows[0][0] : rows[row][column];
        if (entry !== null) apply(cell, entry);
        if (cell.formula)
          this.sheet.formulaCells.set(cell, { top: this.bounds.top + row, left: this.bounds.left + column });
      }),
    );
  }

  /** An object whose setters note a format in every cell, under a key such as `FontBold`. */
  private formats(prefix, names) {
    const setter = (name) => (value) => this.cells.flat().forEach((cell) => (cell.format[prefix + name] = value));
    return Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, { set: setter(name) }])));
  }
}
