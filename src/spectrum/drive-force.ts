import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import { InputError, LookupError } from "../errors";
import { type Language } from "../messages/catalogs";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { MotorDesign } from "../motor/design";
import { mechanismOf } from "../motor/mechanism";
import { thrust } from "../shaft/drive";
import type {
  KilogramSquareMetres,
  Millimetres,
  MillimetresPerSecond,
  NewtonMetres,
  Newtons,
  Seconds,
  Share,
} from "../units";
import { agrees } from "./spectrum";

/** What a designer states about the axis on which a drive recorded its torque. */
export interface TraceDesign extends Pick<
  MotorDesign,
  "lead" | "efficiency" | "bearingEfficiency" | "friction" | "nutMaterial" | "gearRatio" | "gearEfficiency"
> {
  /** A part, a thread or a size */
  screw?: { name: string; lead: Millimetres };
  /** N·m/A */
  torqueConstant?: number;
  /** What a torque of 100 % is */
  ratedTorque?: NewtonMetres;
  /** Of all turning parts, at the motor's shaft */
  inertia?: KilogramSquareMetres;
  /** At the screw */
  frictionTorque?: NewtonMetres;
  sampleTime?: Seconds;
  language?: Language;
}

/** All that stands between a motor's torque and the force on the nut. */
export interface Drive {
  lead: Millimetres;
  /** Turns of the motor for one of the screw */
  gearRatio: number;
  gearEfficiency: Share;
  /** η of screw and bearings */
  efficiency: Share;
  /** η′ of screw and bearings. At 0 or below, the screw locks. */
  backEfficiency: number;
  inertia: KilogramSquareMetres;
  frictionTorque: NewtonMetres;
  assumed: (Text | Absent)[];
}

type Screw = Pick<Drive, "lead" | "efficiency" | "backEfficiency" | "assumed">;

const WANTED = message("driveTrace.screwWanted");

function statedScrew(
  lead: Millimetres,
  own: Share,
  { bearingEfficiency = 1, friction, nutMaterial }: TraceDesign,
): Screw {
  if (friction || nutMaterial)
    throw new InputError(message(friction ? "driveTrace.efficiencyAndFriction" : "driveTrace.efficiencyAndMaterial"));
  const efficiency = own * bearingEfficiency;
  return { lead, efficiency, backEfficiency: 2 - 1 / efficiency, assumed: [] };
}

function namedScrew(name: string, { bearingEfficiency, friction, nutMaterial }: TraceDesign): Screw {
  try {
    const mechanism = mechanismOf({ screw: name, bearingEfficiency, friction, nutMaterial });
    return {
      lead: mechanism.lead,
      efficiency: mechanism.efficiency(0),
      // The lesser η′ gives the greater force.
      backEfficiency: mechanism.backEfficiencies(0)[1],
      assumed: [
        !bearingEfficiency && message("efficiency.bearings", { bearingEfficiency: DEFAULT_BEARING_EFFICIENCY }),
        message("driveTrace.checksEfficiency"),
      ],
    };
  } catch (error) {
    if (!(error instanceof LookupError)) throw error;
    throw new InputError(message("driveTrace.leadOnly", { name, advice: WANTED }));
  }
}

function screwOf(design: TraceDesign): Screw {
  const { screw, efficiency, lead = screw?.lead } = design;
  if (!lead) throw new InputError(message("driveTrace.noLead", { advice: WANTED }));
  if (screw && !agrees(lead, screw.lead))
    throw new InputError(
      message("driveTrace.leadDiffers", {
        lead: quantity(lead, "mm"),
        name: screw.name,
        own: quantity(screw.lead, "mm"),
      }),
    );
  if (efficiency) return statedScrew(lead, efficiency, design);
  if (!screw) throw new InputError(message("driveTrace.noEfficiency", { advice: WANTED }));
  return namedScrew(screw.name, design);
}

export function driveOf(design: TraceDesign): Drive {
  const { gearRatio = 1, gearEfficiency = 1, inertia = 0, frictionTorque = 0 } = design;
  const screw = screwOf(design);
  return {
    ...screw,
    gearRatio,
    gearEfficiency,
    inertia,
    frictionTorque,
    assumed: [
      ...screw.assumed,
      !design.gearRatio && message("driveTrace.noGear"),
      gearRatio !== 1 && !design.gearEfficiency && message("driveTrace.noGearLoss"),
      !inertia && message("driveTrace.noInertia"),
      !frictionTorque && message("driveTrace.noFrictionTorque"),
    ],
  };
}

/**
 * The axial force behind a motor's torque, with the torque's sign. `acceleration` is the nut's, in mm/s².
 * With T_s = i·(T − J·α) − T_friction at the screw, F = 2000π·η·T_s / lead while the motor drives,
 * and F = 2000π·T_s / (η′·lead) while it brakes or holds.
 * No load drives a screw that locks, so there every torque counts as driving.
 */
export function forceOf(drive: Drive, torque: NewtonMetres, feed: MillimetresPerSecond, acceleration = 0): Newtons {
  const { lead, gearRatio, gearEfficiency, efficiency, backEfficiency } = drive;
  const direction = Math.sign(feed) || Math.sign(acceleration);
  const geared = gearRatio * (torque - (drive.inertia * 2 * Math.PI * gearRatio * acceleration) / lead);
  const passed = geared * direction > 0 ? geared * gearEfficiency : geared / gearEfficiency;
  const atScrew = passed - direction * drive.frictionTorque;
  const drives = atScrew * direction > 0 || backEfficiency <= 0;
  return thrust(atScrew, lead, drives ? efficiency : 1 / backEfficiency);
}
