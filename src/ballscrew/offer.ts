import { printedRatingOf } from "../catalog/kammerer/ball-nuts/two-starts";
import type { Part } from "../catalog/part";
import { leadOf, nominalDiameterOf, shaftOf } from "../catalog/screw-of";
import { numberIn, textIn } from "../catalog/table";
import type { BallDesign } from "../design/design";
import type { Offer } from "../design/requests";
import type { Shaft } from "../shaft/section";
import type { Millimetres, Newtons, Rpm, Share } from "../units";
import { DOUBLE_NUT_PRELOAD } from "./preload";
import { ballScrewEfficiency, PRACTICAL_EFFICIENCY } from "./running";

/** A ball nut on its screw. What a user's catalog leaves out is absent, and leaves its checks open. */
export interface BallOffer extends Offer {
  part: Part;
  diameter: Millimetres;
  shaft?: Shaft;
  rating?: Newtons;
  /** Where the catalog prints a higher Ca than we trust */
  printedRating?: Newtons;
  staticRating?: Newtons;
  printedSpeedLimit?: Rpm;
  /** As a share of the rating, where the design gives none */
  usualPreload: Share;
  screwTurns: boolean;
}

/** The share of Ca at which the part's stiffness is printed. */
export function printedPreloadShare(part: Part): Share | undefined {
  const percent = numberIn(part, "Stiffness preload");
  return percent && percent / 100;
}

export function ballOfferOf(part: Part, { stiffness }: BallDesign = {}): BallOffer {
  // A printed stiffness needs its preload, and that preload then shortens the life too.
  const stiffPreload = (stiffness && printedPreloadShare(part)) || 0;
  return {
    part,
    maker: textIn(part, "Maker"),
    family: textIn(part, "Family"),
    hand: textIn(part, "Hand") ?? "right",
    lead: leadOf(part),
    diameter: nominalDiameterOf(part),
    shaft: numberIn(part, "Root diameter") ? shaftOf(part) : undefined,
    rating: numberIn(part, "Ca"),
    printedRating: printedRatingOf(part),
    staticRating: numberIn(part, "C0a"),
    printedSpeedLimit: numberIn(part, "Max speed"),
    usualPreload: part.values["Nut type"] === "double" ? DOUBLE_NUT_PRELOAD : stiffPreload,
    screwTurns: part.values["Nut type"] !== "driven",
  };
}

/** Of the screw alone, without its bearings. */
export function practicalEfficiency({ diameter, lead }: BallOffer): Share {
  return PRACTICAL_EFFICIENCY * ballScrewEfficiency(diameter, lead);
}
