import { message } from "../../src/messages/message";
import type { Input } from "../design/inputs";
import type { Layout } from "../design/layout";
import { MOUNTING_CHOICES } from "../design/screw-inputs";
import { wordIn } from "../variant";

export interface IsoInput extends Input {
  name: string;
  /** Without it, a number above 0 is required. A word is left to the functions, which name a wrong one. */
  kind?: "optional" | "share" | "safety" | "word";
}

export const nutInputs: IsoInput[] = [
  { name: "nominal_diameter", label: "Nominal diameter", value: 50, unit: "mm" },
  { name: "outer_diameter", label: "Outer diameter of the screw", value: 48, unit: "mm" },
  { name: "root_diameter", label: "Root diameter", value: 40.8, unit: "mm", hint: message("isoNote.rootDiameter") },
  {
    name: "pitch_diameter",
    label: "Pitch diameter",
    value: 48.5,
    unit: "mm",
    hint: message("isoNote.pitchDiameter"),
  },
  { name: "lead", label: "Lead", value: 20, unit: "mm" },
  { name: "ball", label: "Ball diameter", value: 7.5, unit: "mm", hint: message("isoNote.ball") },
  { name: "turns", label: "Loaded turns", value: 4, hint: message("isoNote.turns") },
  { name: "conformity", label: "Conformity", value: 0.53, hint: message("isoNote.conformity") },
  {
    name: "hardness",
    label: "Hardness of the raceways",
    value: 720,
    unit: "HV",
    hint: message("isoNote.hardness"),
  },
  {
    name: "melt_factor",
    label: "Melt factor",
    value: 1.44,
    hint: message("isoNote.meltFactor"),
  },
  { name: "tolerance_class", label: "Tolerance class", value: 5, hint: message("isoNote.toleranceClass") },
  { name: "nut_diameter", label: "Outer diameter of the nut", value: 75, unit: "mm" },
  {
    name: "unloaded_turns",
    label: "Unloaded part of a turn",
    value: 0.3,
    kind: "optional",
    hint: message("isoNote.unloadedTurns"),
  },
  { name: "nut_length", label: "Length of the nut", value: 110, unit: "mm" },
  {
    name: "preload_share",
    label: "Preload",
    value: 0.05,
    kind: "share",
    hint: message("isoNote.preloadShare"),
  },
  {
    name: "yield_strength",
    label: "Yield strength of the core",
    value: 400,
    unit: "N/mm²",
    hint: message("isoNote.yieldStrength"),
  },
  {
    name: "friction_angle",
    label: "Friction angle",
    value: 0.2,
    unit: "degrees",
    hint: message("isoNote.frictionAngle"),
  },
  {
    name: "speed_factor",
    label: "Speed factor of the ball return",
    kind: "optional",
    unit: "mm/min",
    hint: message("isoNote.speedFactor"),
  },
];

export const axisInputs: IsoInput[] = [
  {
    name: "length",
    label: "Unsupported length",
    value: 2065,
    unit: "mm",
    hint: message("isoNote.length"),
  },
  {
    name: "mounting",
    label: "Mounting",
    value: "fixed-fixed",
    kind: "word",
    choices: MOUNTING_CHOICES,
    hint: message("isoNote.mounting"),
  },
  {
    name: "buckling_mounting",
    label: "Mounting for buckling",
    value: "fixed-fixed",
    kind: "word",
    choices: MOUNTING_CHOICES,
    hint: message("isoNote.bucklingMounting"),
  },
  { name: "screw_length", label: "Whole length of the screw", value: 2250, unit: "mm" },
  {
    name: "temperature_rise",
    label: "Temperature rise",
    value: 5,
    unit: "K",
    hint: message("isoNote.temperatureRise"),
  },
  {
    name: "utilisation",
    label: "Utilisation",
    value: 1,
    kind: "share",
    hint: message("isoNote.utilisation"),
  },
];

export const requirementInputs: IsoInput[] = [
  {
    name: "life_hours",
    label: "Required life",
    value: 20000,
    kind: "optional",
    unit: "h",
    hint: message("isoNote.lifeHours"),
  },
  { name: "reliability", label: "Reliability", value: 0.95, kind: "share", hint: message("isoNote.reliability") },
  { name: "static_safety", label: "Static safety", value: 2, kind: "safety" },
  {
    name: "buckling_safety",
    label: "Buckling safety",
    value: 2,
    kind: "safety",
    hint: message("isoNote.bucklingSafety"),
  },
  { name: "stretch_safety", label: "Safety on the stretching force", value: 1.5 },
  {
    name: "stiffness",
    label: "Required stiffness",
    kind: "optional",
    unit: "N/µm",
    hint: message("isoNote.stiffness"),
  },
];

/** A formula that gives the input's label where it is wrong, and otherwise no text. */
export function faultOf({ name, label: english, kind }: IsoInput, layout: Layout): string {
  const label = wordIn(english, layout.style);
  const cell = `{${name}}`;
  const positive = `AND(ISNUMBER(${cell}),${cell}>0)`;
  const [test, wanted] = {
    number: [positive, message("isoSheet.wantsNumber", { label })],
    optional: [`OR(ISBLANK(${cell}),${positive})`, message("isoSheet.wantsOptional", { label })],
    share: [`AND(${positive},${cell}<=1)`, message("isoSheet.wantsShare", { label })],
    safety: [`AND(ISNUMBER(${cell}),${cell}>=1)`, message("isoSheet.wantsSafety", { label })],
    word: [`NOT(ISBLANK(${cell}))`, message("isoSheet.wantsChoice", { label })],
  }[kind ?? "number"];
  return `IF(${test},"","${layout.write(wanted)} ")`;
}
