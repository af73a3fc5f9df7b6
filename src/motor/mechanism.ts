import { preloadOf } from "../ballscrew/life-check";
import { ballOfferOf, practicalEfficiency } from "../ballscrew/offer";
import { ballScrewBackEfficiency, LEAST_FRICTION_ANGLE, PRACTICAL_EFFICIENCY } from "../ballscrew/running";
import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { SCREW_TYPES, SLIDING_TYPES, threadOf, type NutThread } from "../catalog/screw-of";
import { tradeSizeOf } from "../catalog/trade-size";
import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import type { Text } from "../design/text";
import { InputError } from "../errors";
import type { Jack } from "../jack/jack";
import { findJack } from "../jack/jacks";
import { requireOrderedStrokeFits } from "../jack/ordered-stroke";
import { totalEfficiency } from "../jack/performance";
import { drivingTorque } from "../shaft/drive";
import { agrees } from "../spectrum/spectrum";
import { namesThread, parseThread } from "../thread/designation";
import { leadAngle } from "../thread/helix";
import { leastFriction } from "../trapezoidal/check";
import { standsFor } from "../trapezoidal/material";
import { DEFAULT_FRICTION, frictionAngle, threadEfficiency, threadLeadAngle } from "../trapezoidal/torque";
import type { Millimetres, NewtonMetres, Rpm, Share } from "../units";
import { figure } from "../wording";
import type { MotorDesign } from "./design";

/** A screw or a jack, as its input shaft feels it. */
export interface Mechanism {
  name: string;
  screwSize: string;
  lead: Millimetres;
  /** Turns of the input for one of the screw */
  ratio: number;
  /** η at an input speed; 0 is starting */
  efficiency(speed: Rpm): Share;
  /** η′ with the least and with the most friction. Below 0, it takes torque to lower the load. */
  backEfficiencies(speed: Rpm): [most: number, least: number];
  /** Of a preloaded nut */
  drag: NewtonMetres;
  /** The part that turns beside the input. Only a screw's inertia can be worked out. */
  turning: { diameter: Millimetres } | "unknown" | "nothing";
  jack?: Jack;
  /** Of a sliding screw */
  thread?: NutThread;
  defaults(text: Text): (string | false)[];
}

/** The fields that only one kind of mechanism reads, with their labels. */
const PARTICULAR = {
  efficiency: "efficiency",
  bearingEfficiency: "bearing efficiency",
  friction: "friction",
  nutMaterial: "nut material",
  preload: "preload",
} as const;

function refuseOthers(design: MotorDesign, kind: string, ...read: (keyof typeof PARTICULAR)[]): void {
  for (const field of Object.keys(PARTICULAR) as (keyof typeof PARTICULAR)[]) {
    if (design[field] !== undefined && !read.includes(field))
      throw new InputError(`design: ${PARTICULAR[field]} does not apply to ${kind}. Clear it.`);
  }
}

/** A helix that drives with η is driven with about 2 − 1/η. */
function reversed(efficiency: Share): number {
  return 2 - 1 / efficiency;
}

function bearingDefault({ bearingEfficiency }: MotorDesign, { math, say }: Text): string | false {
  return !bearingEfficiency && math`${say("bearing efficiency", "Lagerwirkungsgrad")} ${DEFAULT_BEARING_EFFICIENCY}`;
}

function ballScrew(part: Part, design: MotorDesign): Mechanism {
  refuseOthers(design, "a ball screw", "bearingEfficiency", "preload");
  const offer = ballOfferOf(part);
  const { diameter, lead } = offer;
  if (design.preload && "shareOfRating" in design.preload && !offer.rating)
    throw new InputError(`design: ${part.id} has no Ca, so give preload as a force.`);
  const preload = preloadOf(design, offer);
  const bearings = design.bearingEfficiency ?? DEFAULT_BEARING_EFFICIENCY;
  const efficiency = practicalEfficiency(offer) * bearings;
  // The usual estimate, which none of our catalogs prints: T_p = 0.05 / √tan α · F_pr · lead / 2π.
  const drag = (0.05 / Math.sqrt(Math.tan(leadAngle(diameter, lead)))) * drivingTorque(preload.force, lead, 1);
  return {
    name: part.id,
    screwSize: String(part.values.Size),
    lead,
    ratio: 1,
    efficiency: () => efficiency,
    backEfficiencies: () => [ballScrewBackEfficiency(diameter, lead, LEAST_FRICTION_ANGLE), reversed(efficiency)],
    drag,
    turning: offer.screwTurns ? { diameter } : "unknown",
    defaults: (text) => [
      bearingDefault(design, text),
      preload.assumed && text.math`${text.say("preload", "Vorspannung")} ${preload.force} N`,
    ],
  };
}

