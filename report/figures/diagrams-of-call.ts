import { customFunctions } from "../../functions";
import { asCatalog, asDesign, asLead, asMoves, asOptionalSpectrum, asPartName } from "../../functions/cells/arguments";
import { CellError, type Range } from "../../functions/cells/cell";
import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { BALL_LABELS, SLIDING_LABELS } from "../../functions/cells/design/labels";
import { MOTOR_LABELS } from "../../functions/cells/design/motor-labels";
import { WHOLE_LABELS } from "../../functions/cells/design/whole-labels";
import type { Input } from "../../functions/cells/input";
import { asCompensation, asScrewType } from "../../functions/cells/inspection/measurements";
import { asGrade } from "../../functions/cells/inspection/tolerance-class";
import { asTravel } from "../../functions/cells/inspection/travel";
import { asJack } from "../../functions/cells/parts/jacks";
import type { DiagramSet } from "../../src/diagrams/chart";
import { ballCase, jackCase, slidingCase } from "../../src/diagrams/screw-case";
import { axisDiagrams, motorDiagrams, screwDiagrams, travelDiagrams } from "../../src/diagrams/sets";
import { WordedError } from "../../src/errors";
import { message, sentences } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";

interface Call {
  name: string;
  address: string;
  /** null: left out */
  args: (Range | null)[];
}

/** The functions that have diagrams */
export const DRAWN_CALLS = /^((TR|BALLSCREW|JACK|MOTOR|AXIS)\.CHECK|JACK\.SYSTEM|BALLSCREW\.INSPECT)$/;

/** For arguments that the function itself has accepted. */
function read<Value>(input: Input<Value>): Value {
  return input.at(0, 0) as Value;
}

function inspectionDiagrams(
  [measurements, toleranceClass, type, compensation, lead]: Call["args"],
  style: Style,
): DiagramSet {
  const grade = read(asGrade({ class: toleranceClass }));
  const order = {
    ...grade,
    type: read(asScrewType.optional({ type })) ?? grade.type,
    compensation: read(asCompensation.optional({ compensation })),
    lead: read(asLead.optional({ lead })),
  };
  return travelDiagrams(read(asTravel({ measurements })), order, style);
}

function wholeAxisDiagrams([screw, motor, design, moves, catalog]: Call["args"], style: Style): DiagramSet {
  const whole = read(asDesign({ design }, WHOLE_LABELS));
  const [nut, drive] = [read(asPartName({ screw })), read(asPartName({ motor }))];
  const own = read(asCatalog({ catalog }));
  return axisDiagrams(nut, drive, whole, read(asMoves({ moves })), own, {
    ...style,
    units: style.units ?? whole.units,
  });
}

/** The diagrams of a call, in the style's units or else its design's. What its function refuses is not drawn. */
export function diagramsOfCall({ name, address, args }: Call, style: Style): DiagramSet {
  const [[first]] = customFunctions[name](...args);
  if (first instanceof CellError) {
    const error = sentences(first.code, first.text);
    throw new WordedError(message("diagram.refused", { name, cell: address, error }));
  }
  if (name === "BALLSCREW.INSPECT") return inspectionDiagrams(args, style);
  if (name === "AXIS.CHECK") return wholeAxisDiagrams(args, style);
  const [part, design] = args;
  const spectrum = read(asOptionalSpectrum({ spectrum: args[2] }));
  if (name.startsWith("JACK.")) {
    const lift = read(asDesign({ design }, JACK_LABELS));
    const set = screwDiagrams(jackCase(read(asJack({ jack: part })), lift, spectrum), {
      ...style,
      units: style.units ?? lift.units,
    });
    const { jacks: count = 1 } = lift;
    return count > 1 ? { ...set, part: write(message("diagram.mostLoaded", { jack: set.part, count }), style) } : set;
  }
  const [id, catalog] = [read(asPartName({ part })), read(asCatalog({ catalog: args[3] }))];
  if (name === "MOTOR.CHECK") {
    const axis = read(asDesign({ design }, MOTOR_LABELS));
    return motorDiagrams(id, axis, spectrum, catalog, { ...style, units: style.units ?? axis.units });
  }
  const screwCase =
    name === "TR.CHECK"
      ? slidingCase(id, read(asDesign({ design }, SLIDING_LABELS)), spectrum, catalog)
      : ballCase(id, read(asDesign({ design }, BALL_LABELS)), spectrum, catalog);
  return screwDiagrams(screwCase, { ...style, units: style.units ?? screwCase.design.units });
}
