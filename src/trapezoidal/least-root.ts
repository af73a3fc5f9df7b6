import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { leastRoot } from "../thread/tolerance";
import type { SlidingOffer } from "./offer";

/** For a screw whose root no maker prints: the offer on the least root of its tolerance class, where that is known. */
export function onLeastRoot(offer: SlidingOffer): SlidingOffer | undefined {
  const rootDiameter = leastRoot(offer.nut.thread);
  if (rootDiameter === undefined) return undefined;
  return {
    ...offer,
    shaft: { ...offer.shaft, rootDiameter },
    notes: [...offer.notes, message("threadTolerance.leastRoot", { root: quantity(rootDiameter, "mm") })],
  };
}
