import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import { atLeast, lacks, subject, type Check } from "../design/check";
import type { BallDesign } from "../design/design";
import type { Duty } from "../design/duty";
import { rule } from "../design/rule";
import { joined, message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { axialStiffness, seriesStiffness } from "../shaft/axial";
import { YOUNGS_MODULUS } from "../shaft/steel";
import type { Newtons, NewtonsPerMicrometre } from "../units";
import { equation, extended, type Equation, type Working } from "../working/working";
import { passingEnds } from "./accessory-checks";
import { KAMMERER_UNLOADED_TURNS, nutStiffness } from "./nut-stiffness";
import { printedPreloadShare, type BallOffer } from "./offer";
import { liftOffLoad } from "./preload";
import { raceway } from "./raceway";

const STIFFNESS = rule("axisStiffness", "N/µm", ({ liftsOff }: AxisSpring) => [liftsOff]);
const DEFLECTION = subject("axisDeflection", "µm");

interface Spring {
  stiffness: NewtonsPerMicrometre;
  origin(): Equation | Text;
}

/**
 * The printed stiffness, in the share that its maker says to use, and scaled by the cube root from the force at which
 * it is printed: a preload, or for a nut with play a load.
 */
function printedSpring(
  { part, rating, uncappedRating = rating }: BallOffer,
  printed: NewtonsPerMicrometre,
  preload: Newtons,
  peak: Newtons,
): Spring | undefined {
  const usable = (numberIn(part, "Stiffness share") ?? 100) / 100;
  const preloadShare = printedPreloadShare(part);
  const printedAt = (preloadShare ?? (numberIn(part, "Stiffness load") ?? 0) / 100) * (uncappedRating ?? 0);
  if (!printedAt) {
    const stiffness = usable * printed;
    return { stiffness, origin: () => message("axisStiffness.nutPrinted", { stiffness: quantity(stiffness, "N/µm") }) };
  }
  const force = preloadShare ? preload : peak;
  if (force === 0) return undefined;
  const stiffness = usable * printed * Math.cbrt(force / printedAt);
  const origin = (): Equation => {
    const quantities = {
      R_n: quantity(stiffness, "N/µm"),
      k: usable,
      R_cat: quantity(printed, "N/µm"),
      F_pr: quantity(preload, "N"),
      F_max: quantity(peak, "N"),
      F_cat: quantity(printedAt, "N"),
    };
    const caption = message("axisStiffness.nut");
    if (!preloadShare) return equation("R_n = k·R_cat·∛(F_max / F_cat)", quantities, caption);
    return usable === 1
      ? equation("R_n = R_cat·∛(F_pr / F_cat)", quantities, caption)
      : equation("R_n = k·R_cat·∛(F_pr / F_cat)", quantities, caption);
  };
  return { stiffness, origin };
}

/** From the printed stiffness, else from geometry. */
function nutSpring(offer: BallOffer, preload: Newtons, peak: Newtons): Spring | undefined {
  const { part, lead, shaft } = offer;
  const printed = numberIn(part, "Stiffness");
  if (printed) return printedSpring(offer, printed, preload, peak);
  if (preload === 0) return undefined;
  const [ball, turns, outside, toleranceClass = 5] = ["Ball diameter", "Turns", "Nut diameter", "Class"].map((name) =>
    numberIn(part, name),
  );
  if (!shaft || !ball || !turns || !outside || toleranceClass > 5) return undefined;
  const track = raceway(shaft.rootDiameter + ball, lead, ball, turns);
  const stiffness = nutStiffness(track, outside, preload, toleranceClass, "nut", KAMMERER_UNLOADED_TURNS);
  return {
    stiffness,
    origin: () => message("axisStiffness.nutFromGeometry", { stiffness: quantity(stiffness, "N/µm") }),
  };
}

/** Screw, nut and bearings in series, at the nut's worst position. */
export interface AxisSpring {
  /** Of the springs that are known, and infinite where none is */
  stiffness: NewtonsPerMicrometre;
  /** The same without a support that the design did not ask for */
  withoutOurSupport: NewtonsPerMicrometre;
  /** What to give, where a spring is unknown */
  missing?: Text;
  /** A preloaded nut is as stiff as printed only while both flanks bear. */
  liftsOff?: Text | false;
  springs?: { screw: NewtonsPerMicrometre; nut?: Spring; oneBearing?: NewtonsPerMicrometre; ends: number };
}

export function axisSpring(
  offer: BallOffer,
  preload: Newtons,
  bearing: Part | undefined,
  design: BallDesign,
  { peak }: Duty,
): AxisSpring {
  const { length, mounting } = design;
  const root = offer.shaft?.rootDiameter;
  if (!length || !mounting || !root) {
    const label = !length ? message("lackingLabel.length") : !mounting && message("lackingLabel.mounting");
    return { stiffness: Infinity, withoutOurSupport: Infinity, missing: label || '"Root diameter"' };
  }
  const screw = axialStiffness(root, length, mounting);
  const nut = nutSpring(offer, preload, peak);
  const oneBearing = design.bearingStiffness ?? (bearing && numberIn(bearing, "Stiffness"));
  const ends = mounting === "fixed-fixed" ? 2 : 1;
  const screwAndNut = seriesStiffness([screw, nut?.stiffness ?? Infinity]);
  const stiffness = seriesStiffness([screwAndNut, ends * (oneBearing ?? Infinity)]);
  const isOurChoice = bearing?.type === "support" && !design.endBearing && !design.bearingStiffness;
  const forNut = preload > 0 ? message("axisStiffness.nutColumn") : term("preload");
  return {
    stiffness,
    withoutOurSupport: isOurChoice ? screwAndNut : stiffness,
    missing: !nut ? forNut : oneBearing ? undefined : term("bearing stiffness"),
    liftsOff:
      preload > 0 &&
      peak > liftOffLoad(preload) &&
      message("nutRange.liftsOff", {
        load: quantity(liftOffLoad(preload), "N"),
        preload: quantity(peak / liftOffLoad(1), "N"),
      }),
    springs: { screw, nut, oneBearing, ends },
  };
}

/** Names the end bearings that have the stiffness which the screw and the nut leave to them. */
function stifferEnds(needed: NewtonsPerMicrometre, offer: BallOffer, design: BallDesign, duty: Duty): Text {
  const ids = passingEnds(offer, design, duty).flatMap(({ bearing }) =>
    (numberIn(bearing, "Stiffness") ?? 0) >= needed ? [bearing.id] : [],
  );
  return ids.length > 0
    ? message("support.stiffEnough", { bearings: joined([...new Set(ids)]) })
    : message("support.noneStiffEnough", { stiffness: quantity(needed, "N/µm") });
}

/**
 * The axis's stiffness at the nut's worst position, and its deflection. Unless the design asks for a stiffness they
 * only inform, and appear only where every spring is known.
 */
export function stiffnessRows(
  offer: BallOffer,
  preload: Newtons,
  bearing: Part | undefined,
  design: BallDesign,
  duty: Duty,
): Check[] {
  const { peak } = duty;
  const { length = 0, stiffness: wanted } = design;
  const spring = axisSpring(offer, preload, bearing, design, duty);
  const { stiffness, missing, springs } = spring;
  if (!springs) return wanted && missing ? [lacks(STIFFNESS, missing)] : [];
  const { screw, nut, oneBearing, ends } = springs;
  const bearings = oneBearing && ends * oneBearing;
  // The compliance that the screw and the nut leave to the bearings.
  const spare = wanted ? 1 / wanted - 1 / screw - 1 / (nut?.stiffness ?? Infinity) : 0;
  const bearingLimits = spare > 0 && bearings !== undefined && 1 / bearings > spare;
  const working = (): Working => {
    const quantities = {
      R_s: quantity(screw, "N/µm"),
      f: ends ** 2,
      "d₃": quantity(offer.shaft?.rootDiameter ?? 0, "mm"),
      E: quantity(YOUNGS_MODULUS, "N/mm²"),
      L: quantity(length, "mm"),
      R_n: quantity(nut?.stiffness ?? Infinity, "N/µm"),
      R_b: quantity(bearings ?? Infinity, "N/µm"),
      z: ends,
      R_b1: quantity(oneBearing ?? Infinity, "N/µm"),
      R: quantity(stiffness, "N/µm"),
    };
    return {
      steps: [
        equation("R_s = f·π·d₃²·E / (4·L)", quantities, message("axisStiffness.screw")),
        nut?.origin() ?? message("axisStiffness.nutUnknown"),
        bearings
          ? equation("R_b = z·R_b1", quantities, message("axisStiffness.bearings"))
          : message("axisStiffness.bearingUnknown"),
        !missing
          ? equation("R = 1 / (1 / R_s + 1 / R_n + 1 / R_b)", quantities)
          : message("axisStiffness.atMost", { stiffness: quantities.R }),
        message("axisStiffness.without"),
        bearingLimits && nut && stifferEnds(1 / (ends * spare), offer, design, duty),
      ],
    };
  };
  const against = (limit: NewtonsPerMicrometre): Check => {
    const check = atLeast(STIFFNESS.on(spring), stiffness, limit, working);
    // A support that nobody asked for never fails a design.
    return check.verdict === "FAIL" && spring.withoutOurSupport > limit ? { ...check, verdict: "OPEN" } : check;
  };
  if (missing) {
    if (!wanted) return [];
    // A missing spring can only soften the axis, so the known ones may already fail it.
    if (stiffness < wanted) return [against(wanted)];
    const open = lacks(STIFFNESS, missing);
    return [{ ...open, limit: wanted, working: () => extended(open.working(), working()) }];
  }
  const deflection = peak / stiffness;
  return [
    wanted ? against(wanted) : { subject: STIFFNESS, value: stiffness, working },
    {
      subject: DEFLECTION,
      value: deflection,
      working: () => ({
        steps: [
          equation("δ = F_max / R", {
            δ: quantity(deflection, "µm"),
            F_max: quantity(peak, "N"),
            R: quantity(stiffness, "N/µm"),
          }),
        ],
      }),
    },
  ];
}
