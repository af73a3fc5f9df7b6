import { message, sentences, type Text } from "../src/messages/message";
import { write } from "../src/messages/write";
import { MILLIMETRES_PER_INCH } from "../src/units";
import { addInputs, addInputTable, addTitleBlock, type Input } from "./design/inputs";
import { Layout } from "./design/layout";
import { languageInput } from "./design/screw-inputs";
import { addSpill, type Spill, type SpillShape } from "./design/spills";
import type { Template } from "./template";
import { wordIn, type Variant } from "./variant";

const TITLE = message("template.leadInspection");
const ROOM = 40;
/** In pixels. Narrower than a design sheet, so that it stays legible on upright A4. */
const COLUMN_WIDTHS = [104, 104, 90, 76, 44, 80, 90, 300, 110];

/** Kammerer's protocol of a 40x10 screw, in mm, at every 100 mm from 0. */
const ACTUAL_TRAVELS = [
  0, 99.999, 199.996, 299.994, 399.993, 499.99, 599.988, 699.984, 799.981, 899.978, 999.976, 1099.972, 1199.97,
  1299.967, 1399.966, 1499.972,
];

const METRIC_STEP = 100;
/** Near the metric step and not above it, so that there are as many points in 300 mm. */
const INCH_STEP = 3.75;

/** The protocol's points. An inch sheet has the same deviations at its own steps. */
function examplePoints(isInch: boolean): [string, number, number][] {
  return ACTUAL_TRAVELS.map((actual, index) => {
    if (!isInch) return [String(index + 1), METRIC_STEP * index, actual];
    const deviation = (actual - METRIC_STEP * index) / MILLIMETRES_PER_INCH;
    return [String(index + 1), INCH_STEP * index, Number((INCH_STEP * index + deviation).toFixed(5))];
  });
}

/** In the order of INSPECT's arguments. */
const ORDER: Input[] = [
  {
    label: "Class",
    name: "tolerance_class",
    value: 5,
    choices: ["0", "1", "3", "5", "7", "10"],
    hint: message("inspectionSheet.classHint"),
  },
  {
    label: "Type",
    name: "screw_type",
    value: "P",
    choices: ["P", "T"],
    hint: message("inspectionSheet.typeHint"),
  },
  { label: "Compensation", unit: "µm", metric: true, hint: message("inspectionSheet.compensationHint") },
  { label: "Lead", value: 10, unit: "mm", metric: true, hint: message("inspectionSheet.leadHint") },
  // INSPECT takes it by its place, and gives the µm of the standard in any units.
  { ...languageInput, name: "language", rare: false },
];

const TESTS: SpillShape = {
  columns: ["words", "decimal", "decimal", "words", "share", "verdict", "prose", "prose"],
  indented: true,
  room: 5,
  height: 82,
};

function addMeasurements(layout: Layout): string {
  const isInch = layout.style.units === "inch";
  const [unit, micrometres] = isInch ? ["in", 1000 * MILLIMETRES_PER_INCH] : ["mm", 1000];
  const range = addInputTable(layout, {
    heading: message("inspectionSheet.measurements"),
    name: "measurements",
    note: message("inspectionSheet.measurementsNote"),
    columns: ["Point", `Nominal [${unit}]`, `Actual [${unit}]`],
    rows: examplePoints(isInch),
    room: ROOM,
  });
  const header = layout.lastRow - ROOM;
  const rows = (from: string, to: string): string => `${from}${header + 1}:${to}${layout.lastRow}`;
  layout.add(
    { at: rows("B", "C"), align: "right", numberFormat: isInch ? "0.00000" : "0.000#" },
    { at: `D${header}`, values: [[`${wordIn("Deviation", layout.style)} [µm]`]], style: "columns" },
    { at: `B${header}:D${header}`, align: "right" },
  );
  for (let row = header + 1; row <= layout.lastRow; row++) {
    const formula = `=IF(COUNT(B${row}:C${row})=2,(C${row}-B${row})*${micrometres},"")`;
    layout.add({ at: `D${row}`, formula, style: "table", align: "right", numberFormat: "0.0" });
  }
  return range;
}

function addSummary(layout: Layout, row: number, { anchor, header }: Spill): void {
  const from = (cell: string, ifError: Text): string => `=IF(ISERROR(${anchor}),${layout.quote(ifError)},${cell})`;
  layout.add(
    { at: `A${row}`, values: [[layout.write(message("inspectionSheet.verdict"))]], style: "label" },
    { at: `B${row}`, formula: from(`G${header + 1}`, "ERROR"), style: "verdict" },
    { at: `C${row}`, values: [[layout.write(message("inspectionSheet.bestClass"))]], style: "label", align: "right" },
    { at: `D${row}`, formula: from(`C${header + TESTS.room}`, ""), style: "field", align: "center" },
    {
      at: `E${row}:I${row}`,
      formula: from(`H${header + 1}`, message("inspectionSheet.noResult")),
      style: "label",
      merge: true,
    },
  );
  layout.names.verdict = `B${row}`;
  layout.names.best_class = `D${row}`;
  layout.verdicts.push(`B${row}`);
}

export function leadInspectionSheet(style: Variant = {}): Template {
  const layout = new Layout("I", style);
  const example = style.units === "inch" ? message("inspectionSheet.inchExample") : message("inspectionSheet.example");
  addTitleBlock(layout, TITLE, [sentences(message("sheetLayout.typeInYellow"), example)]);
  layout.heading(message("sheetLayout.result"));
  const summaryRow = layout.take(1, 40);
  addInputs(layout, message("inspectionSheet.ordered"), ORDER);
  const order = ORDER.map((_, index) => `B${layout.lastRow - ORDER.length + 1 + index}`);

  // The tests stand above the measurements, whose range is known only afterwards.
  layout.heading(message("inspectionSheet.tests"));
  const tests = addSpill(layout, "", TESTS);
  layout.add({ at: `C${layout.lastRow}`, numberFormat: "0" });
  const call = `=BALLSCREW.INSPECT(${[addMeasurements(layout), ...order].join(",")})`;
  addSummary(layout, summaryRow, tests);

  return {
    id: "lead-inspection",
    title: TITLE,
    description: message("template.leadInspectionAbout"),
    sheetName: write(message("sheetName.leadInspection"), style),
    columnWidths: COLUMN_WIDTHS,
    ...layout.finish("portrait"),
    blocks: layout.blocks.map((block) => (block.formula === "=" ? { ...block, formula: call } : block)),
    firstInput: order[0],
  };
}

export const leadInspectionTemplate = leadInspectionSheet();
