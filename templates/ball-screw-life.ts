import { message } from "../src/messages/message";
import { spectrumCells, spectrumTemplate } from "./spectrum";
import type { Template } from "./template";

export const ballScrewLifeExample: Template = {
  ...spectrumTemplate,
  id: "ball-screw-life",
  title: message("template.ballScrewLife"),
  description: message("template.ballScrewLifeAbout"),
  sheetName: "Ball-screw life",
  firstInput: "B16",
  blocks: [
    ...spectrumTemplate.blocks,
    { at: spectrumCells.rating, values: [[98400]] },
    {
      at: spectrumCells.phases,
      values: [
        ["Phase 1", 7500, 1200, 25],
        ["Phase 2", 25000, 60, 40],
        ["Phase 3", 18000, 150, 35],
      ],
    },
    {
      at: "A29:D29",
      values: [["The starting figures are from the life example in Kammerer's catalog."]],
      style: "note",
      merge: true,
    },
  ],
};
