// A workbook in memory, modelled on Microsoft's documentation. Capitalised members are the ones that Office.js calls.
import { NamesModel } from "./names-model";
import { parseAddress, RangeModel } from "./range-model";
import { HostError } from "./requests";
import { UndoModel } from "./undo-model";

const EVENTS = { DataChanged: 10, Activated: 11, SelectionChanged: 14, Calculated: 16 };

export class WorkbookModel {
  Worksheets = new SheetsModel(this);
  Names = new NamesModel(this);
  Tables = { items: [], GetItemOrNullObject: () => null };
  /** The 13 of ExcelApi 1.13. */
  apiVersion = 13;
  Protection = { Protected: false };
  activeSheet: SheetModel;
  editingCell = false;
  undo = new UndoModel();
  /** Errors to raise, by the name of the method or property that meets them. */
  faults: Record<string, HostError> = {};

  constructor(sheetNames = ["Sheet1"]) {
    [this.activeSheet] = sheetNames.map((name) => this.Worksheets.Add(name));
  }

  get sheetNames() {
    return this.Worksheets.items.map((sheet) => sheet.Name);
  }

  /** The bridge's way to tell Office.js of an event. */
  sendEvent: (type: number, details: object) => void;

  GetActiveCell() {
    return this.activeSheet.GetRange(this.activeSheet.selection).GetCell(0, 0);
  }

  beforeBatch() {
    if (this.editingCell) throw new HostError("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
  }

  beforeAction(name) {
    if (this.faults[name]) throw this.faults[name];
    this.undo.admit(name);
  }
}

class SheetsModel {
  items: SheetModel[] = [];
  private added = 0;

  /** The types of the events that Office.js listens to. */
  listening = new Set<number>();

  constructor(private workbook) {
    for (const [name, type] of Object.entries(EVENTS)) {
      this[`_Register${name}Event`] = () => void this.listening.add(type);
    }
  }

  raise(name: keyof typeof EVENTS, address) {
    const details = { address, worksheetId: this.workbook.activeSheet.Id };
    if (this.listening.has(EVENTS[name])) this.workbook.sendEvent(EVENTS[name], details);
  }

  GetItemOrNullObject(key) {
    return this.find(key) ?? null;
  }

  Add(name) {
    if (this.workbook.Protection.Protected) throw new HostError("AccessDenied", "The workbook is protected.");
    if (name.length > 31 || /[\\/?*:[\]]/.test(name)) throw new HostError("InvalidArgument", "Bad sheet name.");
    if (this.find(name)) throw new HostError("ItemAlreadyExists", "The name is taken.");
    const sheet = new SheetModel(this.workbook, `{sheet-${++this.added}}`, name);
    this.items.push(sheet);
    return sheet;
  }

  GetItem(key) {
    const sheet = this.find(key);
    if (!sheet) throw new HostError("ItemNotFound", "There is no such sheet.");
    return sheet;
  }

  private find(key) {
    return this.items.find((sheet) => sheet.Id === key || sheet.Name.toLowerCase() === key.toLowerCase());
  }
}

class SheetModel {
  Gridlines = true;
  Protection = { Protected: false };
  Names = { GetItemOrNullObject: () => null };
  pictures = [];
  Shapes = {
    AddImage: (png) => {
      const picture = {
        Id: `${this.pictures.length}`,
        png,
        Left: 0,
        Top: 0,
        Width: 0,
        Height: 0,
        LockAspectRatio: true,
        AltTextDescription: "",
      };
      this.pictures.push(picture);
      return Object.assign(picture, { Delete: () => void this.pictures.splice(this.pictures.indexOf(picture), 1) });
    },
    GetItem: (id) => this.pictures.find(({ Id }) => Id === id),
  };
  /** In points. */
  columnWidths: number[] = [];
  merged: string[] = [];
  groups = [];
  selection = "A1";
  /** By address. */
  validations = {};
  conditionalFormats = [];
  pageStarts: string[] = [];
  HorizontalPageBreaks = { Add: (address) => ({ Id: this.pageStarts.push(address) }) };
  PageLayout = {
    PaperSize: "Letter",
    Orientation: "Portrait",
    Zoom: { scale: 100 },
    /** The most pages that the print may take downwards. Excel takes 0 for "Automatic". */
    get mostPagesTall() {
      return this.Zoom.verticalFitToPages || Infinity;
    },
    LeftMargin: 50,
    RightMargin: 50,
    TopMargin: 54,
    BottomMargin: 54,
    area: undefined,
    SetPrintArea(address) {
      this.area = address;
    },
  };
  private cells = new Map();

  constructor(
    private workbook,
    readonly Id: string,
    readonly Name: string,
  ) {}

  cell(address) {
    const { top, left } = parseAddress(address);
    return this.cellAt(top, left);
  }

  cellAt(row, column) {
    const key = `${row},${column}`;
    if (!this.cells.has(key)) this.cells.set(key, { numberFormat: "General", format: {} });
    return this.cells.get(key);
  }

  /** What a cell shows. The model calculates only array constants, which spill, and `=""` and `=1/0`. */
  shown(row, column) {
    const { value, formula } = this.cellAt(row, column);
    if (formula === "=1/0") return { error: "#DIV/0!" };
    if (!formula && (value ?? "") !== "") return value;
    for (const spill of this.spills) {
      const spilled = spill.rows[row - spill.top]?.[column - spill.left];
      if (spilled !== undefined) return spilled;
    }
    return formula ? "" : undefined;
  }

  /** Every cell that was ever given a formula, so that finding the spills need not visit all cells. */
  formulaCells = new Map();

  get spills() {
    return [...this.formulaCells]
      .filter(([{ formula }]) => formula?.startsWith("={"))
      .map(([{ formula }, corner]) => ({
        ...corner,
        rows: JSON.parse(`[[${formula.slice(2, -1).replace(/;/g, "],[")}]]`),
      }));
  }

  GetUsedRangeOrNullObject() {
    const filled = [...this.cells]
      .filter(([, { value, formula }]) => formula || (value ?? "") !== "")
      .map(([key]) => key.split(",").map(Number))
      .concat(this.spills.map(({ top, left, rows }) => [top + rows.length - 1, left + rows[0].length - 1]));
    if (filled.length === 0) return null;
    const [top, left] = filled.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
    const [bottom, right] = filled.reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
    return new RangeModel(this, { top, left, bottom, right });
  }

  GetRangeByIndexes(top, left, rows, columns) {
    return new RangeModel(this, { top, left, bottom: top + rows - 1, right: left + columns - 1 });
  }

  GetRange(address) {
    return new RangeModel(this, parseAddress(address));
  }

  GetCell(row, column) {
    return this.GetRange("A1").GetCell(row, column);
  }

  Copy() {
    const copy = this.workbook.Worksheets.Add(`${this.Name} (2)`);
    for (const [key, cell] of this.cells) copy.cells.set(key, { ...cell });
    return copy;
  }

  Activate() {
    this.workbook.activeSheet = this;
  }

  Delete() {
    const sheets = this.workbook.Worksheets.items;
    sheets.splice(sheets.indexOf(this), 1);
  }
}
