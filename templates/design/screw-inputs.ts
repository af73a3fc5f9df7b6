import type { PartType } from "../../src/catalog/parts-table";
import { makersOf } from "../../src/catalog/tables";
import { message, type Text } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { MOUNTINGS, type Mounting } from "../../src/shaft/mounting";
import type { Input } from "./inputs";

export const MOUNTING_CHOICES: string[] = [...MOUNTINGS];

/** The hint of an input that has nothing to say but its default. */
export function ifEmpty(value: Text): Text {
  return message("sheetHint.ifEmpty", { value });
}

/** The screw as a shaft; by default as in both of ATLANTA's examples. */
export function shaftInputs(mounting: Mounting = "pinned-pinned", hint: Text = message("sheetHint.mounting")): Input[] {
  return [
    { label: "Length", value: 1000, unit: "mm", hint: message("sheetHint.length") },
    { label: "Mounting", value: mounting, choices: MOUNTING_CHOICES, hint },
    { label: "Load type", choices: ["compression", "tension"], hint: ifEmpty(term("compression")) },
    { label: "Buckling safety", hint: ifEmpty(4), rare: true },
  ];
}

export const handInput: Input = { label: "Hand", choices: ["right", "left"], hint: ifEmpty(term("right")), rare: true };

/** The built-in screws have metric leads, which no round figure in inches would match. */
export const leadInput: Input = {
  label: "Lead",
  unit: "mm",
  metric: true,
  hint: message("sheetHint.lead"),
  rare: true,
};

export const languageInput: Input = {
  label: "Language",
  choices: ["en", "de"],
  hint: message("sheetHint.language"),
  rare: true,
};

export const orientationInput: Input = {
  label: "Orientation",
  choices: ["vertical", "horizontal"],
  open: true,
  hint: message("sheetHint.orientation"),
};

export const guideFrictionInput: Input = {
  label: "Guide friction",
  hint: message("sheetHint.guideFriction"),
};

export const accelerationInput: Input = {
  label: "Acceleration",
  unit: "m/s²",
  hint: message("sheetHint.acceleration"),
  rare: true,
};

export const maxDiameterInput: Input = {
  label: "Max diameter",
  unit: "mm",
  hint: message("sheetHint.maxDiameter"),
  rare: true,
};

/** Where and how any screw drive serves. */
export const serviceInputs: Input[] = [
  { label: "Over people", choices: ["yes", "no"], hint: message("sheetHint.overPeople") },
  { label: "Side load", unit: "N", hint: message("sheetHint.sideLoad"), rare: true },
  { label: "Temperature", unit: "°C", hint: message("sheetHint.temperature"), rare: true },
];

export function makerInput(type: PartType): Input {
  return { label: "Maker", value: "ATLANTA", choices: makersOf(type), hint: message("sheetHint.maker") };
}

export function lifeInputs(kilometres: number): Input[] {
  return [
    { label: "Travel life", name: "life_km", value: kilometres, unit: "km", hint: message("sheetHint.travelLife") },
    { label: "Life hours", unit: "h", hint: message("sheetHint.lifeHours") },
    { label: "Utilisation", unit: "%", hint: message("sheetHint.utilisation"), rare: true },
    { label: "Reliability", unit: "%", hint: ifEmpty(90), rare: true },
    { label: "Shock", hint: message("sheetHint.shock"), rare: true },
    { label: "Static safety", hint: ifEmpty(2), rare: true },
  ];
}

/** ATLANTA's ball-screw example, without its loads. */
export const ballScrewInputs: Input[] = [
  ...shaftInputs(),
  ...lifeInputs(336),
  ...serviceInputs,
  { label: "Nut type", choices: ["single", "double", "driven"], hint: message("sheetHint.any"), rare: true },
  { label: "Preload", unit: "N", hint: message("sheetHint.preload"), rare: true },
  { label: "Lubrication", choices: ["grease", "oil"], hint: ifEmpty(term("grease")), rare: true },
  {
    label: "End bearing",
    choices: ["ZARF", "ZARN", "ZKLN", "ZKLF", "BK", "EK", "FK", "own"],
    open: true,
    hint: message("sheetHint.endBearing"),
    rare: true,
  },
  { label: "Stiffness", unit: "N/µm", hint: message("sheetHint.stiffness"), rare: true },
  { label: "Bearing stiffness", unit: "N/µm", hint: message("sheetHint.bearingStiffness"), rare: true },
  { ...leadInput, hint: message("sheetHint.leadForSpeeds"), rare: false },
  maxDiameterInput,
  handInput,
  makerInput("ball nut"),
  { label: "Family", value: "form B", hint: message("sheetHint.family"), rare: true },
  languageInput,
];
