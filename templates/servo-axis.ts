import { message } from "../src/messages/message";
import { addCycle, greatestMass } from "./design/cycle";
import { addInputs, type Input } from "./design/inputs";
import type { Layout } from "./design/layout";
import { ballScrewInputs } from "./design/screw-inputs";
import { finishSheet, startSheet, type About } from "./design/sheet";
import { addSizing, type SizingOptions } from "./design/sizing";
import { addField, addPartAndScrew, addVerdict, adviceOn, worseOf } from "./design/summary";
import type { Template } from "./template";

const about: About = {
  id: "servo-axis",
  title: message("template.servoAxis"),
  description: message("template.servoAxisAbout"),
  sheetName: "Servo axis",
  example:
    "The starting figures are from the ball-screw example in ATLANTA's catalog; we added the acceleration and the motor.",
};

const SCREW: SizingOptions = {
  prefix: "BALLSCREW",
  check: { heading: "Check of the ball screw" },
  fixedPart: "ATLANTA 84 32 332",
};

const MOTOR: SizingOptions = {
  prefix: "MOTOR",
  noun: "motor",
  // The working of the RMS torque has a term for every phase.
  check: { heading: "Check of the motor", room: 8, height: 80 },
  fixedPart: "Servomech BM 102 S 400 V",
};

/** A plain reference would turn an empty cell into 0. */
function repeat(cell: string): string {
  return `=IF(${cell}="","",${cell})`;
}

function motorInputs(layout: Layout, part: string): Input[] {
  return [
    { label: "Screw", formula: repeat(part), hint: "The chosen part, from above." },
    { label: "Length", formula: repeat(layout.names.length), unit: "mm", hint: "From above, for the screw's inertia." },
    { label: "Moved mass", formula: greatestMass(layout), unit: "kg", hint: "The greatest mass above." },
    { label: "Preload", formula: repeat(layout.names.preload), unit: "N", hint: "From above, for the nut's drag." },
    { label: "Language", formula: repeat(layout.names.language), hint: "From above." },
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
      value: "yes",
      choices: ["yes", "holds", "no"],
      hint: "Whether the motor has a brake. Holds: it also closes in every pause.",
    },
    { label: "Brake safety", hint: "Empty: 1.5." },
  ];
}

function servoAxisSheet(): Template {
  const { layout, resultRow } = startSheet(about, 3);
  const [part, motorRow] = [`B${resultRow}`, resultRow + 2];
  const design = addInputs(layout, "Design of the ball screw", ballScrewInputs);
  layout.pageStarts.push(layout.lastRow + 1);
  const spectrum = addCycle(layout);
  const nut = addSizing(layout, SCREW, { design, spectrum, part });

  layout.pageStarts.push(layout.lastRow + 1);
  const motorDesign = addInputs(layout, "Design of the motor", motorInputs(layout, part));
  const motor = addSizing(layout, MOTOR, { design: motorDesign, spectrum, part: `B${motorRow}` });

  const screw = addPartAndScrew(layout, resultRow, nut);
  addField(layout, motorRow, "Motor checked", motor.partFormula);
  const advice = `${adviceOn(nut, "ball screw", '"The ball screw passes."')}&" "&${adviceOn(motor, "motor", '"The motor passes."')}`;
  const verdict = addVerdict(layout, resultRow, motorRow, worseOf(nut, motor), advice);
  return finishSheet(about, layout, { ...nut.cells, screw, verdict, motor: motor.cells });
}

export const servoAxisTemplate = servoAxisSheet();
