import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { TraceDesign } from "../../../src/spectrum/drive-force";
import { shown } from "../errors";
import { readText } from "../parts/parts";
import { readLead } from "../parts/screws";
import { between, magnitude, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { label, quantityLabel, type Labels } from "./label";
import { MOTOR_LABELS } from "./motor-labels";

const readScrew: Reader<NonNullable<TraceDesign["screw"]>> = (value, notation) => {
  if (typeof value === "number" && value < 100)
    throw new InputError(message("designBlock.namesNoScrew", { value: shown(value) }));
  const name = readText(value);
  return { name, lead: readLead(name, notation) };
};

const { lead, efficiency, bearingEfficiency, friction, nutMaterial, gearRatio, gearEfficiency, language } =
  MOTOR_LABELS;

export const TRACE_LABELS: Labels<TraceDesign> = {
  ...{ lead, efficiency, bearingEfficiency, friction, nutMaterial, gearRatio, gearEfficiency, language },
  screw: { names: MOTOR_LABELS.screw.names, read: readScrew },
  torqueConstant: quantityLabel(
    "torque constant, Kt, motor torque constant, Drehmomentkonstante, Momentenkonstante",
    KINDS.torqueConstant,
  ),
  ratedTorque: quantityLabel(
    "rated torque, nominal torque, Nennmoment, Nenndrehmoment, Bemessungsmoment",
    KINDS.torque,
  ),
  inertia: label(
    "inertia, J, moment of inertia, rotor inertia, motor inertia, Trägheit, Trägheitsmoment, Massenträgheitsmoment",
    between(KINDS.inertia, 0),
    KINDS.inertia,
  ),
  frictionTorque: label(
    "friction torque, drag torque, idle torque, no-load torque, Reibmoment, Reibungsmoment, Leerlaufmoment",
    magnitude(KINDS.torque),
    KINDS.torque,
  ),
  sampleTime: quantityLabel(
    "sample time, sampling time, sample period, sample interval, sampling interval, time step, dt, Abtastzeit, Abtastintervall",
    KINDS.time,
  ),
};
