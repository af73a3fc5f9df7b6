import { message } from "../src/messages/message";
import { addCycle } from "./design/cycle";
import { ballScrewInputs } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";

export const axisFromMovesTemplate = designSheet({
  id: "axis-from-moves",
  title: message("template.axisFromMoves"),
  description: message("template.axisFromMovesAbout"),
  sheetName: "Axis from moves",
  prefix: "BALLSCREW",
  example: "The starting figures are from the ball-screw example in ATLANTA's catalog; we added the acceleration.",
  inputs: ballScrewInputs,
  addSpectrum: addCycle,
  fixedPart: "ATLANTA 84 32 332",
});
