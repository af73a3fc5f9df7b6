import { InputError } from "../../../src/errors";
import type { MotorDesign } from "../../../src/motor/design";
import { figure } from "../../../src/wording";
import { choice } from "../choices";
import { LEAST_BARE_ACCELERATION } from "../moves";
import { readText } from "../parts";
import { positive, type Reader } from "../quantity";
import { KINDS } from "../units";
import { factorLabel, label, quantityLabel, shareLabel, type Labels } from "./label";
import { AXIS_LABELS, LIFE_LABELS, SLIDING_LABELS } from "./labels";

const readAcceleration: Reader<number> = (value, notation) => {
  const acceleration = positive(KINDS.acceleration)(value, notation);
  if (acceleration >= LEAST_BARE_ACCELERATION || /[a-z]/i.test(String(value))) return acceleration;
  const [slow, fast] = ["mm/s²", "m/s²"].map((unit) => `"${figure(acceleration)} ${unit}"`);
  throw new InputError(`${slow} is very little. Write the unit in the value's own cell: ${slow} or ${fast}.`);
};

const { force, mass, feed, stroke, strokeTime, dutyCycle, length, lead, language } = AXIS_LABELS;

export const MOTOR_LABELS: Labels<MotorDesign> = {
  ...{ force, mass, feed, stroke, strokeTime, dutyCycle, length, lead, language },
  inclination: AXIS_LABELS.inclination,
  guideFriction: AXIS_LABELS.guideFriction,
  bearingEfficiency: SLIDING_LABELS.bearingEfficiency,
  friction: SLIDING_LABELS.friction,
  nutMaterial: SLIDING_LABELS.nutMaterial,
  preload: LIFE_LABELS.preload,
  jack: label("jack, Hubgetriebe, Spindelhubgetriebe", readText),
  screw: label("screw, nut, thread, Spindel, Mutter, Gewinde", readText),
  efficiency: shareLabel("efficiency, Wirkungsgrad", 10),
  movedMass: quantityLabel("moved mass, moving mass, bewegte Masse", KINDS.mass),
  acceleration: label("acceleration, Beschleunigung", readAcceleration, KINDS.acceleration),
  gearRatio: factorLabel("gear ratio, Übersetzung, Getriebeübersetzung", 0.1, 1000),
  gearEfficiency: shareLabel("gear efficiency, Getriebewirkungsgrad", 10),
  gearInertia: quantityLabel("gear inertia, Getriebeträgheit", KINDS.inertia),
  extraInertia: quantityLabel("extra inertia, Zusatzträgheit", KINDS.inertia),
  inertiaRatio: factorLabel("inertia ratio, Trägheitsverhältnis", 0.1),
  brake: label(
    "brake, Bremse",
    choice({
      yes: ["TRUE", "1", "ja", "WAHR"],
      no: ["FALSE", "none", "nein", "FALSCH", "keine"],
      holds: ["holds at rest", "at rest", "hält", "im Stillstand"],
    }),
  ),
  brakeSafety: factorLabel("brake safety, Bremssicherheit", 1),
};
