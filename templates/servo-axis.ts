import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { axisSheet } from "./design/axis-sheet";
import { carriageInputs, LIFTING_MOVES } from "./design/cycle";
import { counterweightInput, driveInputs, precisionInputs } from "./design/drive-inputs";
import { startingWith } from "./design/inputs";
import { ballScrewInputs } from "./design/screw-inputs";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

export function servoAxisSheet(style: Variant = {}): Template {
  const sheet = axisSheet({
    id: "servo-axis",
    title: message("template.servoAxis"),
    description: message("template.servoAxisAbout"),
    sheetName: write(message("sheetName.servoAxis"), style),
    style,
    example: exampleIn(message("sheetExample.moves"), style),
    inputs: [
      ...carriageInputs,
      counterweightInput,
      ...startingWith(ballScrewInputs, { Maker: undefined, Family: undefined }),
      ...precisionInputs,
      { label: "Voltage", unit: "V", hint: message("sheetHint.voltage") },
      { label: "Drive current", unit: "A", hint: message("sheetHint.driveCurrent"), rare: true },
      ...startingWith(driveInputs, { Brake: "yes" }),
    ],
    moves: LIFTING_MOVES,
  });
  // Users' scripts set `phase_language`, as on the axis from its moves.
  return { ...sheet, names: { ...sheet.names, phase_language: sheet.names!.language } };
}

export const servoAxisTemplate = servoAxisSheet();
