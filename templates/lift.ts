import { message } from "../src/messages/message";
import { handInput, languageInput, leadInput, makerInput, shaftInputs } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";

export const liftTemplate = designSheet({
  id: "lift",
  title: message("template.lift"),
  description: message("template.liftAbout"),
  sheetName: "Lift",
  prefix: "TR",
  example: "The starting figures are from the trapezoidal-screw example in ATLANTA's catalog.",
  inputs: [
    { label: "Mass", value: 500, unit: "kg", hint: "All that this screw lifts." },
    { label: "Stroke", value: 700, unit: "mm" },
    { label: "Stroke time", value: 12, unit: "s", hint: "For one stroke, one way." },
    { label: "Duty cycle", value: 15, unit: "%", hint: "Share of the time in which the screw turns." },
    ...shaftInputs(),
    {
      label: "Self-locking",
      choices: ["no", "static", "dynamic"],
      hint: "Static: holds the load at rest. Dynamic: also stops it.",
    },
    { label: "Lubrication", choices: ["grease", "oil", "dry"], hint: "Empty: grease." },
    { label: "Nut material", choices: ["Rg7", "CuSn12", "grey iron", "plastic"], hint: "Empty: any material." },
    { label: "Screw material", choices: ["carbon steel", "stainless steel"], hint: "Empty: carbon steel." },
    leadInput,
    handInput,
    makerInput("trapezoidal nut"),
    { label: "Rules", choices: ["maker", "strict"], hint: "Empty: each part by its own maker's rules." },
    languageInput,
  ],
});
