import { message } from "../src/messages/message";
import { axisSheet } from "./design/axis-sheet";
import { carriageInputs } from "./design/cycle";
import { counterweightInput, driveInputs } from "./design/drive-inputs";
import { startingWith } from "./design/inputs";
import { ballScrewInputs } from "./design/screw-inputs";

const CURVE_SPEEDS = [150, 300, 600, 900, 1200];

export const stepperAxisTemplate = axisSheet({
  id: "stepper-axis",
  title: message("template.stepperAxis"),
  description: message("template.stepperAxisAbout"),
  sheetName: "Stepper axis",
  example: "The starting figures are our own, and the motor is made up: overwrite it under Your motors.",
  inputs: [
    ...startingWith([...carriageInputs, counterweightInput, ...ballScrewInputs], {
      Mass: 8,
      Inclination: 0,
      "Guide friction": 0.02,
      Length: 400,
      Mounting: "fixed-pinned",
      "Life km": 1000,
      Maker: undefined,
      Family: undefined,
    }),
    { label: "Motor type", value: "stepper", choices: ["stepper", "servo"], hint: "Stepper: only your motors below." },
    { label: "Torque reserve", hint: "The curve's torque over the torque that is needed. Empty: 2." },
    ...startingWith(driveInputs, { "Friction torque": 0.03, "Extra inertia": 0.05 }),
  ],
  moves: [
    ["Out", 300, 50, 50, 1, null, 0.5],
    ["Back", -300, 80, null, 2, null, 0.5],
  ],
  motors: {
    heading: "Your motors: the first is a made-up example to overwrite",
    name: "motors",
    note: "One row a motor. Torque at 300 is the curve's torque in N·m at 300 1/min, with your driver, voltage and current. Change the speeds to suit.",
    columns: [
      "Part",
      "Holding torque [N·m]",
      "Rotor inertia [kg·cm²]",
      "Step angle",
      ...CURVE_SPEEDS.map((speed) => `Torque at ${speed}`),
    ],
    rows: [["Made-up example", 1.2, 0.3, 1.8, 1.0, 0.9, 0.65, 0.45, 0.3]],
    room: 3,
  },
});
