import { message } from "../../src/messages/message";
import type { Input } from "./inputs";
import { ifEmpty } from "./screw-inputs";

export const counterweightInput: Input = {
  label: "Counterweight",
  unit: "kg",
  hint: message("sheetHint.counterweight"),
  rare: true,
};

/** What stands between the screw and a motor of either type. */
export const driveInputs: Input[] = [
  { label: "Friction torque", unit: "N·m", hint: message("sheetHint.frictionTorque"), rare: true },
  { label: "Gear ratio", hint: message("sheetHint.gearRatio"), rare: true },
  { label: "Gear efficiency", unit: "%", hint: message("sheetHint.gearEfficiency"), rare: true },
  { label: "Gear inertia", unit: "kg·cm²", hint: message("sheetHint.gearInertia"), rare: true },
  { label: "Extra inertia", unit: "kg·cm²", hint: message("sheetHint.extraInertia"), rare: true },
  { label: "Inertia ratio", hint: message("sheetHint.inertiaRatio"), rare: true },
  {
    label: "Brake",
    choices: ["yes", "holds", "no"],
    hint: message("sheetHint.brake"),
    rare: true,
  },
  { label: "Brake safety", hint: ifEmpty(1.5), rare: true },
];

export const precisionInputs: Input[] = [
  { label: "Frequency", unit: "Hz", hint: message("sheetHint.frequency"), rare: true },
  { label: "Accuracy", unit: "µm", hint: message("sheetHint.accuracy"), rare: true },
  {
    label: "Tolerance class",
    choices: ["IT1", "IT3", "IT5", "IT7", "IT10"],
    open: true,
    hint: message("sheetHint.toleranceClass"),
    rare: true,
  },
  { label: "Temperature rise", unit: "K", hint: message("sheetHint.temperatureRise"), rare: true },
];
