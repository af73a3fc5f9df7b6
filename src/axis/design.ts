/** How the one design of an axis, with its moves, becomes a spectrum, the screw's design and the motor's. */
import type { BallDesign, SlidingDesign } from "../design/design";
import { InputError } from "../errors";
import { joined, message, type Text } from "../messages/message";
import { term } from "../messages/write";
import type { MotorDesign } from "../motor/design";
import { cycleTable, type Move } from "../spectrum/moves";
import { agrees, steadyPhase, type Spectrum } from "../spectrum/spectrum";
import type { Kilograms } from "../units";

/** `force` is a process force in every move, and `maker` is the screw's. */
export interface WholeDesign
  extends Omit<BallDesign, "rules">, SlidingDesign, Omit<MotorDesign, "jack" | "screw" | "efficiency" | "movedMass"> {
  motorMaker?: string[];
}

export type ScrewKind = "ball" | "sliding";

/** The fields that the check of only one kind of screw reads, with their labels. */
const PARTICULAR: Record<ScrewKind, { [Field in keyof WholeDesign]?: string }> = {
  ball: {
    lifeHours: "life hours",
    lifeKm: "life km",
    lifeCycles: "life cycles",
    staticSafety: "static safety",
    shock: "shock",
    preload: "preload",
    process: "process",
    stiffness: "stiffness",
    endBearing: "end bearing",
    frequency: "frequency",
    accuracy: "accuracy",
    toleranceClass: "tolerance class",
    nutType: "nut type",
  },
  sliding: {
    nutMaterial: "nut material",
    nutLength: "nut length",
    screwMaterial: "screw material",
    friction: "friction",
  },
};

function fieldsForeignTo(kind: ScrewKind): [field: string, label: string][] {
  return Object.entries(PARTICULAR[kind === "ball" ? "sliding" : "ball"]);
}

/** The labels of the design that ask for something which this kind of screw is not checked for. */
export function labelsForeignTo(kind: ScrewKind, design: WholeDesign): Text[] {
  const asksNothing: unknown[] = [undefined, "any", "own"];
  return fieldsForeignTo(kind)
    .filter(([field]) => !asksNothing.includes(design[field as keyof WholeDesign]))
    .map(([, label]) => term(label));
}

/** The kinds of screw that can be checked for all that the design asks. */
export function kindsFor(design: WholeDesign): ScrewKind[] {
  const kinds = (["ball", "sliding"] as const).filter((kind) => labelsForeignTo(kind, design).length === 0);
  if (kinds.length > 0) return kinds;
  throw new InputError(
    message("wholeAxis.twoKinds", {
      ball: joined(labelsForeignTo("sliding", design)),
      sliding: joined(labelsForeignTo("ball", design)),
    }),
  );
}

function heaviestMass({ mass = 0 }: WholeDesign, moves: readonly Move[]): Kilograms {
  return moves.reduce((most, move) => Math.max(most, move.mass ?? mass), 0);
}

/** The design's process force comes on top of each move's own. Its ramp serves the moves that have none. */
function completed(move: Move, { force = 0, acceleration = 0, accelerationTime }: WholeDesign): Move {
  if (move.travel === 0) return move;
  return {
    ...move,
    processForce: move.processForce + Math.abs(force),
    acceleration: move.acceleration || (accelerationTime ? move.feed / accelerationTime : acceleration),
  };
}

/** A figure of motion in the design must be one that a move has, or it would count for nothing. */
function requireOneMotion(design: WholeDesign, moves: readonly Move[]): void {
  const isShown = (stated: number | undefined, figureOf: (move: Move) => number): boolean =>
    stated === undefined || moves.some((move) => move.acceleration + move.feed > 0 && agrees(stated, figureOf(move)));
  const label =
    (design.speed !== undefined && "speed") ||
    (design.strokeTime !== undefined && "stroke time") ||
    (!isShown(design.feed, ({ feed }) => feed) && "feed") ||
    (!isShown(design.acceleration, ({ acceleration }) => acceleration) && "acceleration") ||
    (!isShown(design.accelerationTime, ({ feed, acceleration }) => feed / (acceleration || NaN)) &&
      "acceleration time");
  if (label) throw new InputError(message("wholeAxis.motionTwice", { label: term(label) }));
}

/** The spectrum that SCREW.CYCLE gives. Its forces hold the weight, the friction and m·a. */
export function cycleOf(design: WholeDesign, stated: readonly Move[]): Spectrum {
  const moves = stated.map((move) => completed(move, design));
  if (moves.every(({ travel }) => travel === 0)) throw new InputError(message("spectrumRows.neverMoves"));
  requireOneMotion(design, moves);
  const phases = cycleTable(moves, design)
    .slice(1)
    .map((row) => {
      const [force, feed, time, peakFeed, acceleration] = row.slice(1).map(Number);
      return { ...steadyPhase(force, feed, time), topSpeed: Math.abs(peakFeed), acceleration };
    });
  if (phases.every(({ peak }) => peak === 0)) throw new InputError(message("spectrumRows.noForce"));
  const movedMass = heaviestMass(design, moves) + (design.counterweight ?? 0);
  return { phases, motion: "feed", timed: true, showsMoves: true, movedMass };
}

/** What the spectrum holds already. */
const IN_THE_CYCLE = {
  force: undefined,
  mass: undefined,
  counterweight: undefined,
  guideFriction: undefined,
  feed: undefined,
  acceleration: undefined,
  accelerationTime: undefined,
};

/** For the check of either kind of screw under the spectrum of `cycleOf`. */
export function screwDesignOf(design: WholeDesign): BallDesign & SlidingDesign {
  // A motor's check knows no collar, and would leave its friction out.
  if (design.collarDiameter ?? design.collarFriction) throw new InputError(message("wholeAxis.collar"));
  // A sliding nut reads a maker's name as its rules, and a ball nut asks only whether they are strict.
  return { ...design, ...IN_THE_CYCLE } as BallDesign & SlidingDesign;
}

/** For the check of a motor on this screw under the spectrum of `cycleOf`. */
export function motorDesignOf(
  design: WholeDesign,
  screw: string,
  kind: ScrewKind,
  moves: readonly Move[],
): MotorDesign {
  return {
    ...design,
    ...IN_THE_CYCLE,
    ...Object.fromEntries(fieldsForeignTo(kind).map(([field]) => [field, undefined])),
    // The screw's own rows say whether it has the lead that is asked for.
    lead: undefined,
    maker: design.motorMaker,
    screw,
    movedMass: heaviestMass(design, moves),
    counterweight: design.counterweight,
  };
}
