import { customFunctions } from "../../functions";
import { asCatalog, asDesign, asMoves, asOptionalSpectrum, asPartName } from "../../functions/cells/arguments";
import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { BALL_LABELS, SLIDING_LABELS } from "../../functions/cells/design/labels";
import { MOTOR_LABELS } from "../../functions/cells/design/motor-labels";
import { WHOLE_LABELS } from "../../functions/cells/design/whole-labels";
import { asJack } from "../../functions/cells/parts/jacks";
import { axisCase } from "../../src/axis/check";
import type { Calculation } from "../../src/design/calculation";
import { message } from "../../src/messages/message";
import { motorCase } from "../../src/motor/check-and-select";
import type { Spectrum } from "../../src/spectrum/spectrum";
import { alternativesIn, ROWS_TO_SELECT } from "./alternatives";
import type { Facts, FactTable, ReportedCall } from "./facts";
import {
  ballHardware,
  drivenHardware,
  jackHardware,
  slidingHardware,
  statedGeometry,
  withMotor,
  type Hardware,
} from "./hardware";
import { accepted, inputsOf } from "./inputs";
import { movesTable, spectrumTable, strokeOf } from "./load-tables";
import { uncheckedOfMotor, uncheckedOfScrew, unstatedConditions } from "./not-checked";
import { editionsOf, misprintsOf } from "./sources";

type Arguments = ReportedCall["args"];

function factsOfHardware(
  { parts, rows, geometry }: Hardware,
  calculation: Calculation,
): Pick<Facts, "calculation" | "parts" | "geometry" | "editions" | "misprints"> {
  return { calculation, parts, geometry, editions: editionsOf(rows), misprints: misprintsOf(rows, calculation) };
}

function tablesOf(spectrum?: Spectrum): FactTable[] {
  return spectrum ? [spectrumTable(spectrum)] : [];
}

/** Every SELECT takes its CHECK's arguments after the parts, and then a count. */
function alternatives(
  prefix: string,
  [design, load, catalog]: Arguments,
  chosen: string[],
  calculation: Calculation,
): FactTable | undefined {
  return alternativesIn(
    customFunctions[`${prefix}.SELECT`](design, load, catalog, ROWS_TO_SELECT),
    chosen,
    calculation,
  );
}

export function slidingFacts([part, ...rest]: Arguments, calculation: Calculation): Facts {
  const name = accepted(asPartName({ part }));
  const design = accepted(asDesign({ design: rest[0] }, SLIDING_LABELS));
  const hardware = slidingHardware(name, design, accepted(asCatalog({ catalog: rest[2] })));
  return {
    ...factsOfHardware(hardware, calculation),
    kind: message("kindOfDesign.sliding"),
    inputs: inputsOf(design, SLIDING_LABELS),
    tables: tablesOf(accepted(asOptionalSpectrum({ spectrum: rest[1] }))),
    alternatives: alternatives("TR", rest, [hardware.rows[0]?.id ?? name], calculation),
    notChecked: [...uncheckedOfScrew(hardware.geometry, calculation), ...unstatedConditions(design)],
  };
}

export function ballFacts([part, ...rest]: Arguments, calculation: Calculation): Facts {
  const design = accepted(asDesign({ design: rest[0] }, BALL_LABELS));
  const spectrum = accepted(asOptionalSpectrum({ spectrum: rest[1] }));
  const own = accepted(asCatalog({ catalog: rest[2] }));
  const hardware = ballHardware(accepted(asPartName({ part })), design, spectrum, own);
  return {
    ...factsOfHardware(hardware, calculation),
    kind: message("kindOfDesign.ball"),
    inputs: inputsOf(design, BALL_LABELS),
    tables: tablesOf(spectrum),
    alternatives: alternatives("BALLSCREW", rest, [hardware.rows[0].id], calculation),
    notChecked: [...uncheckedOfScrew(hardware.geometry, calculation), ...unstatedConditions(design)],
  };
}

export function jackFacts([code, ...rest]: Arguments, calculation: Calculation): Facts {
  const jack = accepted(asJack({ jack: code }));
  const design = accepted(asDesign({ design: rest[0] }, JACK_LABELS));
  const hardware = jackHardware(jack, String(code?.[0][0]).trim(), design);
  return {
    ...factsOfHardware(hardware, calculation),
    kind: message((design.jacks ?? 1) > 1 ? "kindOfDesign.lift" : "kindOfDesign.jack"),
    inputs: inputsOf(design, JACK_LABELS),
    tables: tablesOf(accepted(asOptionalSpectrum({ spectrum: rest[1] }))),
    alternatives: alternatives("JACK", rest, [jack.id], calculation),
    notChecked: [...uncheckedOfScrew(hardware.geometry, calculation), ...unstatedConditions(design)],
  };
}

export function motorFacts([part, ...rest]: Arguments, calculation: Calculation): Facts {
  const design = accepted(asDesign({ design: rest[0] }, MOTOR_LABELS));
  const spectrum = accepted(asOptionalSpectrum({ spectrum: rest[1] }));
  const own = accepted(asCatalog({ catalog: rest[2] }));
  const { axis, motor } = motorCase(accepted(asPartName({ part })), design, spectrum, own);
  const hardware = withMotor(drivenHardware(axis, own), motor.part, axis);
  return {
    ...factsOfHardware(hardware, calculation),
    kind: message("kindOfDesign.motor"),
    inputs: inputsOf(design, MOTOR_LABELS),
    tables: tablesOf(spectrum),
    alternatives: alternatives("MOTOR", rest, [motor.part.id], calculation),
    notChecked: [
      message("notChecked.mechanism"),
      ...uncheckedOfMotor(hardware.geometry),
      ...unstatedConditions(design),
    ],
  };
}

export function axisFacts([screw, part, ...rest]: Arguments, calculation: Calculation): Facts {
  const name = accepted(asPartName({ screw }));
  const design = accepted(asDesign({ design: rest[0] }, WHOLE_LABELS));
  const moves = accepted(asMoves({ moves: rest[1] }));
  const own = accepted(asCatalog({ catalog: rest[2] }));
  const { kind, screws, spectrum, screwDesign, motorDesign } = axisCase(name, design, moves, own);
  const { axis, motor } = motorCase(accepted(asPartName({ part })), motorDesign, spectrum, own);
  const ofScrew =
    kind === "ball" ? ballHardware(name, screwDesign, spectrum, screws) : slidingHardware(name, screwDesign, screws);
  const geometry = { ...ofScrew.geometry, ...statedGeometry(design), stroke: design.stroke ?? strokeOf(moves) };
  return {
    ...factsOfHardware(withMotor({ ...ofScrew, geometry }, motor.part, axis), calculation),
    kind: message("kindOfDesign.axis"),
    inputs: inputsOf(design, WHOLE_LABELS),
    tables: [movesTable(moves), spectrumTable(spectrum)],
    alternatives: alternatives("AXIS", rest, [ofScrew.rows[0]?.id ?? name, motor.part.id], calculation),
    notChecked: [
      ...uncheckedOfScrew(geometry, calculation),
      ...uncheckedOfMotor(geometry),
      ...unstatedConditions(design),
    ],
  };
}
