import { message } from "../src/messages/message";
import { jackInputs } from "./design/jack-inputs";
import { designSheet } from "./design/sheet";

export const fourPointLiftTemplate = designSheet({
  id: "four-point-lift",
  title: message("template.fourPointLift"),
  description: message("template.fourPointLiftAbout"),
  sheetName: "Four-point lift",
  prefix: "JACK",
  check: { call: "JACK.SYSTEM", heading: "Check of the most loaded jack, the shafts and the motor", room: 35 },
  example: "The starting figures are our own. Replace those of the shafts and bevel gears with their maker's.",
  inputs: [
    { label: "Mass", value: 2000, unit: "kg", hint: "Of the whole lift: platform and load." },
    { label: "Jacks", value: 4, hint: "2 to 8." },
    {
      label: "Load share",
      value: 35,
      unit: "%",
      hint: "Of the whole load, on the most loaded jack. Empty: 125 / jacks.",
    },
    {
      label: "Layout",
      value: "H",
      choices: ["line", "centre", "H"],
      hint: "Line: motor at one end. Centre: one bevel gear feeds two lines. H: three bevel gears feed four lines.",
    },
    { label: "Shaft efficiency", unit: "%", hint: "Of each connecting shaft. Empty: 98." },
    { label: "Bevel efficiency", unit: "%", hint: "Of each bevel gear. Empty: 95." },
    { label: "Bevel ratio", hint: "Of the bevel gear at the motor. Empty: 1." },
    {
      label: "Shaft torque",
      value: 60,
      unit: "N·m",
      hint: "The most that a shaft may carry. Empty: the shafts are not judged.",
    },
    { label: "Motor reserve", hint: "Factor on the motor's power. Empty: 1.3." },
    ...jackInputs.map((input) =>
      input.label === "Brake torque"
        ? {
            ...input,
            value: 20,
            hint: "What the motor's brake holds. Ball-screw jacks do not hold their load without one.",
          }
        : input,
    ),
  ],
});
