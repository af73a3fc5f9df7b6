import { printedRatingOf } from "../catalog/kammerer/ball-nuts/two-starts";
import type { Part } from "../catalog/part";
import { leadOf, nominalDiameterOf, shaftOf } from "../catalog/screw-of";
import { numberIn, textIn } from "../catalog/table";
import { PROCESSES, type BallDesign, type Process } from "../design/design";
import type { Offer } from "../design/requests";
import type { Shaft } from "../shaft/section";
import type { Millimetres, Newtons, Rpm, Share } from "../units";
import { geometryRatingOf } from "./geometry-rating";
import { builtInPreload } from "./preload";
import { ballScrewEfficiency, PRACTICAL_EFFICIENCY } from "./running";

/** A ball nut on its screw. What a user's catalog leaves out is absent, and leaves its checks open. */
export interface BallOffer extends Offer {
  part: Part;
  diameter: Millimetres;
  shaft?: Shaft;
  rating?: Newtons;
  /** Where the catalog prints a higher Ca than we trust */
  printedRating?: Newtons;
  /** The catalog's Ca, where strict rules use a lower one. A preload is a share of this. */
  uncappedRating?: Newtons;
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

/** Servomech names its series for the process, and HIWIN calls whirling peeling. */
function processOf(part: Part): Process | undefined {
  const printed = (textIn(part, "Process") ?? textIn(part, "Family"))?.toLowerCase();
  return printed === "peeled" ? "whirled" : PROCESSES.find((process) => process === printed);
}

const printedOffers = new WeakMap<Part, BallOffer>();

function printedOfferOf(part: Part): BallOffer {
  const known = printedOffers.get(part);
  if (known) return known;
  const offer = {
    part,
    maker: textIn(part, "Maker"),
    family: textIn(part, "Family"),
    process: processOf(part),
    hand: textIn(part, "Hand") ?? "right",
    lead: leadOf(part),
    diameter: nominalDiameterOf(part),
    shaft: numberIn(part, "Root diameter") ? shaftOf(part) : undefined,
    rating: numberIn(part, "Ca"),
    printedRating: printedRatingOf(part),
    staticRating: numberIn(part, "C0a"),
    printedSpeedLimit: numberIn(part, "Max speed"),
    usualPreload: builtInPreload(part),
    screwTurns: part.values["Nut type"] !== "driven",
  };
  printedOffers.set(part, offer);
  return offer;
}

function cappedByGeometry(offer: BallOffer): BallOffer {
  const geometry = geometryRatingOf(offer.part);
  if (!geometry) return offer;
  const { rating, ratio } = geometry;
  if (ratio > 1) return { ...offer, rating, uncappedRating: offer.rating, printedRating: undefined };
  return { ...offer, printedRating: offer.printedRating && Math.min(offer.printedRating, rating) };
}

export function ballOfferOf(part: Part, { stiffness, rules }: BallDesign = {}): BallOffer {
  const offer = rules === "strict" ? cappedByGeometry(printedOfferOf(part)) : printedOfferOf(part);
  // A printed stiffness needs its preload, and that preload then shortens the life too.
  const stiffPreload = stiffness && offer.usualPreload === 0 && printedPreloadShare(part);
  return stiffPreload ? { ...offer, usualPreload: stiffPreload } : offer;
}

/** The same for all nuts that are one choice: a maker's screw of one size and make. */
export function twinsOf({ maker, diameter, lead, process, part, screwTurns }: BallOffer): string {
  return [maker, diameter, lead, process, part.values.Class, screwTurns].join();
}

/** Of the screw alone, without its bearings. */
export function practicalEfficiency({ diameter, lead }: BallOffer): Share {
  return PRACTICAL_EFFICIENCY * ballScrewEfficiency(diameter, lead);
}
