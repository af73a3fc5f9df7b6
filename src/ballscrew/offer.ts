import type { Part } from "../catalog/part";
import { leadOf, nominalDiameterOf, shaftOf } from "../catalog/screw-of";
import { numberIn, textIn } from "../catalog/table";
import type { Offer } from "../design/requests";
import type { Shaft } from "../shaft/section";
import type { Millimetres, Newtons, Rpm } from "../units";

/** A ball nut on its screw. What a user's catalog leaves out is absent, and leaves its checks open. */
export interface BallOffer extends Offer {
  part: Part;
  diameter: Millimetres;
  shaft?: Shaft;
  rating?: Newtons;
  staticRating?: Newtons;
  printedSpeedLimit?: Rpm;
  isDoubleNut: boolean;
  screwTurns: boolean;
}

export function ballOfferOf(part: Part): BallOffer {
  return {
    part,
    maker: textIn(part, "Maker"),
    family: textIn(part, "Family"),
    hand: textIn(part, "Hand") ?? "right",
    lead: leadOf(part),
    diameter: nominalDiameterOf(part),
    shaft: numberIn(part, "Root diameter") ? shaftOf(part) : undefined,
    rating: numberIn(part, "Ca"),
    staticRating: numberIn(part, "C0a"),
    printedSpeedLimit: numberIn(part, "Max speed"),
    isDoubleNut: part.values["Nut type"] === "double",
    screwTurns: part.values["Nut type"] !== "driven",
  };
}
