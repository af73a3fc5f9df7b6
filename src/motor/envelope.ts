/** The peak torque that a motor gives at a speed. */
import { isStepper, TORQUE_AT } from "../catalog/own-motor";
import type { Part } from "../catalog/part";
import { numberIn, textIn } from "../catalog/table";
import type { NewtonMetres, Rpm } from "../units";

/** The drive. What is left out is the winding's own. */
export interface Supply {
  /** V */
  voltage?: number;
  /** The most that it gives, in A (RMS) */
  driveCurrent?: number;
}

export interface CurvePoint {
  speed: Rpm;
  torque: NewtonMetres;
}

export interface Envelope {
  /** The user's curve, the winding's constants, or the peak torque taken to hold up to rated speed, or a stepper's holding torque */
  basis: "curve" | "winding" | "rated" | "holding";
  /** Empty without the user's columns */
  curve: readonly CurvePoint[];
  /** What can be counted on; absent where nothing tells */
  torqueAt(speed: Rpm): NewtonMetres | undefined;
  /** What the motor certainly cannot exceed. Between the two, a check is open. */
  ceilingAt(speed: Rpm): NewtonMetres;
  /** The DC voltage behind the winding's figures */
  bus?: number;
  /** The voltage for which the figures hold, where they cannot be carried over to the supply */
  otherVoltage?: number;
  driveCurrent?: number;
  /** Whether a drive current was stated that no figure turns into a torque */
  lacksCurrent: boolean;
}

export const ROUNDING = 1 + 1e-12;
/** Mains may lie 10 % below their nominal voltage (IEC 60038). */
const MAINS_TOLERANCE = 0.9;
/** A winding for 200 or 400 V serves on mains of 240 or 480 V. Our judgement. */
const MOST_OVERVOLTAGE = 1.25;

/** From the columns "Torque at 300" and so on, by rising speed. */
export function curveOf({ values }: Part): CurvePoint[] {
  const points: CurvePoint[] = [];
  for (const [name, torque] of Object.entries(values)) {
    if (typeof torque === "number" && name.startsWith(TORQUE_AT))
      points.push({ speed: parseFloat(name.slice(TORQUE_AT.length)), torque });
  }
  return points.sort((one, other) => one.speed - other.speed);
}

/** Straight between the points, and level below the first. */
function onCurve(curve: readonly CurvePoint[], speed: Rpm): NewtonMetres | undefined {
  const index = curve.findIndex((point) => speed <= point.speed * ROUNDING);
  if (index <= 0) return curve[index]?.torque;
  const [from, to] = [curve[index - 1], curve[index]];
  return from.torque + (to.torque - from.torque) * Math.min(1, (speed - from.speed) / (to.speed - from.speed));
}

function ownVoltage(part: Part): number | undefined {
  // In Yaskawa's model code, the A after the power stands for 200 V.
  const coded = /SGM7[AJ]-..A/.test(part.id) ? 200 : undefined;
  return numberIn(part, "Voltage") ?? (Number(/(\d+) ?V/.exec(textIn(part, "Winding") ?? "")?.[1]) || coded);
}

/** Any other figure is taken as a DC bus, which is the cautious reading. */
export function isMains(voltage: number): boolean {
  return (voltage >= 100 && voltage <= 277) || (voltage >= 380 && voltage <= 480);
}

/**
 * The current by speed that the voltage permits without field weakening: the largest I with (X·I)² + (R·I + E)² ≤ U²,
 * all per phase and RMS. R, L and kE are read between terminals, and kE as RMS, as Servomech defines them (section 5.3).
 */
function windingCurrent(part: Part, bus: number): ((speed: Rpm) => number) | undefined {
  const [kE, ohms, millihenries, poles] = ["Voltage constant", "Winding resistance", "Winding inductance", "Poles"].map(
    (name) => numberIn(part, name),
  );
  if (!kE || !ohms || !millihenries || !poles) return undefined;
  const [voltage, resistance, inductance] = [bus / Math.sqrt(6), ohms / 2, millihenries / 2000];
  return (speed) => {
    const induced = (kE * speed) / 1000 / Math.sqrt(3);
    if (induced >= voltage) return 0;
    const impedanceSquared = resistance ** 2 + ((poles * Math.PI * speed * inductance) / 60) ** 2;
    const root = Math.sqrt((resistance * induced) ** 2 + impedanceSquared * (voltage ** 2 - induced ** 2));
    return (root - resistance * induced) / impedanceSquared;
  };
}

