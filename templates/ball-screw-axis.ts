import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { addInputTable } from "./design/inputs";
import { ballScrewInputs, guideFrictionInput, orientationInput } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

export function ballScrewAxisSheet(style: Variant = {}): Template {
  return designSheet({
    id: "ball-screw-axis",
    title: message("template.ballScrewAxis"),
    description: message("template.ballScrewAxisAbout"),
    sheetName: write(message("sheetName.ballScrewAxis"), style),
    style,
    prefix: "BALLSCREW",
    example: exampleIn(message("sheetExample.ballScrew"), style),
    inputs: [orientationInput, { ...guideFrictionInput, rare: true }, ...ballScrewInputs],
    addSpectrum: (layout) =>
      addInputTable(layout, {
        heading: message("sheetHeading.spectrum"),
        name: "spectrum",
        note: message("sheetNote.spectrum"),
        columns: [
          "Phase",
          ["Mass [kg]", "Force [N]"],
          ["Feed [mm/s]", "Speed [1/min]"],
          ["Time [s]", "Time share [%]"],
        ],
        rows: [
          ["Heavy stroke", 600, 100, 7],
          ["Pause", 0, 0, 30],
          ["Light stroke", 350, 100, 7],
          ["Pause", 0, 0, 76],
        ],
        room: 10,
      }),
  });
}

export const ballScrewAxisTemplate = ballScrewAxisSheet();
