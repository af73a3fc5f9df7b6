import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { addInputs, addTitleBlock } from "../design/inputs";
import { Layout } from "../design/layout";
import type { Block, Template } from "../template";
import type { Figure, Limit } from "./figure";
import { axisInputs, faultOf, nutInputs, requirementInputs } from "./inputs";
import { life, ratings } from "./life-figures";
import { addPhases, PHASES_FAULT } from "./phases";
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
const DIAMETERS_FAULT =
  "IF(AND({root_diameter}<{outer_diameter},{root_diameter}<{pitch_diameter},{outer_diameter}<{nut_diameter})," +
  '"","The root must be thinner than the outer and pitch diameters, and the screw thinner than the nut. ")';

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
    { at: `A${row}`, values: [[label]], style: "label" },
    { at: `B${row}`, formula: guarded(formula), style: "result", numberFormat },
    { at: `C${row}`, values: [[unit ?? null]], style: "unit" },
    { at: `F${row}:I${row}`, values: [[note ?? null]], style: "note", merge: true },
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
  const faults = [...Object.values(INPUTS).flat().map(faultOf), DIAMETERS_FAULT, PHASES_FAULT];
  const advice =
    '=IF({input_faults}<>"","Correct these inputs:",IF({verdict}="ERROR","Select the first error cell below to read why.",' +
    'IF({verdict}="FAIL","A limit is not kept. The figures below show which.",' +
    'IF({verdict}="OK","Every limit is kept.","No limit is broken, but one is missing. Give "&' +
    'IF(ISBLANK({life_hours}),"the required life.","the speed factor of the ball return.")))))';
  layout.add(
    {
      at: `A${row}:A${row + 1}`,
      formula: `=IF(${incomplete},"ERROR",IF(${any("FAIL")},"FAIL",IF(${any("OPEN")},"OPEN","OK")))`,
      style: "verdict",
      merge: true,
    },
    { at: `B${row}:I${row}`, formula: advice, style: "label", merge: true },
    { at: `B${row + 1}:I${row + 1}`, formula: `=${faults.join("&")}`, style: "label", merge: true },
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

function isoSheet(): Template {
  const layout = new Layout();
  addTitleBlock(layout, write(TITLE), [
    "Type plain numbers in the yellow cells. The starting figures are from the ISO 3408 example in Kammerer's catalog.",
    "Ratings and nut stiffness were checked against Kammerer's figures, not against the text of the standard.",
  ]);
  layout.heading("Result");
  const resultRow = layout.take(2, 22);

  for (const [heading, inputs] of Object.entries(INPUTS)) {
    addInputs(layout, heading, inputs);
    for (const { name, kind } of inputs)
      if (kind === "share") layout.add({ at: layout.names[name], numberFormat: "0.0%" });
  }
  layout.pageStarts.push(layout.lastRow + 1);
  addPhases(layout);

  const firstFigure = layout.lastRow + 1;
  for (const [heading, figures] of Object.entries(SECTIONS)) {
    const row = layout.heading(heading);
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
