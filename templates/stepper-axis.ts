import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { axisSheet } from "./design/axis-sheet";
import { carriageInputs } from "./design/cycle";
import { counterweightInput, driveInputs } from "./design/drive-inputs";
import { startingWith } from "./design/inputs";
import { ballScrewInputs } from "./design/screw-inputs";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

const CURVE_SPEEDS = [150, 300, 600, 900, 1200];

export function stepperAxisSheet(style: Variant = {}): Template {
  return axisSheet({
    id: "stepper-axis",
    title: message("template.stepperAxis"),
    description: message("template.stepperAxisAbout"),
    sheetName: write(message("sheetName.stepperAxis"), style),
    style,
    example: exampleIn(message("sheetExample.stepper"), style),
    inputs: [
      ...startingWith([...carriageInputs, counterweightInput, ...ballScrewInputs], {
        Mass: 8,
        Inclination: 0,
        "Guide friction": 0.02,
        Length: 400,
        Mounting: "fixed-pinned",
        "Travel life": 1000,
        Maker: undefined,
        Family: undefined,
      }),
      { label: "Motor type", value: "stepper", choices: ["stepper", "servo"], hint: message("sheetHint.motorType") },
      { label: "Torque reserve", hint: message("sheetHint.torqueReserve"), rare: true },
      ...startingWith(driveInputs, { "Friction torque": 0.03, "Extra inertia": 0.05 }),
    ],
    moves: [
      ["Out", 300, 50, 50, 1, null, 0.5],
      ["Back", -300, 80, null, 2, null, 0.5],
    ],
    motors: {
      heading: message("sheetHeading.motors"),
      name: "motors",
      note: message("sheetNote.motors"),
      columns: [
        "Part",
        "Holding torque [N·m]",
        "Rotor inertia [kg·cm²]",
        "Step angle",
        ...CURVE_SPEEDS.map((speed) => `Torque at ${speed} [N·m]`),
      ],
      rows: [["Made-up example", 1.2, 0.3, 1.8, 1.0, 0.9, 0.65, 0.45, 0.3]],
      room: 3,
    },
  });
}

export const stepperAxisTemplate = stepperAxisSheet();
