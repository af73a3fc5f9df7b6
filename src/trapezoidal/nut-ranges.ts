import { readDataFile } from "../catalog/data-file";
import polyamide from "../catalog/guide/polyamide.json";
import { once } from "../catalog/lazy";
import { rowNamed } from "../catalog/table";
import type { SlidingDesign } from "../design/design";
import type { Duty } from "../design/duty";
import { sideLoadMatters } from "../design/shaft-ranges";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Megapascals, MetresPerMinute, Share } from "../units";
import type { Working } from "../working/working";
import { unratedForm } from "./fastening";
import { borrowsFigures, ratedAs } from "./material";
import type { Rule, SlidingNut } from "./rules";

/** A nut under one rule and one duty. `remarks` name what was assumed about the nut. */
export interface NutCase {
  nut: SlidingNut;
  rule: Rule;
  design: SlidingDesign;
  duty: Duty;
  remarks(): Working;
}

/** What ATLANTA takes as normal for a trapezoidal screw, and the DIN 103 guide for a bronze nut. */
export const INTERMITTENT_DUTY: Share = 0.2;

/** The DIN 103 guide's share of the load for a two-start nut. */
const MULTI_START_SHARE: Share = 0.8;

/**
 * Ambient, °C. No maker prints a range for a sliding nut, so these are our judgement. For metal they follow Kammerer's
 * advice on grease. Plastic softens as it warms, and the guide's figures are for 23 °C.
 */
const TEMPERATURES = { metal: [-20, 70], plastic: [-20, 40] } as const;

const polyamideSpeed = once(
  (): MetresPerMinute => 60 * Number(rowNamed(readDataFile(polyamide), "Highest sliding speed")?.values.Value),
);

const isPlastic = ({ material }: SlidingNut): boolean => material !== undefined && ratedAs(material) === "plastic";

/** Borrowed figures can fail a nut, but not pass it. */
export function borrowedFigures({ material }: SlidingNut): Text | Absent {
  return (
    material &&
    borrowsFigures(material) &&
    message("slidingNut.borrows", { unrated: term(material), lender: term(ratedAs(material)) })
  );
}

function beyondTemperatures({ nut, design: { temperature } }: NutCase): Text | Absent {
  const [low, high] = TEMPERATURES[isPlastic(nut) ? "plastic" : "metal"];
  if (temperature === undefined || (temperature >= low && temperature <= high)) return undefined;
  return message("slidingNut.temperature", { low: quantity(low, "°C"), high: quantity(high, "°C") });
}

/** The makers rate a lubricated trapezoidal nut of their own materials, under an axial load at room temperature. */
export function outsideFlankRatings(nutCase: NutCase): (Text | Absent)[] {
  return [
    borrowedFigures(nutCase.nut),
    unratedForm(nutCase.nut.thread),
    nutCase.design.lubrication === "dry" && message("surfacePressure.needsLubrication"),
    beyondTemperatures(nutCase),
    sideLoadMatters(nutCase.design, nutCase.duty.leastMoving),
  ];
}

/** A maker that prints the bearing area of this very nut has rated its starts. */
export function beyondMultiStartShare(nut: SlidingNut, pressure: Megapascals, limit: Megapascals): Text | Absent {
  const most = MULTI_START_SHARE * limit;
  if (nut.thread.starts === 1 || nut.printedArea !== undefined || pressure <= most) return undefined;
  return message("surfacePressure.multiStart", {
    share: quantity(100 * MULTI_START_SHARE, "%"),
    most: quantity(most, "N/mm²"),
  });
}

export function beyondPolyamideSpeed(nut: SlidingNut, speed: MetresPerMinute): Text | Absent {
  return (
    isPlastic(nut) &&
    speed > polyamideSpeed() &&
    message("slidingSpeed.polyamide", { most: quantity(polyamideSpeed(), "m/min") })
  );
}
