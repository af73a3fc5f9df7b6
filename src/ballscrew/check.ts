import { BALL_SCREW_YIELD_STRENGTH } from "../catalog/screw-of";
import { numberIn } from "../catalog/table";
import { notesRows } from "../design/calculation";
import { catalogLimitRows } from "../design/catalog-limits";
import { judged, lacks, type Check, type Verdict } from "../design/check";
import type { AxisDesign, BallDesign, LifeDesign } from "../design/design";
import { driveRows, type Drive } from "../design/drive-rows";
import { type Duty } from "../design/duty";
import { unmetRequests } from "../design/requests";
import { rule, UNBOUNDED } from "../design/rule";
import { screwRows } from "../design/screw-rows";
import {
  BUCKLING,
  bucklingCheck,
  CORE_STRESS,
  coreStressCheck,
  CRITICAL_SPEED,
  criticalSpeedCheck,
  SCREW_STANDS_STILL,
} from "../design/shaft-checks";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { backTorque, drivingTorque } from "../shaft/drive";
import { leadAngle } from "../thread/helix";
import { toDegrees } from "../units";
import { equation, remark } from "../working/working";
import { coverRows, endBearingRows } from "./accessory-checks";
import { backlashRows } from "./backlash";
import { ratingNotes } from "./geometry-rating";
import { preloadOf } from "./life-check";
import { nutLifeCheck, nutStaticCheck } from "./nut-checks";
import { practicalEfficiency, type BallOffer } from "./offer";
import { precisionRows } from "./precision-checks";
import { ballScrewBackEfficiency, DEFAULT_FRICTION_ANGLE, LEAST_FRICTION_ANGLE, PRACTICAL_EFFICIENCY } from "./running";
import { speedLimitCheck } from "./speed-check";
import { axisSpring, stiffnessRows } from "./stiffness-check";

const SELF_LOCKING = rule("ballSelfLocking", "", UNBOUNDED);

function shaftChecks(offer: BallOffer, design: AxisDesign, duty: Duty): Check[] {
  const { shaft, lead, screwTurns } = offer;
  if (!shaft) return [CORE_STRESS, CRITICAL_SPEED, BUCKLING].map((about) => lacks(about, '"Root diameter"'));
  const strength = shaft.yieldStrength ?? BALL_SCREW_YIELD_STRENGTH;
  const torque = drivingTorque(duty.peak, lead, practicalEfficiency(offer));
  const limit = strength / 2;
  return [
    coreStressCheck(
      shaft.rootDiameter,
      duty.peak,
      torque,
      limit,
      () => ({
        steps: [
          equation(
            "σ_lim = R_e / 2",
            { σ_lim: quantity(limit, "N/mm²"), R_e: quantity(strength, "N/mm²") },
            message("ballDrive.halfYield"),
          ),
        ],
      }),
      design,
    ),
    screwTurns ? criticalSpeedCheck(shaft, lead, design, duty) : SCREW_STANDS_STILL,
    bucklingCheck(shaft, design, duty),
  ];
}

function selfLockingRows({ selfLocking }: AxisDesign): Check[] {
  if (!selfLocking || selfLocking === "no") return [];
  const working = remark(message("ballSelfLocking.never"));
  return [judged(SELF_LOCKING.on(), { value: "none", limit: selfLocking, verdict: "FAIL", working })];
}

/** The checks of a ball screw and its nut, wherever they are built in. */
export function screwAndNutChecks(offer: BallOffer, design: AxisDesign & LifeDesign, duty: Duty): Check[] {
  return [
    nutLifeCheck(offer, design, duty),
    nutStaticCheck(offer, design, duty),
    speedLimitCheck(offer, design, duty),
    ...shaftChecks(offer, design, duty),
    ...selfLockingRows(design),
  ];
}

