import type { Part } from "../catalog/part";
import type { SlidingDesign } from "../design/design";
import { parseThread } from "../thread/designation";
import { PREFERRED_SERIES } from "../thread/series";
import { offerOfThread, type SlidingOffer } from "./offer";

/**
 * The standards' preferred sizes as bare threads, each with the design's nut. Only a design that names a family gets
 * them, so that they never stand among the makers' nuts unasked. The standard takes the maker's place.
 */
export function bareOffers(design: SlidingDesign): (SlidingOffer & { part: Part })[] {
  if (!design.family) return [];
  return PREFERRED_SERIES.flatMap(({ family, standard, sizes }) =>
    sizes.flatMap((size) => {
      const id = design.hand === "left" ? `${size} LH` : size;
      const thread = parseThread(id);
      const part: Part = { id, type: "trapezoidal nut", columns: [], values: { Size: size }, notes: [] };
      return thread ? [{ ...offerOfThread(thread, design), maker: standard, family, part }] : [];
    }),
  );
}
