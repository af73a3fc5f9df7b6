import { message } from "../../src/messages/message";
import type { Input } from "./inputs";
import { accelerationInput, languageInput, leadInput, lifeInputs, serviceInputs, shaftInputs } from "./screw-inputs";

/** What a jack sheet asks after its load. Length and mounting are those of Servomech's first buckling example. */
export const jackInputs: Input[] = [
  { label: "Feed", value: 10, unit: "mm/s", hint: message("sheetHint.liftingSpeed") },
  { label: "Stroke", value: 800, unit: "mm" },
  { label: "Duty cycle", value: 20, unit: "%", hint: message("sheetHint.dutyCycle") },
  ...shaftInputs("fixed-free", message("sheetHint.eulerCases")).map((input) => ({ ...input, rare: true })),
  ...lifeInputs(50).map((input) => ({ ...input, rare: true })),
  ...serviceInputs,
  accelerationInput,
  { label: "Family", value: "MA", choices: ["MA", "SJ", "HS"], hint: message("sheetHint.jackFamily") },
  { label: "Model", value: "A", choices: ["A", "B"], hint: message("sheetHint.jackModel") },
  { label: "Ratio", choices: ["RV", "RN", "RL"], open: true, hint: message("sheetHint.jackRatio"), rare: true },
  leadInput,
  { label: "Brake torque", value: 10, unit: "N·m", hint: message("sheetHint.brakeTorque") },
  languageInput,
];