function driveOf(offer: BallOffer, { peak }: Duty): Drive {
  const { diameter, lead } = offer;
  const angle = quantity(toDegrees(leadAngle(diameter, lead)), "°");
  const efficiency = practicalEfficiency(offer);
  const back = ballScrewBackEfficiency(diameter, lead, LEAST_FRICTION_ANGLE);
  const holdingTorque = backTorque(peak, lead, back);
  const shared = { φ: angle, P_h: quantity(lead, "mm"), "d₀": quantity(diameter, "mm") };
  return {
    lead,
    efficiency,
    efficiencyWorking: () => ({
      steps: [
        equation("φ = atan(P_h / (π·d₀))", shared),
        equation("η = k·tan(φ) / tan(φ + ρ)", {
          ...shared,
          η: efficiency,
          k: PRACTICAL_EFFICIENCY,
          ρ: quantity(DEFAULT_FRICTION_ANGLE, "°"),
        }),
      ],
    }),
    holdingTorque,
    holdingWorking: () => {
      const quantities = {
        ...shared,
        "η′": back,
        ρ: quantity(LEAST_FRICTION_ANGLE, "°"),
        "T′": quantity(holdingTorque, "N·m"),
        F: quantity(peak, "N"),
      };
      return {
        steps: [
          equation("η′ = tan(φ − ρ) / tan(φ)", quantities),
          equation("T′ = F·P_h·η′ / (2·π)", quantities),
          message("ballDrive.brake"),
        ],
      };
    },
  };
}

/** Judges any number of nuts against one design, and does no work twice. */
export interface BallJudge {
  /** The rows of BALLSCREW.CHECK that have a say in its verdict */
  checksOf(offer: BallOffer): Check[];
  /** Whether the verdict is this or better. It stops at the first row that says no. */
  reaches(offer: BallOffer, verdict: Exclude<Verdict, "FAIL">): boolean;
}

function onceFor<Result>(keyOf: (offer: BallOffer) => unknown, work: (offer: BallOffer) => Result): typeof work {
  const results = new Map<unknown, Result>();
  return (offer) => {
    const key = keyOf(offer);
    const result = results.get(key) ?? work(offer);
    results.set(key, result);
    return result;
  };
}

function oncePerNut<Result>(work: (offer: BallOffer) => Result): typeof work {
  return onceFor((offer) => offer, work);
}

function screwKey({ maker, diameter, lead, shaft, screwTurns }: BallOffer): string {
  return `${maker} ${diameter} ${lead} ${shaft?.rootDiameter} ${shaft?.meanDiameter} ${shaft?.yieldStrength} ${screwTurns}`;
}

export function ballScrewJudge(design: BallDesign, duty: Duty): BallJudge {
  // Many nuts run on one screw, whose shaft and bearings need checking only once.
  const screwOf = oncePerNut(screwKey);
  const shaftRows = onceFor(screwOf, (offer) => shaftChecks(offer, design, duty));
  const endsOf = onceFor(screwOf, (offer) => endBearingRows(offer, design, duty));
  const lifeRow = oncePerNut((offer) => nutLifeCheck(offer, design, duty));
  const checksOf = oncePerNut((offer) => {
    const { maker, diameter, shaft, part } = offer;
    const ends = endsOf(offer);
    const [preload, bearing] = [preloadOf(design, offer).force, ends.end?.bearing];
    return [
      lifeRow(offer),
      nutStaticCheck(offer, design, duty),
      ...catalogLimitRows(offer, design, duty),
      speedLimitCheck(offer, design, duty),
      ...shaftRows(offer),
      ...selfLockingRows(design),
      ...stiffnessRows(offer, preload, bearing, design, duty),
      ...precisionRows(offer, () => axisSpring(offer, preload, bearing, design, duty), design, duty),
      ...unmetRequests(design, offer),
      ...ends.rows,
      ...screwRows({ maker, kind: "ball", diameter, shaft, nutLength: numberIn(part, "Nut length") }, design, duty),
    ];
  });
  return {
    checksOf,
    reaches(offer, wanted) {
      const allows = ({ verdict = "OK" }: Check): boolean => verdict === "OK" || verdict === wanted;
      return (
        allows(nutStaticCheck(offer, design, duty)) &&
        allows(lifeRow(offer)) &&
        allows(speedLimitCheck(offer, design, duty)) &&
        shaftRows(offer).every(allows) &&
        checksOf(offer).every(allows)
      );
    },
  };
}

/** Every row of BALLSCREW.CHECK after Overall. */
export function checkBallScrew(offer: BallOffer, design: BallDesign, duty: Duty): Check[] {
  return [
    ...ballScrewJudge(design, duty).checksOf(offer),
    ...coverRows(offer, design, duty),
    // It takes the place of the stiffness rows, which a nut without preload has only on request.
    ...(design.stiffness ? [] : backlashRows(offer, preloadOf(design, offer).force)),
    ...notesRows([...offer.part.notes, ...ratingNotes(offer.part, design.rules === "strict")]),
    ...driveRows(driveOf(offer, duty), design, duty),
  ];
}
