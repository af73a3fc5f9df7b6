// A workbook in memory, modelled on Microsoft's documentation. Capitalised members are the ones that Office.js calls.
import { NamesModel } from "./names-model";
import { parseAddress, RangeModel } from "./range-model";
import { HostError } from "./requests";

export class WorkbookModel {
  Worksheets = new SheetsModel(this);
  Names = new NamesModel(this);
  Tables = { items: [] };
  /** The 9 of ExcelApi 1.9. */
  apiVersion = 9;
  Protection = { Protected: false };
  activeSheet: SheetModel;
  editingCell = false;
  /** Errors to raise, by the name of the method or property that meets them. */
  faults: Record<string, HostError> = {};

  constructor(sheetNames = ["Sheet1"]) {
    [this.activeSheet] = sheetNames.map((name) => this.Worksheets.Add(name));
  }

  get sheetNames() {
    return this.Worksheets.items.map((sheet) => sheet.Name);
  }

  beforeBatch() {
    if (this.editingCell) throw new HostError("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
  }

  beforeAction(name) {
    if (this.faults[name]) throw this.faults[name];
  }
}

class SheetsModel {
  items: SheetModel[] = [];
  private added = 0;

  constructor(private workbook) {}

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
  /** In points. */
  columnWidths: number[] = [];
  merged: string[] = [];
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

  GetRange(address) {
    return new RangeModel(this, parseAddress(address));
  }

  GetCell(row, column) {
    return this.GetRange("A1").GetCell(row, column);
  }

  Activate() {
    this.workbook.activeSheet = this;
  }

  Delete() {
    const sheets = this.workbook.Worksheets.items;
    sheets.splice(sheets.indexOf(this), 1);
  }
}
