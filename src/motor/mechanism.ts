import { preloadOf } from "../ballscrew/life-check";
import { ballOfferOf, practicalEfficiency } from "../ballscrew/offer";
import { ballScrewBackEfficiency, LEAST_FRICTION_ANGLE, PRACTICAL_EFFICIENCY } from "../ballscrew/running";
import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { SCREW_TYPES, SLIDING_TYPES, threadOf, type NutThread } from "../catalog/screw-of";
import { tradeSizeOf } from "../catalog/trade-size";
import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import { InputError } from "../errors";
import type { Jack } from "../jack/jack";
import { findJack } from "../jack/jacks";
import { requireOrderedStrokeFits } from "../jack/ordered-stroke";
import { totalEfficiency } from "../jack/performance";
import { joined, message, type Absent, type Key, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { drivingTorque } from "../shaft/drive";
import { agrees } from "../spectrum/spectrum";
import { namesThread, parseThread } from "../thread/designation";
import { leadAngle } from "../thread/helix";
import { drivingFriction, leastFriction } from "../trapezoidal/check";
import { standsFor } from "../trapezoidal/material";
import { frictionAngle, threadEfficiency, threadLeadAngle } from "../trapezoidal/torque";
import type { Millimetres, NewtonMetres, Newtons, Rpm, Share } from "../units";
import type { MotorDesign } from "./design";

/** A screw or a jack, as its input shaft feels it. */
export interface Mechanism {
  name: Text;
  screwSize: Text;
  lead: Millimetres;
  /** Turns of the input for one of the screw */
  ratio: number;
  /** η at an input speed; 0 is starting */
  efficiency(speed: Rpm): Share;
  /** η′ with the least and with the most friction. Below 0, it takes torque to lower the load. */
  backEfficiencies(speed: Rpm): [most: number, least: number];
  /** At the input, against the motion: a preloaded nut's, and the design's friction torque */
  drag: NewtonMetres;
  /** The part that turns beside the input. Only a screw's inertia can be worked out. */
  turning: { diameter: Millimetres } | "unknown" | "nothing";
  jack?: Jack;
  /** Of a sliding screw */
  thread?: NutThread;
  /** A ball nut of a catalog, whose ratings can be checked */
  isBallScrew?: boolean;
  defaults(): (Text | Absent)[];
}

/** The fields that only one kind of mechanism reads, with their labels. */
const PARTICULAR = {
  efficiency: "efficiency",
  bearingEfficiency: "bearing efficiency",
  friction: "friction",
  nutMaterial: "nut material",
  preload: "preload",
  staticSafety: "static safety",
  endBearing: "end bearing",
  mounting: "mounting",
  loadType: "load type",
  lubrication: "lubrication",
} as const;

/** What the check of every screw reads. A bare lead has no such check. */
const OF_ANY_SCREW = ["mounting", "loadType", "lubrication"] as const;

type Refusal = Extract<Key, `motorAxis.notFor${string}`>;

function refuseOthers(design: MotorDesign, refusal: Refusal, ...read: (keyof typeof PARTICULAR)[]): void {
  for (const field of Object.keys(PARTICULAR) as (keyof typeof PARTICULAR)[]) {
    if (design[field] !== undefined && !read.includes(field))
      throw new InputError(message(refusal, { label: PARTICULAR[field] }));
  }
}

/** A helix that drives with η is driven with about 2 − 1/η. */
function reversed(efficiency: Share): number {
  return 2 - 1 / efficiency;
}

function bearingDefault({ bearingEfficiency }: MotorDesign): Text | false {
  return !bearingEfficiency && message("efficiency.bearings", { bearingEfficiency: DEFAULT_BEARING_EFFICIENCY });
}

/** Fits the greatest drag that Rexroth prints for its nuts, from 8x2.5 to 125x20: T_p = 0.01·F_pr·d₀. */
const REXROTH_DRAG = 0.01;

/** The greater of Rexroth's figure and the usual T_p = 0.05 / √tan α · F_pr · lead / 2π, which is low on fine leads. */
export function preloadDrag(preload: Newtons, diameter: Millimetres, lead: Millimetres): NewtonMetres {
  const usual = (0.05 / Math.sqrt(Math.tan(leadAngle(diameter, lead)))) * drivingTorque(preload, lead, 1);
  return Math.max(usual, (REXROTH_DRAG * preload * diameter) / 1000);
}

function ballScrew(part: Part, design: MotorDesign): Mechanism {
  refuseOthers(
    design,
    "motorAxis.notForBallScrew",
    "bearingEfficiency",
    "preload",
    "staticSafety",
    "endBearing",
    ...OF_ANY_SCREW,
  );
  const offer = ballOfferOf(part);
  const { diameter, lead } = offer;
  if (design.preload && "shareOfRating" in design.preload && !offer.rating)
    throw new InputError(message("motorAxis.preloadNeedsRating", { part: part.id }));
  const preload = preloadOf(design, offer);
  const bearings = design.bearingEfficiency ?? DEFAULT_BEARING_EFFICIENCY;
  const efficiency = practicalEfficiency(offer) * bearings;
  const drag = preloadDrag(preload.force, diameter, lead);
  return {
    name: part.id,
    screwSize: String(part.values.Size),
    lead,
    ratio: 1,
    efficiency: () => efficiency,
    backEfficiencies: () => [ballScrewBackEfficiency(diameter, lead, LEAST_FRICTION_ANGLE), reversed(efficiency)],
    drag,
    isBallScrew: true,
    turning: offer.screwTurns ? { diameter } : "unknown",
    defaults: () => [
      bearingDefault(design),
      preload.assumed && message("motorAxis.preload", { force: quantity(preload.force, "N") }),
    ],
  };
}

function slidingScrew(name: string, screwSize: string, thread: NutThread, design: MotorDesign): Mechanism {
  refuseOthers(design, "motorAxis.notForSlidingScrew", "bearingEfficiency", "friction", "nutMaterial", ...OF_ANY_SCREW);
  const material = thread.nutMaterial ?? design.nutMaterial;
  if (design.nutMaterial && !standsFor(material, design.nutMaterial))
    throw new InputError(
      message("motorAxis.otherMaterial", {
        wanted: term(design.nutMaterial),
        part: name,
        material: term(String(material)),
      }),
    );
  const { bearingEfficiency = DEFAULT_BEARING_EFFICIENCY } = design;
  const friction = drivingFriction(design, material);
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
    defaults: () => [
      bearingDefault(design),
      !design.friction && message("motorAxis.friction", { friction }),
      message(material ? "motorAxis.leastFriction" : "motorAxis.leastFrictionOfAny", { friction: lowFriction }),
    ],
  };
}

