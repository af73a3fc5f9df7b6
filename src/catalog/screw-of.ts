import type { RatedNut } from "../ballscrew/nut-life";
import { builtInPreload } from "../ballscrew/preload";
import type { Shaft } from "../shaft/section";
import { parseThread } from "../thread/designation";
import type { Thread } from "../thread/thread";
import type { NutMaterial } from "../trapezoidal/material";
import type { Megapascals, Millimetres } from "../units";
import { lacking, requiredNumber, type Part } from "./part";
import type { PartType } from "./parts-table";
import { numberIn, textIn } from "./table";

export const SLIDING_TYPES: readonly PartType[] = ["trapezoidal nut", "trapezoidal screw"];
export const SCREW_TYPES: readonly PartType[] = [...SLIDING_TYPES, "ball nut", "ball screw"];

/** Cf53, the softer of Kammerer's two screw steels, which ATLANTA uses too. */
export const BALL_SCREW_YIELD_STRENGTH: Megapascals = 400;

/** A thread, and the material of the nut that stood in for it. */
export type NutThread = Thread & { nutMaterial?: NutMaterial };

/** The part's thread with the maker's smallest root diameter, which is below the standard's on a rolled screw. */
export function threadOf(part: Part): NutThread {
  const thread = parseThread(textIn(part, "Size") ?? "");
  if (!thread) throw lacking(part, "Size");
  return {
    ...thread,
    hand: part.values.Hand === "left" ? "left" : thread.hand,
    rootDiameter: numberIn(part, "Root diameter") ?? thread.rootDiameter,
    nutMaterial: textIn(part, "Nut material") as NutMaterial | undefined,
  };
}

function isSliding(part: Part): boolean {
  return SLIDING_TYPES.includes(part.type);
}

export function leadOf(part: Part): Millimetres {
  return isSliding(part) ? threadOf(part).lead : requiredNumber(part, "Lead");
}

export function nominalDiameterOf(part: Part): Millimetres {
  return isSliding(part) ? threadOf(part).diameter : requiredNumber(part, "Nominal diameter");
}

export function shaftOfThread({ rootDiameter, pitchDiameter }: Thread): Shaft {
  return { rootDiameter, meanDiameter: pitchDiameter };
}

export function shaftOf(part: Part): Shaft {
  if (isSliding(part)) return { ...shaftOfThread(threadOf(part)), yieldStrength: numberIn(part, "Yield strength") };
  const rootDiameter = requiredNumber(part, "Root diameter");
  const outer = numberIn(part, "Outer diameter") ?? nominalDiameterOf(part);
  return {
    rootDiameter,
    meanDiameter: (outer + rootDiameter) / 2,
    yieldStrength: numberIn(part, "Yield strength") ?? BALL_SCREW_YIELD_STRENGTH,
  };
}

export function ratedNutOf(part: Part): RatedNut {
  const rating = requiredNumber(part, "Ca");
  return {
    rating,
    lead: numberIn(part, "Lead"),
    preload: builtInPreload(part) * rating || undefined,
  };
}
