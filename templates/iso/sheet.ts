import { message } from "../../src/messages/message";
import { addInputs, addTitleBlock } from "../design/inputs";
import { Layout } from "../design/layout";
import type { Block, Template } from "../template";
import { unitIn, wordIn, type Variant } from "../variant";
import type { Figure, Limit } from "./figure";
import { axisInputs, faultOf, nutInputs, requirementInputs } from "./inputs";
import { life, ratings } from "./life-figures";
import { addPhases, phasesFault } from "./phases";
import { drive, speedAndBuckling } from "./running-figures";
import { stiffness, stretching } from "./stiffness-figures";

const TITLE = message("template.iso3408");
const INPUTS = { "Screw and nut": nutInputs, Axis: axisInputs, Requirements: requirementInputs };
/** The figures under their headings. */
const SECTIONS: Record<string, Figure[]> = {
  "Load ratings and preload": ratings,
  Life: life,
  "Speed and buckling": speedAndBuckling,
  Drive: drive,
  "Axial stiffness": stiffness,
  "Stretching a screw that is fixed at both ends": stretching,
};

function diametersFault(layout: Layout): string {
  const fault = layout.write(message("isoSheet.diameters"));
  return `IF(AND({root_diameter}<{outer_diameter},{root_diameter}<{pitch_diameter},{outer_diameter}<{nut_diameter}),"","${fault} ")`;
}

/** The sheet's own arithmetic would read an empty cell as 0, so it gives no figure while an input is wrong. */
function guarded(formula: string): string {
  return /^(BALL)?SCREW\./.test(formula) ? `=${formula}` : `=IF({input_faults}="",${formula},NA())`;
}

function limitBlocks(row: number, { is, formula, without }: Limit, numberFormat: string): Block[] {
  const unlessEmpty = (instead: string, given: string): string =>
    without ? `=IF(ISBLANK({${without.input}}),"${instead}",${given})` : `=${given}`;
  const verdict = `IF(COUNT(B${row},D${row})<2,"ERROR",IF(B${row}${is}D${row},"OK","FAIL"))`;
  return [
    {
      at: `D${row}`,
      formula: unlessEmpty("", formula),
      style: "label",
      align: "right",
      numberFormat: `"${is === "<=" ? "≤" : "≥"} "${numberFormat}`,
    },
    { at: `E${row}`, formula: unlessEmpty(without?.verdict ?? "", verdict), style: "label", align: "center" },
  ];
}

function addFigure(layout: Layout, { name, label, unit, formula, numberFormat = "0", note, limit }: Figure): void {
  const row = layout.take();
  layout.names[name] = `B${row}`;
  layout.add(
    { at: `A${row}`, values: [[wordIn(label, layout.style)]], style: "label" },
    { at: `B${row}`, formula: guarded(formula), style: "result", numberFormat },
    { at: `C${row}`, values: [[unit ? unitIn(unit, layout.style) : null]], style: "unit" },
    { at: `F${row}:I${row}`, values: [[note ? layout.write(note) : null]], style: "note", merge: true },
  );
  if (!limit) return;
  layout.add(...limitBlocks(row, limit, numberFormat));
  layout.verdicts.push(`E${row}`);
}

/** Fills two rows. `first` is the row at which the figures start. */
function addResult(layout: Layout, row: number, first: number): void {
  const [values, verdicts] = ["B", "E"].map((letter) => `${letter}${first}:${letter}${layout.lastRow}`);
  const any = (word: string): string => `COUNTIF(${verdicts},"${word}")>0`;
  const incomplete = `OR({input_faults}<>"",COUNT(${values})<${Object.values(SECTIONS).flat().length})`;
  const faults = [
    ...Object.values(INPUTS)
      .flat()
      .map((input) => faultOf(input, layout)),
    diametersFault(layout),
    phasesFault(layout),
  ];
  const [correct, error, broken, kept, noLife, noSpeedFactor] = [
    message("isoSheet.correct"),
    message("isoSheet.error"),
    message("isoSheet.broken"),
    message("isoSheet.kept"),
    message("isoSheet.noLife"),
    message("isoSheet.noSpeedFactor"),
  ].map((text) => layout.quote(text));
  const advice =
    `=IF({input_faults}<>"",${correct},IF({verdict}="ERROR",${error},IF({verdict}="FAIL",${broken},` +
    `IF({verdict}="OK",${kept},IF(ISBLANK({life_hours}),${noLife},${noSpeedFactor})))))`;
  // Not merged: a formula over ranges is stored as an array, which Excel refuses in merged cells.
  layout.add(
    {
      at: `A${row}`,
      formula: `=IF(${incomplete},"ERROR",IF(${any("FAIL")},"FAIL",IF(${any("OPEN")},"OPEN","OK")))`,
      style: "verdict",
    },
    { at: `B${row}`, formula: advice, style: "label" },
    { at: `B${row + 1}`, formula: `=${faults.join("&")}`, style: "label" },
  );
  Object.assign(layout.names, { verdict: `A${row}`, input_faults: `B${row + 1}` });
  layout.verdicts.push(`A${row}`);
}

function withAddresses(block: Block, names: Record<string, string>): Block {
  if (!block.formula) return block;
  const formula = block.formula.replace(/\{(\w+)\}/g, (_, name: string) => {
    if (!names[name]) throw new Error(`The ISO 3408 sheet has no cell named ${name}.`);
    return names[name];
  });
  return { ...block, formula };
}

/** Metric only: the standard's formulas, and with them the sheet's own, take N and mm. */
export function isoSheet({ language }: Variant = {}): Template {
  const layout = new Layout("I", { language });
  addTitleBlock(layout, TITLE, [message("isoSheet.howTo"), message("isoSheet.checkedAgainst")]);
  layout.heading(message("sheetLayout.result"));
  const resultRow = layout.take(2, 22);

  for (const [heading, inputs] of Object.entries(INPUTS)) {
    addInputs(layout, wordIn(heading, layout.style), inputs);
    for (const { name, kind } of inputs)
      if (kind === "share") layout.add({ at: layout.names[name], numberFormat: "0.0%" });
  }
  layout.pageStarts.push(layout.lastRow + 1);
  addPhases(layout);

  const firstFigure = layout.lastRow + 1;
  for (const [heading, figures] of Object.entries(SECTIONS)) {
    const row = layout.heading(wordIn(heading, layout.style));
    if (figures === drive) layout.pageStarts.push(row);
    for (const figure of figures) addFigure(layout, figure);
  }
  addResult(layout, resultRow, firstFigure);

  const { blocks, names } = layout;
  return {
    id: "iso-3408",
    title: TITLE,
    description: message("template.iso3408About"),
    sheetName: "ISO 3408",
    columnWidths: [226, 104, 98, 84, 94, 96, 96, 76, 60],
    ...layout.finish("portrait"),
    blocks: blocks.map((block) => withAddresses(block, names)),
    firstInput: names.nominal_diameter,
  };
}

export const isoTemplate = isoSheet();
