import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { addInputs, addInputTable, addTitleBlock, type Input } from "./design/inputs";
import { Layout } from "./design/layout";
import { languageInput } from "./design/screw-inputs";
import { addSpill, type Spill, type SpillShape } from "./design/spills";
import type { Template } from "./template";

const TITLE = message("template.leadInspection");
const ROOM = 40;
/** In pixels. Narrower than a design sheet, so that it stays legible on upright A4. */
const COLUMN_WIDTHS = [104, 104, 90, 76, 44, 80, 90, 300, 110];

/** Kammerer's protocol of a 40x10 screw, in mm, at every 100 mm from 0. */
const ACTUAL_TRAVELS = [
  0, 99.999, 199.996, 299.994, 399.993, 499.99, 599.988, 699.984, 799.981, 899.978, 999.976, 1099.972, 1199.97,
  1299.967, 1399.966, 1499.972,
];

/** In the order of INSPECT's arguments. */
const ORDER: Input[] = [
  {
    label: "Class",
    name: "tolerance_class",
    value: 5,
    choices: ["0", "1", "3", "5", "7", "10"],
    hint: "Tolerance class of ISO 3408-3.",
  },
  {
    label: "Type",
    name: "screw_type",
    value: "P",
    choices: ["P", "T"],
    hint: "P: positioning. T: transport. Classes 7 and 10 are always T.",
  },
  { label: "Compensation", unit: "µm", hint: "Ordered deviation over the measured length, with its sign. Empty: 0." },
  { label: "Lead", value: 10, unit: "mm", hint: "With the class, it sets how many points per 300 mm are needed." },
  languageInput,
];

const TESTS: SpillShape = {
  columns: ["words", "decimal", "decimal", "words", "share", "verdict", "prose", "prose"],
  indented: true,
  room: 5,
  height: 82,
};

function addMeasurements(layout: Layout): string {
  const range = addInputTable(layout, {
    heading: "Measurements",
    name: "measurements",
    note: "The first and the last point bound the useful travel. Leave unused rows empty; insert rows for more.",
    columns: ["Point", "Nominal [mm]", "Actual [mm]"],
    rows: ACTUAL_TRAVELS.map((actual, index) => [String(index + 1), 100 * index, actual]),
    room: ROOM,
  });
  const header = layout.lastRow - ROOM;
  const rows = (from: string, to: string): string => `${from}${header + 1}:${to}${layout.lastRow}`;
  layout.add(
    { at: rows("B", "C"), align: "right", numberFormat: "0.000#" },
    { at: `D${header}`, values: [["Deviation [µm]"]], style: "columns" },
    { at: `B${header}:D${header}`, align: "right" },
  );
  for (let row = header + 1; row <= layout.lastRow; row++) {
    const formula = `=IF(COUNT(B${row}:C${row})=2,(C${row}-B${row})*1000,"")`;
    layout.add({ at: `D${row}`, formula, style: "table", align: "right", numberFormat: "0.0" });
  }
  return range;
}

function addSummary(layout: Layout, row: number, { anchor, header }: Spill): void {
  const from = (cell: string, ifError: string): string => `=IF(ISERROR(${anchor}),"${ifError}",${cell})`;
  layout.add(
    { at: `A${row}`, values: [["Verdict"]], style: "label" },
    { at: `B${row}`, formula: from(`G${header + 1}`, "ERROR"), style: "verdict" },
    { at: `C${row}`, values: [["Best class"]], style: "label", align: "right" },
    { at: `D${row}`, formula: from(`C${header + TESTS.room}`, ""), style: "field", align: "center" },
    {
      at: `E${row}:I${row}`,
      formula: from(`H${header + 1}`, "No result. Select the error cell under Tests to read why."),
      style: "label",
      merge: true,
    },
  );
  layout.names.verdict = `B${row}`;
  layout.names.best_class = `D${row}`;
  layout.verdicts.push(`B${row}`);
}

function leadInspection(): Template {
  const layout = new Layout();
  addTitleBlock(layout, write(TITLE), [
    "Type in the yellow cells. The figures are Kammerer's protocol of a 40x10 screw.",
  ]);
  layout.heading("Result");
  const summaryRow = layout.take(1, 40);
  addInputs(layout, "Screw as ordered", ORDER);
  const order = ORDER.map((_, index) => `B${layout.lastRow - ORDER.length + 1 + index}`);

  // The tests stand above the measurements, whose range is known only afterwards.
  layout.heading("Tests of ISO 3408-3");
  const tests = addSpill(layout, "", TESTS);
  layout.add({ at: `C${layout.lastRow}`, numberFormat: "0" });
  const call = `=BALLSCREW.INSPECT(${[addMeasurements(layout), ...order].join(",")})`;
  addSummary(layout, summaryRow, tests);

  return {
    id: "lead-inspection",
    title: TITLE,
    description: message("template.leadInspectionAbout"),
    sheetName: "Lead inspection",
    columnWidths: COLUMN_WIDTHS,
    ...layout.finish("portrait"),
    blocks: layout.blocks.map((block) => (block.formula === "=" ? { ...block, formula: call } : block)),
    firstInput: order[0],
  };
}

export const leadInspectionTemplate = leadInspection();
