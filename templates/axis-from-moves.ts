import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { addCycle } from "./design/cycle";
import { ballScrewInputs } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

export function axisFromMovesSheet(style: Variant = {}): Template {
  return designSheet({
    id: "axis-from-moves",
    title: message("template.axisFromMoves"),
    description: message("template.axisFromMovesAbout"),
    sheetName: write(message("sheetName.axisFromMoves"), style),
    style,
    prefix: "BALLSCREW",
    example: exampleIn(message("sheetExample.moves"), style),
    inputs: ballScrewInputs,
    addSpectrum: addCycle,
    fixedPart: "ATLANTA 84 32 332",
  });
}

export const axisFromMovesTemplate = axisFromMovesSheet();
