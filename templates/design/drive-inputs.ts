import type { Input } from "./inputs";

export const counterweightInput: Input = {
  label: "Counterweight",
  unit: "kg",
  hint: "Balances the weight, and adds to the moved mass. Empty: none.",
};

/** What stands between the screw and a motor of either type. */
export const driveInputs: Input[] = [
  { label: "Friction torque", unit: "N·m", hint: "Of bearings, seals and preload, at the screw. Empty: 0." },
  { label: "Gear ratio", hint: "Turns of the motor for one of the screw. Empty: no gear." },
  { label: "Gear efficiency", unit: "%", hint: "Empty: 95 with a gear." },
  { label: "Gear inertia", unit: "kg·cm²", hint: "At the motor's shaft." },
  {
    label: "Extra inertia",
    unit: "kg·cm²",
    hint: "At the motor's shaft: coupling, pulleys, and screw beyond the free length.",
  },
  { label: "Inertia ratio", hint: "The most allowed of load to motor. Empty: 10." },
  {
    label: "Brake",
    choices: ["yes", "holds", "no"],
    hint: "Whether the motor has a brake. Holds: it also closes in every pause. Empty: yes where the load can drive.",
  },
  { label: "Brake safety", hint: "Empty: 1.5." },
];

export const precisionInputs: Input[] = [
  // The workbench refuses a name that a function has.
  {
    label: "Frequency",
    name: "natural_frequency",
    unit: "Hz",
    hint: "The least natural frequency. Empty: none asked.",
  },
  { label: "Accuracy", unit: "µm", hint: "The greatest position error. Empty: none asked." },
  {
    label: "Tolerance class",
    choices: ["IT1", "IT3", "IT5", "IT7", "IT10"],
    open: true,
    hint: "Of the screw's lead, for the position error.",
  },
  { label: "Temperature rise", unit: "K", hint: "The screw's warming, for the position error." },
];
