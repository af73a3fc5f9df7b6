import type { PartType } from "../../src/catalog/parts-table";
import { makersOf } from "../../src/catalog/tables";
import { MOUNTINGS, type Mounting } from "../../src/shaft/mounting";
import type { Input } from "./inputs";

export const MOUNTING_CHOICES: string[] = [...MOUNTINGS];

/** The screw as a shaft; by default as in both of ATLANTA's examples. */
export function shaftInputs(mounting: Mounting = "pinned-pinned", hint = "How the two ends are held."): Input[] {
  return [
    { label: "Length", value: 1000, unit: "mm", hint: "Free length of the screw, for buckling and critical speed." },
    { label: "Mounting", value: mounting, choices: MOUNTING_CHOICES, hint },
    { label: "Load type", choices: ["compression", "tension"], hint: "Empty: compression." },
    { label: "Buckling safety", hint: "Empty: 4." },
  ];
}

export const handInput: Input = { label: "Hand", choices: ["right", "left"], hint: "Empty: right." };
export const leadInput: Input = { label: "Lead", unit: "mm", hint: "Empty: any lead." };

export const languageInput: Input = {
  label: "Language",
  choices: ["en", "de"],
  hint: "Of the check's Working: English or German.",
};

export function makerInput(type: PartType): Input {
  return { label: "Maker", value: "ATLANTA", choices: makersOf(type), hint: "Empty: all makers." };
}

export const lifeInputs: Input[] = [
  { label: "Life hours", unit: "h", hint: "Required life as hours of the machine." },
  { label: "Utilisation", unit: "%", hint: "Share of those hours in which the cycle runs. Empty: 100." },
  { label: "Reliability", unit: "%", hint: "Empty: 90." },
  { label: "Shock", hint: "Factor on the load. Empty: 1." },
];

/** ATLANTA's ball-screw example, without its loads. */
export const ballScrewInputs: Input[] = [
  ...shaftInputs(),
  { label: "Life km", value: 336, unit: "km", hint: "Required life as travel of the nut." },
  ...lifeInputs,
  { label: "Preload", unit: "N", hint: "Empty: none, or for a double nut 10 % of its dynamic rating." },
  { label: "Static safety", hint: "Empty: 2." },
  { label: "Lubrication", choices: ["grease", "oil"], hint: "Empty: grease." },
  {
    label: "End bearing",
    choices: ["ZARF", "ZARN", "ZKLN", "ZKLF", "BK", "EK", "FK", "own"],
    open: true,
    hint: "A series, a support such as THK BK12, or your own.",
  },
  { label: "Stiffness", unit: "N/µm", hint: "The least wanted of screw, nut and bearing together. Empty: none asked." },
  { label: "Bearing stiffness", unit: "N/µm", hint: "Empty: that of the chosen end bearing." },
  { ...leadInput, hint: "Empty: any lead. Needed where speeds are in 1/min." },
  handInput,
  makerInput("ball nut"),
  {
    label: "Family",
    value: "form B",
    hint: "A nut family, such as form B or EFM. Empty it when you change the maker.",
  },
  languageInput,
];
