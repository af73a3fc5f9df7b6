import type { Template } from "../template";
import { addInputs, addTitleBlock, type Input } from "./inputs";
import { COLUMN_WIDTHS, Layout } from "./layout";
import { addSpill, CHECK, SELECTION, type Spill } from "./spills";

export interface DesignSheet extends Pick<Template, "id" | "title" | "description" | "sheetName"> {
  /** Of the CHECK and SELECT to call: TR or BALLSCREW. */
  prefix: string;
  /** Where the starting figures come from. */
  example: string;
  inputs: Input[];
  /** Adds the sections that give the spectrum, and returns its range. */
  addSpectrum?: (layout: Layout) => string;
  /**
   * The part to start with, on a sheet whose spectrum is itself an add-in call. The check then does not follow the
   * selection, which would be a third call in a row; Excel waits about half a second for each.
   */
  fixedPart?: string;
}

/** A calculation sheet: title block, result, inputs, selection, and the check of one part. */
export function designSheet({ prefix, example, inputs, addSpectrum, fixedPart, ...about }: DesignSheet): Template {
  const layout = new Layout();
  addTitleBlock(layout, about.title, [`Type in the yellow cells. ${example}`]);
  layout.heading("Result");
  const summaryRow = layout.take(2, 22);

  const design = addInputs(layout, "Design", inputs);
  // The design fills the first page.
  if (addSpectrum) layout.pageStarts.push(layout.lastRow + 1);
  const spectrum = addSpectrum?.(layout);

  layout.pageStarts.push(layout.heading("Selection: the smallest parts that pass, or else the nearest misses"));
  const selection = addSpill(layout, `${prefix}.SELECT(${design},${spectrum ?? ""},,${SELECTION.room})`, SELECTION);

  layout.pageStarts.push(layout.heading("Check"));
  const choice = addChoice(layout, selection, fixedPart);
  const part = `B${summaryRow}`;
  const check = addSpill(layout, `${prefix}.CHECK(${[part, design, spectrum].filter(Boolean).join(",")})`, CHECK);

  const firstPart = `IF(ISERROR(${selection.anchor}),${selection.anchor},A${selection.header + 1})`;
  const partFormula = `=IF(TRIM(${choice})="",${fixedPart ? '""' : firstPart},${choice})`;
  const verdict = addSummary(layout, summaryRow, partFormula, selection, check);

  const { blocks, dropDowns, names, verdicts, pageStarts, lastRow } = layout;
  return {
    ...about,
    columnWidths: COLUMN_WIDTHS,
    blocks,
    firstInput: `B${/\d+/.exec(design)?.[0]}`,
    dropDowns,
    names,
    verdicts,
    print: { area: `A1:I${lastRow}`, orientation: "landscape", margin: 12, pageStarts },
    cells: {
      prefix,
      design,
      ...(spectrum && { spectrum }),
      selection: selection.range,
      choice,
      part,
      screw: `B${summaryRow + 1}`,
      check: check.range,
      verdict,
    },
  };
}

/** Returns the input's cell. */
function addChoice(layout: Layout, { header }: Spill, fixedPart?: string): string {
  const row = layout.take(1, 24);
  const hint = fixedPart
    ? "Pick from the selection or type any part. It does not follow the selection by itself."
    : "Pick from the selection or type any part. Empty: the first of the selection.";
  layout.add(
    { at: `A${row}`, values: [["Chosen part"]], style: "label" },
    { at: `B${row}:F${row}`, values: [[fixedPart ?? null]], style: "input", numberFormat: "@", merge: true },
    { at: `G${row}:I${row}`, values: [[hint]], style: "note", merge: true },
  );
  const at = `B${row}`;
  layout.dropDowns.push({ at, choices: { range: `A${header + 1}:A${header + SELECTION.room}` }, open: true });
  layout.names.chosen_part = at;
  return at;
}

/** Fills two rows with the part, its screw and the verdict, and returns the verdict's cell. */
function addSummary(layout: Layout, row: number, partFormula: string, selection: Spill, check: Spill): string {
  const next = row + 1;
  const [selectionCell, checkCell] = [selection.anchor, check.anchor];
  const verdict = `G${row}`;
  const advice =
    `=IF(ISERROR(${selectionCell}),"No selection. Select its error cell to read why.",` +
    `IF(ISERROR(${checkCell}),"No check. Select its error cell to read why.",` +
    `IF(${verdict}="OK","Every check passes.",` +
    `IF(${verdict}="OPEN","A check could not be decided. Its Working says why.","This part fails. The check shows where."))))`;
  layout.add(
    { at: `A${row}:A${next}`, values: [["Part checked"], ["Screw"]], style: "label" },
    { at: `B${row}:F${row}`, formula: partFormula, style: "field", merge: true },
    {
      at: `B${next}:F${next}`,
      formula: `=IFERROR(INDEX(${selection.range},MATCH(B${row},A${selection.header}:A${selection.header + SELECTION.room},0),4),"not listed in the selection")`,
      style: "field",
      merge: true,
    },
    {
      at: `G${row}:G${next}`,
      formula: `=IF(ISERROR(${checkCell}),"ERROR",G${check.header + 1})`,
      style: "verdict",
      merge: true,
    },
    { at: `H${row}:I${next}`, formula: advice, style: "label", merge: true },
  );
  layout.verdicts.push(verdict);
  return verdict;
}
