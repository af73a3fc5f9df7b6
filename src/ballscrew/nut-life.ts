import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { agrees, meanSpeed } from "../spectrum/spectrum";
import {
  MILLIMETRES_PER_INCH,
  type Hours,
  type Kilometres,
  type Millimetres,
  type Newtons,
  type Revolutions,
  type Rpm,
  type Share,
} from "../units";
import { fatigueLife, lifeInHours, lifeInKilometres, loadForLife } from "./life";
import { meanLoad, type Load, type LoadMethod } from "./mean-load";
import { basisMatters, ratingFromInches, type RatingBasis } from "./rating-basis";

/** What a life calculation knows of a nut. */
export interface RatedNut {
  /** As printed; `dynamicRatingOf` gives Ca */
  rating: Newtons;
  /** A million revolutions where absent */
  basis?: RatingBasis;
  /** Whether it was written in lbf, as American makers write their ratings for travel */
  inPounds?: boolean;
  lead?: Millimetres;
  /** What the nut has unless the caller says otherwise */
  preload?: Newtons;
}

/** Ca, which holds for a million revolutions. */
export function dynamicRatingOf({ rating, basis, inPounds, lead }: RatedNut): Newtons {
  if (!basis && inPounds && lead !== undefined && basisMatters(lead)) {
    throw new InputError(message("nutLife.basisUnclear"));
  }
  if (basis !== "million inches") return rating;
  if (lead !== undefined) return ratingFromInches(rating, lead);
  throw new InputError(message("nutLife.basisNeedsLead"));
}

type Conditions = [shock?: number, reliability?: Share, preload?: Newtons, method?: LoadMethod];

export function nutLife(
  nut: RatedNut,
  load: Load,
  shock?: number,
  reliability?: Share,
  preload?: Newtons,
  method?: LoadMethod,
): Revolutions {
  return fatigueLife(dynamicRatingOf(nut), meanLoad(load, preload ?? nut.preload, method), shock, reliability);
}

export function nutLifeHours(nut: RatedNut, load: Load, speed?: Rpm, ...conditions: Conditions): Hours {
  return lifeInHours(nutLife(nut, load, ...conditions), runningSpeed(load, speed, nut.lead));
}

export function nutLifeKilometres(nut: RatedNut, load: Load, lead = nut.lead, ...conditions: Conditions): Kilometres {
  if (typeof load !== "number") lead ??= load.lead;
  // A rating for travel gives the same travel at every lead.
  if (nut.basis === "million inches") lead ??= MILLIMETRES_PER_INCH;
  if (lead === undefined) throw new InputError(message("nutLife.leadMissing"));
  if (nut.lead !== undefined && !agrees(lead, nut.lead)) {
    throw new InputError(message("nutLife.otherLead", { given: quantity(lead, "mm"), own: quantity(nut.lead, "mm") }));
  }
  return lifeInKilometres(nutLife({ ...nut, lead }, load, ...conditions), lead);
}

export function nutLoadForLife(nut: RatedNut, life: Revolutions, shock?: number, reliability?: Share): Newtons {
  return loadForLife(dynamicRatingOf(nut), life, shock, reliability);
}

/** The mean speed, from the caller or from the spectrum. Where both give one they must agree. */
function runningSpeed(load: Load, speed?: Rpm, lead?: Millimetres): Rpm {
  if (speed === 0) throw new InputError(message("nutLife.speedZero"));
  if (typeof load === "number" || load.motion === "uniform") {
    if (speed === undefined) throw new InputError(message("nutLife.speedMissing"));
    return speed;
  }
  if (load.motion === "feed" && lead === undefined) {
    if (speed !== undefined) return speed;
    throw new InputError(message("nutLife.feedsNeedLead"));
  }
  const fromSpectrum = meanSpeed(load, lead);
  if (speed !== undefined && !agrees(speed, fromSpectrum)) {
    throw new InputError(
      message("nutLife.otherSpeed", { given: quantity(speed, "min⁻¹"), mean: quantity(fromSpectrum, "min⁻¹") }),
    );
  }
  return fromSpectrum;
}