/** kT·I at small currents, bent by a cubic term so that the printed peak current gives the printed peak torque. */
function saturated(current: number, peak: NewtonMetres, perAmpereAtPeak: number, torqueConstant = 0): NewtonMetres {
  const share = Math.min((current * perAmpereAtPeak) / peak, 1);
  return peak * share * (1 + Math.max(torqueConstant / perAmpereAtPeak - 1, 0) * (1 - share ** 2));
}

export function envelopeOf(part: Part, { voltage: stated, driveCurrent }: Supply): Envelope {
  const figure = (name: string): number | undefined => numberIn(part, name);
  const curve = curveOf(part);
  const printed = figure("Peak torque") ?? (isStepper(part) ? figure("Holding torque") : undefined);
  const phaseCurrent = isStepper(part) ? (figure("Rated current") ?? figure("Phase current")) : undefined;
  const [peakCurrent, torqueConstant] = [phaseCurrent ?? figure("Peak current"), figure("Torque constant")];
  // Iron saturates, so an ampere gives least at the peak.
  const perAmpere = printed && peakCurrent ? printed / peakCurrent : torqueConstant;
  const byDrive = (each?: number): NewtonMetres => (driveCurrent && each ? driveCurrent * each : Infinity);
  const most = Math.min(printed ?? Infinity, byDrive(perAmpere));
  const ceiling = Math.min(printed ?? Infinity, byDrive(Math.max(perAmpere ?? 0, torqueConstant ?? 0)));

  const winding = textIn(part, "Winding") ?? "";
  const own = ownVoltage(part);
  const voltage = stated ?? own;
  const busOf = (volts: number): number => (isMains(volts) && !/dc/i.test(winding) ? Math.SQRT2 * volts : volts);
  const isLow = voltage && own && busOf(voltage) < MAINS_TOLERANCE * busOf(own);
  const tooHigh = voltage && own && busOf(voltage) > MOST_OVERVOLTAGE * busOf(own) ? own : undefined;
  const lacksCurrent = Boolean(driveCurrent && !perAmpere);
  const common = { curve, driveCurrent, lacksCurrent, otherVoltage: isLow ? own : tooHigh };

  if (curve.length > 0) {
    const capped = (speed: Rpm, cap: NewtonMetres): NewtonMetres | undefined => {
      const torque = onCurve(curve, speed);
      return torque && Math.min(torque, cap);
    };
    return {
      ...common,
      basis: "curve",
      torqueAt: (speed) => (isLow && speed > 0 ? undefined : capped(speed, most)),
      ceilingAt: (speed) => (speed < curve[0].speed ? ceiling : (capped(speed, ceiling) ?? ceiling)),
    };
  }

  const [ratedSpeed, maxSpeed = Infinity] = [figure("Rated speed"), figure("Max speed")];
  const ceilingAt = (): NewtonMetres => ceiling;
  const currentAt = printed && voltage && perAmpere && windingCurrent(part, busOf(voltage));
  if (currentAt) {
    const byVoltage = (speed: Rpm): NewtonMetres => saturated(currentAt(speed), printed, perAmpere, torqueConstant);
    // The maker vouches for the rated point, which some windings reach only with field weakening.
    const vouched = (busOf(voltage) >= 0.99 * busOf(own ?? Infinity) && figure("Rated torque")) || 0;
    const torqueAt = (speed: Rpm): NewtonMetres | undefined =>
      speed > maxSpeed * ROUNDING
        ? undefined
        : Math.min(most, Math.max(byVoltage(speed), speed <= (ratedSpeed ?? 0) * ROUNDING ? vouched : 0));
    return { ...common, otherVoltage: tooHigh, basis: "winding", bus: busOf(voltage), torqueAt, ceilingAt };
  }
  // A stepper's holding torque says nothing of it in motion.
  const reach = isLow || !figure("Peak torque") ? 0 : (ratedSpeed ?? figure("Max speed") ?? Infinity);
  const torqueAt = (speed: Rpm): NewtonMetres | undefined => (printed && speed <= reach * ROUNDING ? most : undefined);
  return { ...common, basis: "rated", torqueAt, ceilingAt };
}
