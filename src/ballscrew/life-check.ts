import type { AppliedRule } from "../design/check";
import { atLeast, atMost, judged, lacks, worstOf, type Check } from "../design/check";
import type { AxisDesign, LifeDesign } from "../design/design";
import { rpmFactor, type Duty } from "../design/duty";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { agrees } from "../spectrum/spectrum";
import type { Millimetres, Newtons } from "../units";
import { equation, extended, remark, type Working } from "../working/working";
import { fatigueLife, lifeInHours, lifeInKilometres, RATED_RELIABILITY, reliabilityFactor } from "./life";
import { cycleOf } from "./life-cycles";
import { rememberedMeanLoads, type LoadMethod } from "./mean-load";
import type { BallOffer } from "./offer";
import { loadedFlank } from "./preload";

export const DEFAULT_STATIC_SAFETY = 2;

export interface Preload {
  force: Newtons;
  assumed: boolean;
}

export const NO_PRELOAD: Preload = { force: 0, assumed: false };

/** The design's preload, else the share of the rating that the nut is taken to have. */
export function preloadOf({ preload }: LifeDesign, offer: BallOffer): Preload {
  const { usualPreload } = offer;
  const rating = offer.uncappedRating ?? offer.rating ?? 0;
  if (preload) return { force: "force" in preload ? preload.force : preload.shareOfRating * rating, assumed: false };
  return { force: usualPreload * rating, assumed: true };
}

export function asksLife({ lifeHours, lifeKm, lifeCycles }: LifeDesign): boolean {
  return Boolean(lifeHours ?? lifeKm ?? lifeCycles);
}

/** By the design's method, else the larger of the catalogs' and ISO's. Either may be, with a preload. */
export function governingMeanLoad(
  { spectrum }: Duty,
  preload: Newtons,
  stated?: LoadMethod,
): { load: Newtons; working(): Working } {
  const means = rememberedMeanLoads(spectrum, preload);
  const { magnitude, iso, flanks } = means;
  const method = stated ?? (iso > magnitude * (1 + 1e-9) ? "iso" : "magnitude");
  const load = means[method];
  const working = (): Working => {
    const steady = spectrum.phases.length === 1 && preload === 0;
    const loads = { F_m: quantity(load, "N"), F_m1: quantity(flanks[0], "N"), F_m2: quantity(flanks[1], "N") };
    return {
      steps: [
        preload > 0 && message("ballLife.withPreload", { preload: quantity(preload, "N") }),
        method === "iso" && equation("F_m = (F_m1^(10/3) + F_m2^(10/3))^(3/10)", loads, message("ballLife.bothFlanks")),
        method === "magnitude" && !steady && message("ballLife.cubicMean", { load: loads.F_m }),
        method === "worse" && message("lifeMethod.worse", { first: loads.F_m1, second: loads.F_m2 }),
        method === "servomech" && message("lifeMethod.servomech", { load: loads.F_m }),
        !agrees(load ** 3, magnitude ** 3) &&
          message(stated ? "lifeMethod.stated" : "lifeMethod.cautious", {
            method,
            load: quantity(magnitude, "N"),
            share: quantity(100 * (load / magnitude) ** 3, "%"),
          }),
      ],
    };
  };
  return { load, working };
}

/** The life of a nut or a bearing against the design's hours, kilometres and cycles. */
export function lifeCheck(
  subject: AppliedRule,
  rating: Newtons | undefined,
  lead: Millimetres,
  preload: Preload,
  design: AxisDesign & LifeDesign,
  duty: Duty,
): Check {
  if (rating === undefined) return lacks(subject, "Ca");
  const { lifeHours, lifeKm, lifeCycles, shock = 1, reliability, utilisation = 1 } = design;
  const mean = governingMeanLoad(duty, preload.force, design.lifeMethod);
  if (mean.load === 0) return judged(subject, { verdict: "OK", working: remark(message("ballLife.noLoad")) });
  const revolutions = fatigueLife(rating, mean.load, shock, reliability);
  const rpm = rpmFactor(duty, lead);
  const meanSpeed = rpm && rpm * duty.meanSpeed;
  const hours = meanSpeed && lifeInHours(revolutions, meanSpeed) / utilisation;
  const kilometres = lifeInKilometres(revolutions, lead);
  const inKilometres: AppliedRule = { ...subject, unit: "km" };
  const cycle = lifeCycles ? cycleOf(design, duty, lead) : undefined;
  const cycles = cycle && (revolutions * lead) / cycle.travel;

  const working = (): Working => {
    const showsHours = Boolean(hours && (lifeHours || !(lifeKm || cycle)));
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
      N: cycles ?? 0,
      s_c: quantity(cycle?.travel ?? 0, "mm"),
    };
    return extended(mean.working(), {
      steps: [
        equation("L = (C_a / (F_m·f_s))³·10⁶·f_r", quantities, message("ballLife.revolutions")),
        showsHours && equation("L_h = L / (n_m·u)", quantities),
        (lifeKm !== undefined || !showsHours) && equation("L_s = L·P_h", quantities),
        cycle?.origin(),
        cycle && equation("N = L_s / s_c", quantities, message("lifeCycles.inCycles")),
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
  const open = (missing: Text): Check => {
    const row = hours ? lacks(subject, missing, hours) : lacks(inKilometres, missing, kilometres);
    return { ...row, working: () => extended(extended(row.working(), working()), { steps: subject.outside }) };
  };
  const rows = [
    ...(lifeHours ? [hours ? atLeast(subject, hours, lifeHours, working) : open("feed")] : []),
    ...(lifeKm ? [atLeast(inKilometres, kilometres, lifeKm, working)] : []),
    ...(lifeCycles
      ? [cycles ? atLeast({ ...subject, unit: "" }, cycles, lifeCycles, working) : open(message("lifeCycles.stroke"))]
      : []),
  ];
  return rows.length > 0 ? worstOf(rows) : open("life hours / life km");
}

/** The largest load of any phase, standstill included. */
export function staticCheck(
  subject: AppliedRule,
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
