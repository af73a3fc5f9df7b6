import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { byShareSheet, spectrumCells } from "./spectrum";
import type { Template } from "./template";
import { exampleIn, figureIn, type Variant } from "./variant";

export function ballScrewLifeSheet(style: Variant = {}): Template {
  const blank = byShareSheet(style);
  const force = (newtons: number): number => figureIn(newtons, "N", style);
  const example = exampleIn(message("sheetExample.life"), style);
  return {
    ...blank,
    id: "ball-screw-life",
    title: message("template.ballScrewLife"),
    description: message("template.ballScrewLifeAbout"),
    sheetName: write(message("sheetName.ballScrewLife"), style),
    firstInput: "B16",
    blocks: [
      ...blank.blocks,
      { at: spectrumCells.rating, values: [[force(98400)]] },
      {
        at: spectrumCells.phases,
        values: [
          ["Phase 1", force(7500), 1200, 25],
          ["Phase 2", force(25000), 60, 40],
          ["Phase 3", force(18000), 150, 35],
        ],
      },
      { at: "A29:D29", values: [[write(example, style)]], style: "note", merge: true },
    ],
  };
}

export const ballScrewLifeExample = ballScrewLifeSheet();