function slidingScrew(name: string, screwSize: string, thread: NutThread, design: MotorDesign): Mechanism {
  refuseOthers(design, "a trapezoidal screw", "bearingEfficiency", "friction", "nutMaterial");
  const material = thread.nutMaterial ?? design.nutMaterial;
  if (design.nutMaterial && !standsFor(material, design.nutMaterial))
    throw new InputError(`design: nut material is ${design.nutMaterial}, but ${name} is of ${material}.`);
  const { friction = DEFAULT_FRICTION, bearingEfficiency = DEFAULT_BEARING_EFFICIENCY } = design;
  const lowFriction = leastFriction(friction, material);
  const angle = threadLeadAngle(thread);
  const [most, least] = [Math.atan(lowFriction), frictionAngle(thread, friction)].map(
    (drag) => Math.tan(angle - drag) / Math.tan(angle),
  );
  const efficiency = threadEfficiency(thread, friction) * bearingEfficiency;
  return {
    name,
    screwSize,
    lead: thread.lead,
    ratio: 1,
    efficiency: () => efficiency,
    backEfficiencies: () => [most, least > 0 ? least * bearingEfficiency : least / bearingEfficiency],
    drag: 0,
    turning: { diameter: thread.diameter },
    thread,
    defaults: (text) => [
      bearingDefault(design, text),
      !design.friction && text.math`${text.say("friction", "Reibwert")} ${friction}`,
      text.math`${text.say("least friction", "kleinster Reibwert")} ${lowFriction}` +
        (material ? "" : text.say(", as no nut material is given", ", da nut material fehlt")),
    ],
  };
}

function screwNamed(name: string, design: MotorDesign, own?: Catalog): Mechanism {
  const isOwn = own?.has(name);
  const thread = !isOwn && namesThread(name) ? parseThread(name) : undefined;
  if (thread) return slidingScrew(name, name, thread, design);
  const size = design.efficiency && !isOwn ? tradeSizeOf(name) : undefined;
  if (size) return { ...bareLead({ ...design, lead: size.lead }), name, screwSize: name, turning: size };
  const part = (own && isOwn ? own : BUILT_IN).find(name, SCREW_TYPES);
  return SLIDING_TYPES.includes(part.type)
    ? slidingScrew(part.id, String(part.values.Size), threadOf(part), design)
    : ballScrew(part, design);
}

function jackNamed(name: string, design: MotorDesign): Mechanism {
  refuseOthers(design, "a jack");
  const jack = findJack(name);
  requireOrderedStrokeFits(jack, design);
  // Past the jack's limit the row Speed fails, which says more than an error would.
  const printed = (speed: Rpm): Share => totalEfficiency(jack, Math.min(speed, jack.maxInputSpeed));
  return {
    name: jack.id,
    screwSize: jack.screwSize,
    lead: jack.lead,
    ratio: jack.ratio,
    efficiency: (speed) => PRACTICAL_EFFICIENCY * printed(speed),
    backEfficiencies: (speed) => [printed(speed), reversed(PRACTICAL_EFFICIENCY * printed(speed))],
    drag: 0,
    turning: jack.model === "B" ? { diameter: jack.diameter } : "nothing",
    jack,
    defaults: ({ say }) => [say("η′ between 2 − 1/η and η_tot", "η′ zwischen 2 − 1/η und η_tot")],
  };
}

function bareLead(design: MotorDesign): Mechanism {
  const { lead, efficiency } = design;
  if (!lead || !efficiency)
    throw new InputError("design: what the motor drives is missing. Give jack, screw, or lead with efficiency.");
  refuseOthers(design, "a screw known by its lead and efficiency", "efficiency");
  const name = `P = ${figure(lead)} mm`;
  return {
    name,
    screwSize: name,
    lead,
    ratio: 1,
    efficiency: () => efficiency,
    backEfficiencies: () => [efficiency, reversed(efficiency)],
    drag: 0,
    turning: "unknown",
    defaults: ({ say }) => [
      say("η′ between 2 − 1/η and η; no preload drag", "η′ zwischen 2 − 1/η und η; kein Leerlaufmoment"),
    ],
  };
}

/** The design's jack or screw. A screw is looked for in the user's own catalog first. */
export function mechanismOf(design: MotorDesign, own?: Catalog): Mechanism {
  const { jack, screw, lead } = design;
  if (jack && screw) throw new InputError("design: jack and screw are both given. Keep one.");
  const mechanism = jack ? jackNamed(jack, design) : screw ? screwNamed(screw, design, own) : bareLead(design);
  if (lead && !agrees(lead, mechanism.lead))
    throw new InputError(`design: lead is ${figure(lead)} mm, but ${mechanism.name} has ${figure(mechanism.lead)} mm.`);
  return mechanism;
}
