/** Every phase's torque, held against what the motor gives at that phase's speed. */
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { NewtonMetres, Rpm } from "../units";
import type { Working } from "../working/working";
import { ROUNDING, type Envelope } from "./envelope";
import type { TorqueCycle } from "./torque-cycle";

export interface Pinch {
  /** Of the phase */
  index: number;
  speed: Rpm;
  torque: NewtonMetres;
  /** Infinite where the catalog gives nothing */
  limit: NewtonMetres;
  standing: Standing;
}

export enum Standing {
  within,
  unknown,
  /** Above what can be counted on, yet perhaps within the motor's power */
  doubtful,
  beyond,
}

function pinchAt({ torqueAt, ceilingAt }: Envelope, index: number, speed: Rpm, torque: NewtonMetres): Pinch {
  const [available, ceiling] = [torqueAt(speed), ceilingAt(speed)];
  if (torque > ceiling * ROUNDING) return { index, speed, torque, limit: ceiling, standing: Standing.beyond };
  if (available === undefined) return { index, speed, torque, limit: ceiling, standing: Standing.unknown };
  const standing = torque > available * ROUNDING ? Standing.doubtful : Standing.within;
  return { index, speed, torque, limit: available, standing };
}

function isTighter(one: Pinch, other: Pinch): boolean {
  const margin = one.torque / one.limit - other.torque / other.limit;
  return (one.standing - other.standing || margin || one.torque - other.torque) > 0;
}

/** The moment with the least reserve. A phase that changes speed passes through every dip of a curve on its way. */
export function tightestMoment(
  { motor: { envelope }, phases }: TorqueCycle,
  changesSpeed: (index: number) => boolean,
): ReturnType<typeof pinchAt> {
  let tightest = pinchAt(envelope, 0, phases[0].speed, Math.abs(phases[0].peakTorque));
  const hold = (index: number, speed: Rpm): void => {
    const pinch = pinchAt(envelope, index, speed, Math.abs(phases[index].peakTorque));
    if (isTighter(pinch, tightest)) tightest = pinch;
  };
  phases.forEach(({ speed }, index) => {
    hold(index, speed);
    for (const point of envelope.curve) if (point.speed < speed && changesSpeed(index)) hold(index, point.speed);
  });
  return tightest;
}

/** Why nothing tells the torque at a speed. */
export function unknownTorque({ curve, otherVoltage }: Envelope, speed: Rpm): Text {
  const last = curve.at(-1)?.speed;
  if (last !== undefined && speed > last) return message("torqueAtSpeed.curveEnds", { last: quantity(last, "min⁻¹") });
  if (otherVoltage) return message("torqueAtSpeed.otherVoltage", { voltage: quantity(otherVoltage, "V") });
  return message("torqueAtSpeed.giveCurve", { speed: quantity(speed, "min⁻¹") });
}

export function envelopeGaps(envelope: Envelope, { standing, speed }: Pinch): (Text | Absent)[] {
  const { otherVoltage, lacksCurrent } = envelope;
  return [
    standing === Standing.doubtful && message("torqueAtSpeed.giveCurve", { speed: quantity(speed, "min⁻¹") }),
    (standing === Standing.unknown || otherVoltage !== undefined) && unknownTorque(envelope, speed),
    lacksCurrent && message("motorAxis.missing", { name: "Peak current" }),
  ];
}

/** Where the limit comes from. */
export function envelopeWorking({ basis, bus, driveCurrent }: Envelope, pinch: Pinch): Working {
  const speed = quantity(pinch.speed, "min⁻¹");
  const isKnown = pinch.standing !== Standing.unknown;
  const isModelled = isKnown && pinch.standing !== Standing.beyond && bus !== undefined;
  return {
    steps: [
      basis === "curve" && isKnown && message("torqueAtSpeed.onCurve", { speed }),
      isModelled && message("torqueAtSpeed.byWinding", { speed, bus: quantity(bus, "V") }),
      driveCurrent !== undefined && message("torqueAtSpeed.byDrive", { current: quantity(driveCurrent, "A") }),
    ],
    assumed: [
      basis === "rated" && message("peakTorque.upToRated"),
      basis === "curve" && message("torqueAtSpeed.curveForDrive"),
    ],
  };
}
