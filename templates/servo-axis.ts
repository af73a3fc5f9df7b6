import { message } from "../src/messages/message";
import { axisSheet } from "./design/axis-sheet";
import { carriageInputs, LIFTING_MOVES } from "./design/cycle";
import { counterweightInput, driveInputs, precisionInputs } from "./design/drive-inputs";
import { startingWith } from "./design/inputs";
import { ballScrewInputs } from "./design/screw-inputs";
import type { Template } from "./template";

const sheet = axisSheet({
  id: "servo-axis",
  title: message("template.servoAxis"),
  description: message("template.servoAxisAbout"),
  sheetName: "Servo axis",
  example: "The starting figures are from the ball-screw example in ATLANTA's catalog; we added the acceleration.",
  inputs: [
    ...carriageInputs,
    counterweightInput,
    ...startingWith(ballScrewInputs, { Maker: undefined, Family: undefined }),
    ...precisionInputs,
    { label: "Voltage", unit: "V", hint: "The drive's supply. Empty: the winding's own." },
    { label: "Drive current", unit: "A", hint: "The most that the drive gives. Empty: the winding's own." },
    ...startingWith(driveInputs, { Brake: "yes" }),
  ],
  moves: LIFTING_MOVES,
});

// Users' scripts set `phase_language`, as on the axis from its moves.
export const servoAxisTemplate: Template = {
  ...sheet,
  names: { ...sheet.names, phase_language: sheet.names!.language },
};
