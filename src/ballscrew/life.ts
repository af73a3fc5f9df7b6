import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Hours, Kilometres, Millimetres, Newtons, Revolutions, Rpm, Share } from "../units";

/** A dynamic rating is the load that 90 % of screws bear for a million revolutions. */
export const RATED_RELIABILITY: Share = 0.9;
const RATED_LIFE: Revolutions = 1e6;

/** Servomech, section 1.11. Kammerer uses the same factors. */
const RELIABILITY_FACTORS = [
  { reliability: 0.9, factor: 1 },
  { reliability: 0.95, factor: 0.62 },
  { reliability: 0.96, factor: 0.53 },
  { reliability: 0.97, factor: 0.44 },
  { reliability: 0.98, factor: 0.33 },
  { reliability: 0.99, factor: 0.21 },
];

/**
 * Between the printed factors, Weibull's (ln R / ln 0.9)^(2/3). It is held between its rounded neighbours,
 * so that asking for more reliability never gives more life.
 */
export function reliabilityFactor(reliability: Share = RATED_RELIABILITY): number {
  if (reliability === RATED_RELIABILITY) return 1;
  const index = RELIABILITY_FACTORS.findIndex((row) => row.reliability > reliability - 1e-12);
  const above = RELIABILITY_FACTORS[index];
  if (above && above.reliability < reliability + 1e-12) return above.factor;
  if (index < 1)
    throw new InputError(message("nutLife.reliabilityRange", { reliability: quantity(100 * reliability, "%") }));
  const weibull = (Math.log(reliability) / Math.log(RATED_RELIABILITY)) ** (2 / 3);
  return Math.min(Math.max(weibull, above.factor), RELIABILITY_FACTORS[index - 1].factor);
}

function requireLoad(meanLoad: Newtons): void {
  if (meanLoad === 0) throw new InputError(message("nutLife.noLoad"));
}

/** L = (C / (F_m · shock))³ · 10⁶ · f_r */
export function fatigueLife(rating: Newtons, meanLoad: Newtons, shock = 1, reliability?: Share): Revolutions {
  requireLoad(meanLoad);
  const ratio = rating / (meanLoad * shock);
  return ratio * ratio * ratio * RATED_LIFE * reliabilityFactor(reliability);
}

/** C / F_m for a wanted life. */
function loadRatio(life: Revolutions, shock = 1, reliability?: Share): number {
  return shock * Math.cbrt(life / (RATED_LIFE * reliabilityFactor(reliability)));
}

export function requiredRating(life: Revolutions, meanLoad: Newtons, shock?: number, reliability?: Share): Newtons {
  requireLoad(meanLoad);
  return meanLoad * loadRatio(life, shock, reliability);
}

export function loadForLife(rating: Newtons, life: Revolutions, shock?: number, reliability?: Share): Newtons {
  return rating / loadRatio(life, shock, reliability);
}

export function lifeInHours(life: Revolutions, meanSpeed: Rpm): Hours {
  return life / (60 * meanSpeed);
}

export function lifeInKilometres(life: Revolutions, lead: Millimetres): Kilometres {
  return (life * lead) / 1e6;
}
