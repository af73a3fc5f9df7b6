import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { startingWith } from "./design/inputs";
import { jackInputs } from "./design/jack-inputs";
import { designSheet } from "./design/sheet";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

/** In pixels. Lower than on the other sheets, so that the fifteen common inputs fit on one screen. */
const INPUT_HEIGHT = 18;

export function fourPointLiftSheet(style: Variant = {}): Template {
  const sheet = designSheet({
    id: "four-point-lift",
    title: message("template.fourPointLift"),
    description: message("template.fourPointLiftAbout"),
    sheetName: write(message("sheetName.fourPointLift"), style),
    style,
    prefix: "JACK",
    check: { call: "JACK.SYSTEM", heading: message("sheetHeading.systemCheck") },
    example: exampleIn(message("sheetExample.fourPointLift"), style),
    inputs: [
      { label: "Mass", value: 2000, unit: "kg", hint: message("sheetHint.wholeMass") },
      { label: "Jacks", value: 4, hint: message("sheetHint.jacks") },
      { label: "Load share", value: 35, unit: "%", hint: message("sheetHint.loadShare") },
      { label: "Layout", value: "H", choices: ["line", "centre", "H"], hint: message("sheetHint.layout") },
      { label: "Shaft efficiency", unit: "%", hint: message("sheetHint.shaftEfficiency"), rare: true },
      { label: "Bevel efficiency", unit: "%", hint: message("sheetHint.bevelEfficiency"), rare: true },
      { label: "Bevel ratio", hint: message("sheetHint.bevelRatio"), rare: true },
      { label: "Shaft torque", value: 60, unit: "N·m", hint: message("sheetHint.shaftTorque") },
      { label: "Motor reserve", hint: message("sheetHint.motorReserve"), rare: true },
      ...startingWith(jackInputs, { "Brake torque": 20 }),
    ],
  });
  return { ...sheet, blocks: [...sheet.blocks, { at: sheet.cells!.design, height: INPUT_HEIGHT }] };
}

export const fourPointLiftTemplate = fourPointLiftSheet();
