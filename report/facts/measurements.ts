import { asDiameter, asLead, asLength } from "../../functions/cells/arguments";
import {
  asCompensation,
  asDeflection,
  asNominalTorque,
  asScrewType,
  asTestPreload,
  asTorques,
  asWantedStiffness,
} from "../../functions/cells/inspection/measurements";
import { asGrade, asToleranceClass } from "../../functions/cells/inspection/tolerance-class";
import { asTravel } from "../../functions/cells/inspection/travel";
import type { TravelPoint } from "../../src/ballscrew/acceptance/travel";
import type { Calculation } from "../../src/design/calculation";
import { joined, message, present, type Absent, type Text } from "../../src/messages/message";
import { quantity, type Unit } from "../../src/messages/quantity";
import { term } from "../../src/messages/write";
import type { Facts, FactTable, ReportedCall, StatedInput } from "./facts";
import { accepted } from "./inputs";
import { greatest, least, summaryTable, tableOf } from "./load-tables";
import { misprintsOf } from "./sources";

type Arguments = ReportedCall["args"];

/** The readings are the evidence, so they get a page of their own before they are summarised. */
const MOST_READINGS = 40;

function stated(label: Text, value: number | undefined, unit: Unit): StatedInput | Absent {
  return value !== undefined && { label, value: quantity(value, unit) };
}

function measured(kind: Text, calculation: Calculation, inputs: (StatedInput | Absent)[], tables: FactTable[]): Facts {
  return {
    calculation,
    kind,
    parts: [],
    inputs: present(inputs),
    tables,
    editions: [{ maker: "Kammerer", source: message("catalogEdition.iso") }],
    misprints: misprintsOf([], calculation),
    notChecked: [message("notChecked.otherTests"), message("notChecked.uncertainty"), message("notChecked.isoText")],
  };
}

function travelTable(points: readonly TravelPoint[]): FactTable {
  const title = message("testReading.title");
  if (points.length > MOST_READINGS)
    return summaryTable(title, points.length, [
      [
        message("testReading.from"),
        quantity(
          least(points, ({ nominal }) => nominal),
          "mm",
        ),
      ],
      [
        message("testReading.to"),
        quantity(
          greatest(points, ({ nominal }) => nominal),
          "mm",
        ),
      ],
      [
        message("testReading.lowest"),
        quantity(
          least(points, ({ deviation }) => deviation),
          "µm",
        ),
      ],
      [
        message("testReading.highest"),
        quantity(
          greatest(points, ({ deviation }) => deviation),
          "µm",
        ),
      ],
    ]);
  return tableOf(title, points, [
    points.some(({ run, direction }) => run !== points[0].run || direction !== points[0].direction) && [
      message("testReading.run"),
      ({ run, direction }) => joined([run, direction && message(`testReading.${direction}`)]),
    ],
    [message("testReading.nominal"), ({ nominal }) => quantity(nominal, "mm")],
    [message("testReading.deviation"), ({ deviation }) => quantity(deviation, "µm")],
  ]);
}

export function inspectionFacts(
  [measurements, toleranceClass, type, compensation, lead]: Arguments,
  calculation: Calculation,
): Facts {
  const grade = accepted(asGrade({ class: toleranceClass }));
  const screwType = accepted(asScrewType.optional({ type })) ?? grade.type;
  const inputs = [
    stated(term("tolerance class"), grade.toleranceClass, ""),
    screwType && { label: message("testReading.type"), value: screwType },
    stated(message("testReading.compensation"), accepted(asCompensation.optional({ compensation })), "µm"),
    stated(term("lead"), accepted(asLead.optional({ lead })), "mm"),
  ];
  const readings = travelTable(accepted(asTravel({ measurements })));
  return measured(message("kindOfDesign.inspection"), calculation, inputs, [readings]);
}

function torqueTable(torques: readonly number[]): FactTable {
  const title = message("testReading.title");
  if (torques.length > MOST_READINGS)
    return summaryTable(title, torques.length, [
      [message("testReading.lowest"), quantity(least(torques, Number), "N·m")],
      [message("testReading.highest"), quantity(greatest(torques, Number), "N·m")],
    ]);
  return tableOf(title, torques, [
    [message("testReading.number"), (_, index) => String(index + 1)],
    [message("testReading.torque"), (torque) => quantity(torque, "N·m")],
  ]);
}

export function dragTorqueFacts(
  [torques, nominalTorque, toleranceClass, usefulTravel, diameter]: Arguments,
  calculation: Calculation,
): Facts {
  const inputs = [
    stated(message("testReading.nominalTorque"), accepted(asNominalTorque({ nominalTorque })), "N·m"),
    stated(term("tolerance class"), accepted(asToleranceClass({ class: toleranceClass })), ""),
    stated(message("testReading.usefulTravel"), accepted(asLength({ usefulTravel })), "mm"),
    stated(message("testReading.diameter"), accepted(asDiameter({ diameter })), "mm"),
  ];
  const readings = torqueTable(accepted(asTorques({ torques })));
  return measured(message("kindOfDesign.dragTorque"), calculation, inputs, [readings]);
}

export function stiffnessFacts([preload, first, second, stiffness]: Arguments, calculation: Calculation): Facts {
  const inputs = [
    stated(term("preload"), accepted(asTestPreload({ preload })), "N"),
    stated(message("testReading.firstDeflection"), accepted(asDeflection({ first })), "µm"),
    stated(message("testReading.secondDeflection"), accepted(asDeflection({ second })), "µm"),
    stated(term("stiffness"), accepted(asWantedStiffness.optional({ stiffness })), "N/µm"),
  ];
  return measured(message("kindOfDesign.stiffness"), calculation, inputs, []);
}
