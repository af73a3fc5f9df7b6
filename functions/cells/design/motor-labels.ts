import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { MotorDesign } from "../../../src/motor/design";
import { shown } from "../errors";
import { readText } from "../parts/parts";
import { between, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { readVoltage } from "../quantities/voltage";
import { choice } from "./choices";
import { factorLabel, label, massLabel, quantityLabel, shareLabel, written, type Labels } from "./label";
import {
  AXIS_LABELS,
  BALL_LABELS,
  LIFE_LABELS,
  MASS_AFFIXES,
  MASS_NAMES,
  MOVED_MASS_NAMES,
  SLIDING_LABELS,
} from "./labels";

const { force, feed, stroke, strokeTime, dutyCycle, length, lead, language, units } = AXIS_LABELS;
const { accelerationTime, temperature, overPeople, sideLoad, mounting, loadType, lubrication } = AXIS_LABELS;

/** 16, or the share of a step that drives print: "1/16". */
const readMicrosteps: Reader<number> = (value) => {
  const figure =
    typeof value === "number" && value > 0 && value < 1 ? 1 / value : String(value).replace(/^\s*1\s*[/:]/, "");
  const count = between(KINDS.factor, 1, 256)(figure);
  if (Number.isInteger(count)) return count;
  throw new InputError(message("designBlock.notWhole", { value: shown(value) }));
};

export const MOTOR_LABELS: Labels<MotorDesign> = {
  ...{ force, feed, stroke, strokeTime, dutyCycle, length, lead, language, units },
  ...{ accelerationTime, temperature, overPeople, sideLoad, mounting, loadType, lubrication },
  mass: written(massLabel(MASS_NAMES), MASS_AFFIXES),
  counterweight: AXIS_LABELS.counterweight,
  maker: AXIS_LABELS.maker,
  inclination: AXIS_LABELS.inclination,
  guideFriction: AXIS_LABELS.guideFriction,
  bearingEfficiency: SLIDING_LABELS.bearingEfficiency,
  friction: SLIDING_LABELS.friction,
  nutMaterial: SLIDING_LABELS.nutMaterial,
  preload: LIFE_LABELS.preload,
  staticSafety: LIFE_LABELS.staticSafety,
  endBearing: BALL_LABELS.endBearing,
  jack: label("jack, Hubgetriebe, Spindelhubgetriebe, screw jack", readText),
  screw: label(
    "screw, nut, thread, Spindel, Mutter, Gewinde, ball screw, lead screw, ball nut, Kugelgewindetrieb, " +
      "Gewindetrieb",
    readText,
  ),
  efficiency: written(
    shareLabel("efficiency, Wirkungsgrad, screw efficiency, eta, η, Spindelwirkungsgrad", 10),
    "η, eta",
  ),
  movedMass: written(massLabel(MOVED_MASS_NAMES), MASS_AFFIXES),
  acceleration: AXIS_LABELS.acceleration,
  gearRatio: written(
    factorLabel(
      "gear ratio, Übersetzung, Getriebeübersetzung, reduction, reduction ratio, gear reduction, gearbox ratio, " +
        "belt ratio, pulley ratio, Übersetzungsverhältnis",
      0.1,
      1000,
    ),
    "i",
  ),
  gearEfficiency: shareLabel("gear efficiency, Getriebewirkungsgrad, gearbox efficiency, belt efficiency", 10),
  gearInertia: quantityLabel("gear inertia, Getriebeträgheit, gearbox inertia", KINDS.inertia),
  extraInertia: quantityLabel(
    "extra inertia, Zusatzträgheit, additional inertia, coupling inertia, Kupplungsträgheit",
    KINDS.inertia,
  ),
  inertiaRatio: factorLabel("inertia ratio, Trägheitsverhältnis, max inertia ratio, inertia mismatch", 0.1),
  brake: label(
    "brake, Bremse, holding brake, Haltebremse",
    choice({
      yes: ["TRUE", "1", "ja", "WAHR"],
      no: ["FALSE", "none", "nein", "FALSCH", "keine"],
      holds: ["holds at rest", "at rest", "hält", "im Stillstand"],
    }),
  ),
  brakeSafety: factorLabel("brake safety, Bremssicherheit, brake safety factor", 1),
  frictionTorque: label(
    "friction torque, Reibmoment, drag torque, idle torque, no-load torque, Leerlaufmoment, Reibungsmoment",
    between(KINDS.torque, 0),
    KINDS.torque,
  ),
  voltage: label(
    "voltage, Spannung, supply voltage, drive voltage, mains voltage, supply, Versorgungsspannung, Netzspannung",
    readVoltage,
    KINDS.voltage,
  ),
  driveCurrent: quantityLabel(
    "drive current, Reglerstrom, driver current, current limit, max current, peak current, Umrichterstrom, " +
      "Treiberstrom, Stromgrenze",
    KINDS.current,
  ),
  motorType: label(
    "motor type, Motorart, type of motor, Motortyp",
    choice({
      servo: ["servomotor", "AC servo"],
      stepper: ["stepper motor", "step motor", "stepping motor", "Schrittmotor"],
      any: ["all", "beliebig", "alle"],
    }),
  ),
  microsteps: label("microsteps, Mikroschritte, microstepping, microstep", readMicrosteps),
  torqueReserve: factorLabel("torque reserve, Momentreserve, torque safety factor, Drehmomentreserve", 1, 10),
};
