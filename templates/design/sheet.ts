import { message, sentences, type Text } from "../../src/messages/message";
import type { Style } from "../../src/messages/write";
import type { DesignCells, Template } from "../template";
import { addInputs, addTitleBlock, type Input } from "./inputs";
import { COLUMN_WIDTHS, Layout } from "./layout";
import { addSizing, type SizingOptions } from "./sizing";
import { addPartAndScrew, addVerdict, adviceOn, verdictOf } from "./summary";

/** In pixels: four lines of advice. */
const RESULT_HEIGHT = 66;

export interface About extends Pick<Template, "id" | "title" | "description" | "sheetName"> {
  /** Where the starting figures come from. */
  example: Text;
  /** The sheet's language and units. Without it, English and metric. */
  style?: Style;
}

export interface DesignSheet extends About, SizingOptions {
  inputs: Input[];
  /** Adds the sections that give the spectrum, and returns its range. */
  addSpectrum?: (layout: Layout) => string;
}

/** A calculation sheet: title block, result, inputs, selection, and the check of one part. */
export function designSheet(sheet: DesignSheet): Template {
  const { layout, resultRow } = startSheet(sheet, 2);
  const design = addInputs(layout, message("sheetLayout.design"), sheet.inputs);
  const spectrum = sheet.addSpectrum?.(layout);

  const sizing = addSizing(layout, sheet, { design, spectrum, part: `B${resultRow}` });
  const screw = addPartAndScrew(layout, resultRow, sizing);
  const verdict = addVerdict(layout, resultRow, resultRow + 1, verdictOf(sizing), adviceOn(sizing));
  return finishSheet(sheet, layout, { ...sizing.cells, screw, verdict });
}

/** The title block, and rows for the result, which is filled in once the checks have their places. */
export function startSheet(
  { title, example, style }: About,
  resultRows: number,
): { layout: Layout; resultRow: number } {
  const layout = new Layout("I", style);
  addTitleBlock(layout, title, [sentences(message("sheetLayout.typeInYellow"), example)]);
  layout.heading(message("sheetLayout.result"));
  return { layout, resultRow: layout.take(resultRows, RESULT_HEIGHT / resultRows) };
}

export function finishSheet(
  { id, title, description, sheetName }: About,
  layout: Layout,
  cells: DesignCells,
): Template {
  const laidOut = layout.finish("portrait");
  return {
    id,
    title,
    description,
    sheetName,
    columnWidths: COLUMN_WIDTHS,
    ...laidOut,
    print: { ...laidOut.print, pageStarts: layout.pagesBySection(COLUMN_WIDTHS) },
    firstInput: `B${/\d+/.exec(cells.design)?.[0]}`,
    cells,
  };
}
