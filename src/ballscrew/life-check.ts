import { atLeast, atMost, lacks, subject, worstOf, type Check, type Subject } from "../design/check";
import type { AxisDesign, LifeDesign } from "../design/design";
import { rpmFactor, type Duty } from "../design/duty";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres, Newtons } from "../units";
import { equation, extended, remark, type Working } from "../working/working";
import { fatigueLife, lifeInHours, lifeInKilometres, RATED_RELIABILITY, reliabilityFactor } from "./life";
import { rememberedMeanLoads } from "./mean-load";
import type { BallOffer } from "./offer";
import { loadedFlank } from "./preload";

export const DEFAULT_STATIC_SAFETY = 2;

export const LIFE = subject("ballLife", "h");
export const STATIC_LOAD = subject("ballStaticLoad", "N");

export interface Preload {
  force: Newtons;
  assumed: boolean;
}

export const NO_PRELOAD: Preload = { force: 0, assumed: false };

/** The design's preload, else the share of the rating that the nut is taken to have. */
export function preloadOf({ preload }: LifeDesign, { rating = 0, usualPreload }: BallOffer): Preload {
  if (preload) return { force: "force" in preload ? preload.force : preload.shareOfRating * rating, assumed: false };
  return { force: usualPreload * rating, assumed: true };
}

/** The larger mean load of the catalogs' method and ISO's. Either may be, with a preload. */
export function governingMeanLoad({ spectrum }: Duty, preload: Newtons): { load: Newtons; working(): Working } {
  const { magnitude, iso, flanks } = rememberedMeanLoads(spectrum, preload);
  const byFlank = iso > magnitude * (1 + 1e-9);
  const load = byFlank ? iso : magnitude;
  const working = (): Working => {
    const steady = spectrum.phases.length === 1 && preload === 0;
    const loads = { F_m: quantity(load, "N"), F_m1: quantity(flanks[0], "N"), F_m2: quantity(flanks[1], "N") };
    return {
      steps: [
        preload > 0 && message("ballLife.withPreload", { preload: quantity(preload, "N") }),
        byFlank
          ? equation("F_m = (F_m1^(10/3) + F_m2^(10/3))^(3/10)", loads, message("ballLife.bothFlanks"))
          : !steady && message("ballLife.cubicMean", { load: loads.F_m }),
      ],
    };
  };
  return { load, working };
}

/** The life of a nut or a bearing against the design's hours, kilometres or both. */
export function lifeCheck(
  subject: Subject,
  rating: Newtons | undefined,
  lead: Millimetres,
  preload: Preload,
  design: AxisDesign & LifeDesign,
  duty: Duty,
): Check {
  if (rating === undefined) return lacks(subject, "Ca");
  const { lifeHours, lifeKm, shock = 1, reliability, utilisation = 1 } = design;
  const mean = governingMeanLoad(duty, preload.force);
  if (mean.load === 0) return { subject, verdict: "OK", working: remark(message("ballLife.noLoad")) };
  const revolutions = fatigueLife(rating, mean.load, shock, reliability);
  const rpm = rpmFactor(duty, lead);
  const meanSpeed = rpm && rpm * duty.meanSpeed;
  const hours = meanSpeed && lifeInHours(revolutions, meanSpeed) / utilisation;
  const kilometres = lifeInKilometres(revolutions, lead);
  const inKilometres: Subject = { ...subject, unit: "km" };

  const working = (): Working => {
    const showsHours = Boolean(hours && (lifeHours || !lifeKm));
    const quantities = {
      L: revolutions,
      C_a: quantity(rating, "N"),
      F_m: quantity(mean.load, "N"),
      f_s: shock,
      f_r: reliabilityFactor(reliability),
      L_h: quantity(hours ?? 0, "h"),
      n_m: quantity(meanSpeed ?? 0, "min⁻¹"),
      u: utilisation,
      L_s: quantity(kilometres, "km"),
      P_h: quantity(lead, "mm"),
    };
    return extended(mean.working(), {
      steps: [
        equation("L = (C_a / (F_m·f_s))³·10⁶·f_r", quantities, message("ballLife.revolutions")),
        showsHours && equation("L_h = L / (n_m·u)", quantities),
        (lifeKm !== undefined || !showsHours) && equation("L_s = L·P_h", quantities),
        lifeHours !== undefined &&
          lifeKm !== undefined &&
          message("ballLife.wanted", { hours: quantity(lifeHours, "h"), travel: quantity(lifeKm, "km") }),
        design.dutyCycle !== undefined && showsHours && message("ballLife.dutyCycle"),
      ],
      assumed: [
        design.shock === undefined && message("ballLife.shock", { shock }),
        reliability === undefined && message("ballLife.reliability", { share: quantity(100 * RATED_RELIABILITY, "%") }),
        showsHours &&
          design.utilisation === undefined &&
          message("ballLife.utilisation", { share: quantity(100 * utilisation, "%") }),
        preload.assumed &&
          (preload.force > 0
            ? message("ballLife.preload", { share: quantity((100 * preload.force) / rating, "%") })
            : message("ballLife.noPreload")),
      ],
    });
  };
  const open = (missing: string): Check => {
    const row = hours ? lacks(subject, missing, hours) : lacks(inKilometres, missing, kilometres);
    return { ...row, working: () => extended(row.working(), working()) };
  };
  const rows = [
    ...(lifeHours ? [hours ? atLeast(subject, hours, lifeHours, working) : open("feed")] : []),
    ...(lifeKm ? [atLeast(inKilometres, kilometres, lifeKm, working)] : []),
  ];
  return rows.length > 0 ? worstOf(rows) : open("life hours / life km");
}

/** The largest load of any phase, standstill included. */
export function staticCheck(
  subject: Subject,
  rating: Newtons | undefined,
  preload: Preload,
  design: LifeDesign,
  { peak }: Duty,
): Check {
  const load = loadedFlank(peak, preload.force);
  if (rating === undefined) return lacks(subject, "C0a", load);
  const { staticSafety = DEFAULT_STATIC_SAFETY } = design;
  const limit = rating / staticSafety;
  return atMost(subject, load, limit, () => {
    const quantities = {
      F: quantity(load, "N"),
      F_pr: quantity(preload.force, "N"),
      F_max: quantity(peak, "N"),
      F_lim: quantity(limit, "N"),
      C_0a: quantity(rating, "N"),
      S: staticSafety,
    };
    return {
      steps: [
        load > peak &&
          equation("F = F_pr·(1 + F_max / (√(8)·F_pr))^(3/2)", quantities, message("ballStaticLoad.loadedFlank")),
        equation("F_lim = C_0a / S", quantities),
      ],
      assumed: [design.staticSafety === undefined && message("ballStaticLoad.safety", { safety: staticSafety })],
    };
  });
}
