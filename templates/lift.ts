import { message } from "../src/messages/message";
import { term, write } from "../src/messages/write";
import {
  accelerationInput,
  guideFrictionInput,
  handInput,
  ifEmpty,
  languageInput,
  leadInput,
  makerInput,
  maxDiameterInput,
  orientationInput,
  serviceInputs,
  shaftInputs,
} from "./design/screw-inputs";
import { designSheet } from "./design/sheet";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

export function liftSheet(style: Variant = {}): Template {
  return designSheet({
    id: "lift",
    title: message("template.lift"),
    description: message("template.liftAbout"),
    sheetName: write(message("sheetName.lift"), style),
    style,
    prefix: "TR",
    example: exampleIn(message("sheetExample.lift"), style),
    inputs: [
      { label: "Mass", value: 500, unit: "kg", hint: message("sheetHint.liftedMass") },
      { label: "Stroke", value: 700, unit: "mm" },
      { label: "Stroke time", value: 12, unit: "s", hint: message("sheetHint.strokeTime") },
      { label: "Duty cycle", value: 15, unit: "%", hint: message("sheetHint.dutyCycle") },
      ...shaftInputs(),
      { ...orientationInput, rare: true },
      { ...guideFrictionInput, rare: true },
      accelerationInput,
      { label: "Self-locking", choices: ["no", "static", "dynamic"], hint: message("sheetHint.selfLocking") },
      ...serviceInputs,
      { label: "Lubrication", choices: ["grease", "oil", "dry"], hint: ifEmpty(term("grease")), rare: true },
      { label: "Nut material", choices: ["Rg7", "CuSn12", "grey iron", "plastic"], hint: message("sheetHint.any") },
      {
        label: "Screw material",
        choices: ["carbon steel", "stainless steel"],
        hint: message("sheetHint.screwMaterial"),
        rare: true,
      },
      leadInput,
      maxDiameterInput,
      handInput,
      makerInput("trapezoidal nut"),
      { label: "Rules", choices: ["maker", "strict"], hint: message("sheetHint.rules"), rare: true },
      languageInput,
    ],
  });
}

export const liftTemplate = liftSheet();
