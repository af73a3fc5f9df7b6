import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import type { Language, Text } from "../design/text";
import { InputError, LookupError } from "../errors";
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
import { figure } from "../wording";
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
  defaults(text: Text): (string | false)[];
}

type Screw = Pick<Drive, "lead" | "efficiency" | "backEfficiency" | "defaults">;

const WANTED = "Give lead with efficiency (about 0.9 for a ball screw), or screw with a part or a thread.";

function statedScrew(
  lead: Millimetres,
  own: Share,
  { bearingEfficiency = 1, friction, nutMaterial }: TraceDesign,
): Screw {
  if (friction || nutMaterial)
    throw new InputError(`design: efficiency and ${friction ? "friction" : "nut material"} are both given. Keep one.`);
  const efficiency = own * bearingEfficiency;
  return { lead, efficiency, backEfficiency: 2 - 1 / efficiency, defaults: () => [] };
}

function namedScrew(name: string, { bearingEfficiency, friction, nutMaterial }: TraceDesign): Screw {
  try {
    const mechanism = mechanismOf({ screw: name, bearingEfficiency, friction, nutMaterial });
    return {
      lead: mechanism.lead,
      efficiency: mechanism.efficiency(0),
      // The lesser η′ gives the greater force.
      backEfficiency: mechanism.backEfficiencies(0)[1],
      defaults: ({ math, say }) => [
        !bearingEfficiency && math`${say("bearing efficiency", "Lagerwirkungsgrad")} ${DEFAULT_BEARING_EFFICIENCY}`,
        say(
          "the efficiency that the checks take. A screw that runs better gives more force, so state efficiency if you know it",
          "der Wirkungsgrad der Nachweise. Eine leichter laufende Spindel gibt mehr Kraft, daher den Wirkungsgrad angeben, falls bekannt",
        ),
      ],
    };
  } catch (error) {
    if (!(error instanceof LookupError)) throw error;
    throw new InputError(`design: ${name} tells the lead, but not the efficiency. ${WANTED}`);
  }
}

function screwOf(design: TraceDesign): Screw {
  const { screw, efficiency, lead = screw?.lead } = design;
  if (!lead) throw new InputError(`design: the lead is missing. ${WANTED}`);
  if (screw && !agrees(lead, screw.lead))
    throw new InputError(`design: lead is ${figure(lead)} mm, but ${screw.name} has ${figure(screw.lead)} mm.`);
  if (efficiency) return statedScrew(lead, efficiency, design);
  if (!screw) throw new InputError(`design: the efficiency is missing. ${WANTED}`);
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
    defaults: (text) => [
      ...screw.defaults(text),
      !design.gearRatio && text.say("no gear", "kein Getriebe"),
      gearRatio !== 1 && !design.gearEfficiency && text.say("no loss in the gear", "kein Verlust im Getriebe"),
      !inertia &&
        text.say("no inertia, so all torque counts as force", "keine Trägheit, das ganze Moment zählt als Kraft"),
      !frictionTorque && text.say("no friction torque", "kein Reibmoment"),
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
