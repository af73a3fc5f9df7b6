import { MILLIMETRES_PER_INCH, type Millimetres, type Newtons } from "../units";

/** The life at which a dynamic rating holds: ISO 3408's, or that of American inch screws. */
export type RatingBasis = "million revolutions" | "million inches";

/** Ca for a million revolutions, from a rating C for a million inches of travel: Ca = C·∛(1 in / lead). */
export function ratingFromInches(rating: Newtons, lead: Millimetres): Newtons {
  return rating * Math.cbrt(MILLIMETRES_PER_INCH / lead);
}

/** Inch leads are whole thousandths or binary fractions of an inch, which no metric lead is. */
const STEPS_PER_INCH = 8000;

/** Whether a rating in lbf could be meant either way on this lead. On a lead of one inch the two agree. */
export function basisMatters(lead: Millimetres): boolean {
  const steps = (lead / MILLIMETRES_PER_INCH) * STEPS_PER_INCH;
  return Math.abs(steps - Math.round(steps)) < 1e-6 && Math.round(steps) !== STEPS_PER_INCH;
}
