/** The natural frequency and the position error, which both rest on the axis's stiffness. */
import { numberIn } from "../catalog/table";
import { atLeast, atMost, lacks, type Check } from "../design/check";
import type { BallDesign } from "../design/design";
import type { Duty } from "../design/duty";
import { rule } from "../design/rule";
import { LookupError } from "../errors";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { expansion, naturalFrequency, seriesStiffness, torsionStiffness } from "../shaft/axial";
import { SHEAR_MODULUS, THERMAL_EXPANSION } from "../shaft/steel";
import type { Millimetres, NewtonsPerMicrometre } from "../units";
import { equation, extended, type Working } from "../working/working";
import {
  isTransport,
  meanTravelTolerance,
  travelVariationTolerance,
  type ToleranceClass,
} from "./acceptance/tolerance";
import type { BallOffer } from "./offer";
import type { AxisSpring } from "./stiffness-check";

const FREQUENCY = rule("naturalFrequency", "Hz", ({ liftsOff }: AxisSpring) => [liftsOff]);
const POSITION_ERROR = rule("positionError", "µm", (reasons: (Text | Absent)[]) => reasons);

/** The finest class that the makers' catalogs commonly list for a rolled screw. */
const FINEST_ROLLED = 5;

/** A row that lacks data is OPEN only where a limit is asked. */
function unsettled(open: Check, limit?: number): Check {
  return { ...open, limit, verdict: limit === undefined ? undefined : "OPEN" };
}

/** Judges a figure that worsens as the axis softens. A missing spring can only soften it, so the known ones may fail it. */
function onSpring(spring: AxisSpring, judge: (stiffness: NewtonsPerMicrometre) => Check): Check {
  const check = judge(spring.stiffness);
  // A support that nobody asked for never fails a design.
  const fails = check.verdict === "FAIL" && judge(spring.withoutOurSupport).verdict === "FAIL";
  if (spring.missing) {
    const open = lacks(check.subject, spring.missing);
    const working = (): Working => extended(check.working(), open.working());
    return fails ? { ...check, working } : unsettled({ ...open, working }, check.limit as number | undefined);
  }
  if (check.verdict !== "FAIL" || fails) return check;
  const working = (): Working => extended(check.working(), { steps: [message("naturalFrequency.stifferBearing")] });
  return { ...check, verdict: "OPEN", working };
}

function frequencyCheck({ shaft, lead }: BallOffer, spring: AxisSpring, design: BallDesign, duty: Duty): Check {
  const { frequency: limit, length, counterweight = 0 } = design;
  const mass = duty.spectrum.movedMass ?? (design.mass && design.mass + counterweight);
  if (!mass) return unsettled(lacks(FREQUENCY, message("naturalFrequency.mass")), limit);
  if (!shaft || !length || spring.stiffness === Infinity)
    return unsettled(lacks(FREQUENCY, spring.missing ?? ""), limit);
  const torsion = torsionStiffness(shaft.rootDiameter, length, lead);
  return onSpring(spring, (stiffness) => {
    const value = naturalFrequency(seriesStiffness([stiffness, torsion]), mass);
    const working = (): Working => {
      const quantities = {
        R_t: quantity(torsion, "N/µm"),
        G: quantity(SHEAR_MODULUS, "N/mm²"),
        "d₃": quantity(shaft.rootDiameter, "mm"),
        L: quantity(length, "mm"),
        P_h: quantity(lead, "mm"),
        f: quantity(value, "Hz"),
        R: quantity(stiffness, "N/µm"),
        m: quantity(mass, "kg"),
      };
      return {
        steps: [
          equation("R_t = G·π·d₃⁴ / (32·L)·(2·π / P_h)²", quantities, message("naturalFrequency.torsion")),
          equation("f = √(1 / ((1 / R + 1 / R_t)·m)) / (2·π)", quantities),
          message("axisStiffness.without"),
        ],
      };
    };
    return limit ? atLeast(FREQUENCY.on(spring), value, limit, working) : { subject: FREQUENCY, value, working };
  });
}

/** In µm. A positioning screw may stray from its mean travel by half the band of variation. */
function leadError(toleranceClass: ToleranceClass, travel: Millimetres, { process }: BallOffer): number | undefined {
  const type = toleranceClass < FINEST_ROLLED || process === "ground" ? "P" : "T";
  try {
    const variation = isTransport(toleranceClass, type) ? 0 : travelVariationTolerance(toleranceClass, travel);
    return meanTravelTolerance(toleranceClass, travel, type) + variation / 2;
  } catch (error) {
    if (error instanceof LookupError) return undefined;
    throw error;
  }
}

function positionCheck(offer: BallOffer, spring: AxisSpring, design: BallDesign, duty: Duty): Check {
  const { accuracy: limit, temperatureRise = 0 } = design;
  const travel = duty.longestStroke ?? design.length;
  if (!travel) return unsettled(lacks(POSITION_ERROR, term("stroke")), limit);
  const own = numberIn(offer.part, "Class") as ToleranceClass | undefined;
  const toleranceClass = design.toleranceClass ?? own ?? (offer.process === "ground" ? 5 : 7);
  const lead = leadError(toleranceClass, travel, offer);
  if (lead === undefined) return unsettled(lacks(POSITION_ERROR, message("positionError.tolerance")), limit);
  const growth = 1000 * expansion(travel, temperatureRise);
  const isTooFine = toleranceClass < (own ?? (offer.process === "rolled" ? FINEST_ROLLED : 0));
  const applied = POSITION_ERROR.on([
    spring.liftsOff,
    isTooFine && message("positionError.tooFine", { toleranceClass }),
  ]);
  return onSpring(spring, (stiffness) => {
    const deflection = duty.peak / stiffness;
    const value = lead + growth + deflection;
    const working = (): Working => {
      const quantities = {
        e: quantity(value, "µm"),
        e_p: quantity(lead, "µm"),
        e_T: quantity(growth, "µm"),
        δ: quantity(deflection, "µm"),
        α: quantity(THERMAL_EXPANSION, "1/K"),
        s: quantity(travel, "mm"),
        ΔT: quantity(temperatureRise, "K"),
      };
      return {
        steps: [
          message("positionError.lead", { toleranceClass, travel: quantities.s, error: quantities.e_p }),
          growth > 0 && equation("e_T = α·s·ΔT", quantities, message("positionError.warming")),
          equation("e = e_p + e_T + δ", quantities, message("positionError.sum")),
          message("axisStiffness.without"),
        ],
        assumed: [
          (design.toleranceClass ?? own) === undefined && message("positionError.assumedClass", { toleranceClass }),
          design.temperatureRise === undefined && message("positionError.noWarming"),
        ],
      };
    };
    return limit ? atMost(applied, value, limit, working) : { subject: POSITION_ERROR, value, working };
  });
}

/** The rows that the design has a label for. A whole axis, whose spectrum knows its mass, has both. */
export function precisionRows(offer: BallOffer, springOf: () => AxisSpring, design: BallDesign, duty: Duty): Check[] {
  const isAxis = duty.spectrum.movedMass !== undefined;
  const hasFrequency = isAxis || design.frequency !== undefined;
  const hasError = isAxis || (design.accuracy ?? design.temperatureRise ?? design.toleranceClass) !== undefined;
  if (!hasFrequency && !hasError) return [];
  const spring = springOf();
  return [
    ...(hasFrequency ? [frequencyCheck(offer, spring, design, duty)] : []),
    ...(hasError ? [positionCheck(offer, spring, design, duty)] : []),
  ];
}
