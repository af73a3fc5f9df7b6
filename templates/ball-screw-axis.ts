import { message } from "../src/messages/message";
import { addInputTable } from "./design/inputs";
import { ballScrewInputs } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";

export const ballScrewAxisTemplate = designSheet({
  id: "ball-screw-axis",
  title: message("template.ballScrewAxis"),
  description: message("template.ballScrewAxisAbout"),
  sheetName: "Ball-screw axis",
  prefix: "BALLSCREW",
  example: "The starting figures are from the ball-screw example in ATLANTA's catalog.",
  inputs: ballScrewInputs,
  addSpectrum: (layout) =>
    addInputTable(layout, {
      heading: "Load spectrum",
      name: "spectrum",
      note: "One row a phase, pauses too. A load's sign is its direction. A header's drop-down changes what its column means.",
      columns: ["Phase", ["Mass [kg]", "Force [N]"], ["Feed [mm/s]", "Speed [1/min]"], ["Time [s]", "Time share [%]"]],
      rows: [
        ["Heavy stroke", 600, 100, 7],
        ["Pause", 0, 0, 30],
        ["Light stroke", 350, 100, 7],
        ["Pause", 0, 0, 76],
      ],
      room: 10,
    }),
});