function screwNamed(name: string, design: MotorDesign, own?: Catalog): Mechanism {
  const isOwn = own?.has(name);
  const thread = !isOwn && namesThread(name) ? parseThread(name) : undefined;
  if (thread) return slidingScrew(name, name, thread, design);
  const size = design.efficiency && !isOwn ? tradeSizeOf(name) : undefined;
  if (size) return { ...bareLead({ ...design, lead: size.lead }), name, screwSize: name, turning: size };
  return ofPart((own && isOwn ? own : BUILT_IN).find(name, SCREW_TYPES), design);
}

function jackNamed(name: string, design: MotorDesign): Mechanism {
  refuseOthers(design, "motorAxis.notForJack", "staticSafety", ...OF_ANY_SCREW);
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
    defaults: () => [message("motorAxis.jackBackEfficiency")],
  };
}

function bareLead(design: MotorDesign): Mechanism {
  const { lead, efficiency } = design;
  if (!lead || !efficiency) throw new InputError(message("motorAxis.noMechanism"));
  refuseOthers(design, "motorAxis.notForBareLead", "efficiency");
  const name = joined(["P", quantity(lead, "mm")], " = ");
  return {
    name,
    screwSize: name,
    lead,
    ratio: 1,
    efficiency: () => efficiency,
    backEfficiencies: () => [efficiency, reversed(efficiency)],
    drag: 0,
    turning: "unknown",
    defaults: () => [message("motorAxis.bareBackEfficiency")],
  };
}

function ofPart(part: Part, design: MotorDesign): Mechanism {
  return SLIDING_TYPES.includes(part.type)
    ? slidingScrew(part.id, String(part.values.Size), threadOf(part), design)
    : ballScrew(part, design);
}

function withFriction(mechanism: Mechanism, { frictionTorque }: MotorDesign): Mechanism {
  if (!frictionTorque) return mechanism;
  const { drag, jack } = mechanism;
  return {
    ...mechanism,
    drag: drag + frictionTorque,
    defaults: () => [
      ...mechanism.defaults(),
      drag > 0 && message("driveTrain.dragOnTop", { drag: quantity(drag, "N·m") }),
      jack && message("driveTrain.frictionAtInput"),
    ],
  };
}

/** A nut that is already at hand, as in a selection. */
export function mechanismOfPart(part: Part, design: MotorDesign): Mechanism {
  return withFriction(ofPart(part, design), design);
}

/** The design's jack or screw. A screw is looked for in the user's own catalog first. */
export function mechanismOf(design: MotorDesign, own?: Catalog): Mechanism {
  const { jack, screw, lead } = design;
  if (jack && screw) throw new InputError(message("motorAxis.jackAndScrew"));
  const mechanism = jack ? jackNamed(jack, design) : screw ? screwNamed(screw, design, own) : bareLead(design);
  if (lead && !agrees(lead, mechanism.lead))
    throw new InputError(
      message("motorAxis.otherLead", {
        wanted: quantity(lead, "mm"),
        part: mechanism.name,
        lead: quantity(mechanism.lead, "mm"),
      }),
    );
  return withFriction(mechanism, design);
}
