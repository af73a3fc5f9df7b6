import { atLeast, atMost, lacks, worstOf, type Check, type Subject } from "../design/check";
import type { AxisDesign, LifeDesign } from "../design/design";
import { rpmFactor, type Duty } from "../design/duty";
import { phrase, type Phrase } from "../design/text";
import type { Millimetres, Newtons } from "../units";
import { fatigueLife, lifeInHours, lifeInKilometres, reliabilityFactor } from "./life";
import { meanLoad } from "./mean-load";
import type { BallOffer } from "./offer";
import { loadedFlank } from "./preload";

export const DEFAULT_STATIC_SAFETY = 2;

export const LIFE: Subject = {
  name: ["Life", "Lebensdauer"],
  unit: "h",
  source: phrase("Nominal life, as Kammerer and Servomech", "Nominelle Lebensdauer nach Kammerer und Servomech"),
};
export const STATIC_LOAD: Subject = {
  name: ["Static load", "Statische Last"],
  unit: "N",
  source: phrase("Static rating over the safety", "Statische Tragzahl durch Sicherheit"),
};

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
export function governingMeanLoad({ spectrum }: Duty, preload: Newtons): { load: Newtons; working: Phrase } {
  const [magnitude, iso] = [meanLoad(spectrum, preload, "magnitude"), meanLoad(spectrum, preload, "iso")];
  const byFlank = iso > magnitude * (1 + 1e-9);
  const load = byFlank ? iso : magnitude;
  const working: Phrase = ({ math, say }) => {
    const method = byFlank ? "(F_m1^(10/3) + F_m2^(10/3))^(3/10)" : "∛(ΣF³·n·t / Σn·t)";
    const steady = spectrum.phases.length === 1 && preload === 0;
    return math`F_m = ${steady ? "" : `${method} = `}${load}${preload > 0 ? math` ${say("with a preload of", "bei Vorspannung")} ${preload}` : ""}`;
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
  if (mean.load === 0)
    return {
      subject,
      verdict: "OK",
      working: phrase("No load acts while the screw moves.", "In Bewegung wirkt keine Last."),
    };
  const revolutions = fatigueLife(rating, mean.load, shock, reliability);
  const rpm = rpmFactor(duty, lead);
  const meanSpeed = rpm && rpm * duty.meanSpeed;
  const hours = meanSpeed && lifeInHours(revolutions, meanSpeed) / utilisation;
  const kilometres = lifeInKilometres(revolutions, lead);
  const inKilometres = { ...subject, unit: "km" };

  const working: Phrase = (text) => {
    const { math, say, assumed } = text;
    const showsHours = meanSpeed && hours && (lifeHours || !lifeKm);
    return (
      math`${mean.working(text)}; L = (${rating} / (${mean.load}·${shock}))³·10⁶·${reliabilityFactor(reliability)} = ${revolutions}` +
      (showsHours ? math`; L / (60·${meanSpeed}·${utilisation}) = ${hours} h` : "") +
      (lifeKm || !showsHours ? math`; L·${lead} / 10⁶ = ${kilometres} km.` : ".") +
      (lifeHours && lifeKm ? math` ${say("Wanted", "Gefordert")}: ${lifeHours} h, ${lifeKm} km.` : "") +
      (design.dutyCycle && showsHours
        ? say(" No credit for the duty cycle.", " Die Einschaltdauer ist nicht angerechnet.")
        : "") +
      assumed(
        design.shock === undefined && say("shock 1", "Stoßfaktor 1"),
        reliability === undefined && say("reliability 90 %", "Zuverlässigkeit 90 %"),
        !!showsHours && design.utilisation === undefined && say("utilisation 100 %", "Nutzung 100 %"),
        preload.assumed &&
          (preload.force > 0
            ? math`${say("preload", "Vorspannung")} ${(100 * preload.force) / rating} % Ca`
            : say("no preload", "keine Vorspannung")),
      )
    );
  };
  const open = (missing: string): Check => {
    const row = hours ? lacks(subject, missing, hours) : lacks(inKilometres, missing, kilometres);
    return { ...row, working: (text) => `${row.working(text)} ${working(text)}` };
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
  return atMost(
    subject,
    load,
    rating / staticSafety,
    ({ math, say, assumed }) =>
      (load > peak
        ? math`F = ${preload.force}·√(1 + ${peak} / (√8·${preload.force}))³ = ${load}; `
        : math`F_max = ${peak}; `) +
      math`C0a / S = ${rating} / ${staticSafety} = ${rating / staticSafety}.` +
      assumed(
        design.staticSafety === undefined && math`${say("static safety", "statische Sicherheit")} ${staticSafety}`,
      ),
  );
}
