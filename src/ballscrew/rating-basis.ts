import { MILLIMETRES_PER_INCH, type Millimetres, type Newtons } from "../units";

/** The life at which a dynamic rating holds: ISO 3408's, or that of American inch screws. */
export type RatingBasis = "million revolutions" | "million inches";

/** Ca for a million revolutions, from a rating C for a million inches of travel: Ca = C·∛(1 in / lead). */
export function ratingFromInches(rating: Newtons, lead: Millimetres): Newtons {
  return rating * Math.cbrt(MILLIMETRES_PER_INCH / lead);
}
