import { BALL_SCREW_YIELD_STRENGTH } from "../catalog/screw-of";
import { notesRows } from "../design/calculation";
import { atMost, lacks, type Check, type Subject } from "../design/check";
import type { AxisDesign, BallDesign, LifeDesign } from "../design/design";
import { driveRows, type Drive } from "../design/drive-rows";
import { rpmFactor, type Duty } from "../design/duty";
import { unmetRequests } from "../design/requests";
import {
  BUCKLING,
  bucklingCheck,
  CORE_STRESS,
  coreStressCheck,
  CRITICAL_SPEED,
  criticalSpeedCheck,
  SCREW_STANDS_STILL,
} from "../design/shaft-checks";
import { phrase } from "../design/text";
import { InputError } from "../errors";
import { backTorque, drivingTorque } from "../shaft/drive";
import { leadAngle } from "../thread/helix";
import { toDegrees } from "../units";
import { coverRows, endBearingRows } from "./accessory-checks";
import { LIFE, lifeCheck, preloadOf, STATIC_LOAD, staticCheck } from "./life-check";
import { practicalEfficiency, type BallOffer } from "./offer";
import {
  ballScrewBackEfficiency,
  DEFAULT_FRICTION_ANGLE,
  LEAST_FRICTION_ANGLE,
  PRACTICAL_EFFICIENCY,
  SPEED_FACTOR,
} from "./running";
import { stiffnessRows } from "./stiffness-check";

const SPEED_LIMIT: Subject = {
  name: ["Speed limit", "Grenzdrehzahl"],
  unit: "min⁻¹",
  source: phrase("The maker's limit, else Kammerer's K/d", "Grenze des Herstellers, sonst K/d nach Kammerer"),
};
const SELF_LOCKING: Subject = {
  name: ["Self-locking", "Selbsthemmung"],
  unit: "",
  source: phrase("ATLANTA; Kammerer; Servomech", "ATLANTA; Kammerer; Servomech"),
};

function speedLimitCheck(
  { diameter, lead, printedSpeedLimit }: BallOffer,
  { lubrication }: AxisDesign,
  duty: Duty,
): Check {
  if (lubrication === "dry")
    throw new InputError("design: a ball screw must not run dry. Give lubrication as grease or oil.");
  const rpm = rpmFactor(duty, lead);
  if (rpm === undefined) return lacks(SPEED_LIMIT, "feed");
  const factor = SPEED_FACTOR[lubrication ?? "grease"];
  const speed = rpm * duty.topSpeed;
  return atMost(
    SPEED_LIMIT,
    speed,
    printedSpeedLimit ?? factor / diameter,
    ({ math, say, assumed }) =>
      (duty.spectrum.motion === "feed" ? math`n = 60·${duty.topSpeed} / ${lead} = ${speed}; ` : math`n = ${speed}; `) +
      (printedSpeedLimit
        ? math`${say("the catalog permits", "laut Katalog zulässig")} ${printedSpeedLimit}.`
        : math`K / d = ${factor} / ${diameter} = ${factor / diameter}.${assumed(!lubrication && say("grease", "Fett"))}`),
  );
}

function shaftChecks(offer: BallOffer, design: AxisDesign, duty: Duty): Check[] {
  const { shaft, lead, screwTurns } = offer;
  if (!shaft) return [CORE_STRESS, CRITICAL_SPEED, BUCKLING].map((subject) => lacks(subject, "Root diameter"));
  const strength = shaft.yieldStrength ?? BALL_SCREW_YIELD_STRENGTH;
  const torque = drivingTorque(duty.peak, lead, practicalEfficiency(offer));
  return [
    coreStressCheck(
      shaft.rootDiameter,
      duty.peak,
      torque,
      strength / 2,
      ({ math, say }) => math`${say("Limit: half a yield strength of", "Grenze: halbe Streckgrenze von")} ${strength}.`,
    ),
    screwTurns ? criticalSpeedCheck(shaft, lead, design, duty) : SCREW_STANDS_STILL,
    bucklingCheck(shaft, design, duty),
  ];
}

function selfLockingRows({ selfLocking }: AxisDesign): Check[] {
  if (!selfLocking || selfLocking === "no") return [];
  const working = phrase(
    "A ball screw never locks. Fit a brake.",
    "Ein Kugelgewindetrieb hemmt nie. Eine Bremse vorsehen.",
  );
  return [{ subject: SELF_LOCKING, value: "none", limit: selfLocking, verdict: "FAIL", working }];
}

/** The checks of a ball screw and its nut, wherever they are built in. */
export function screwAndNutChecks(offer: BallOffer, design: AxisDesign & LifeDesign, duty: Duty): Check[] {
  const preload = preloadOf(design, offer);
  return [
    lifeCheck(LIFE, offer.rating, offer.lead, preload, design, duty),
    staticCheck(STATIC_LOAD, offer.staticRating, preload, design, duty),
    speedLimitCheck(offer, design, duty),
    ...shaftChecks(offer, design, duty),
    ...selfLockingRows(design),
  ];
}

function driveOf(offer: BallOffer, { peak }: Duty): Drive {
  const { diameter, lead } = offer;
  const angle = toDegrees(leadAngle(diameter, lead));
  const efficiency = practicalEfficiency(offer);
  const back = ballScrewBackEfficiency(diameter, lead, LEAST_FRICTION_ANGLE);
  const holdingTorque = backTorque(peak, lead, back);
  return {
    lead,
    efficiency,
    efficiencyWorking: ({ math }) =>
      math`η = ${PRACTICAL_EFFICIENCY}·tan ${angle}° / tan(${angle}° + ${DEFAULT_FRICTION_ANGLE}°) = ${efficiency}.`,
    holdingTorque,
    holdingWorking: ({ math, say }) =>
      math`η′ = tan(${angle}° − ${LEAST_FRICTION_ANGLE}°) / tan ${angle}° = ${back}; T′ = ${peak}·${lead}·η′ / 2000π = ${holdingTorque}. ` +
      say(
        "A brake must hold this, with your own safety on top.",
        "Eine Bremse muss dies halten, zuzüglich eigener Sicherheit.",
      ),
  };
}

/** Returns what gives the rows of BALLSCREW.CHECK that have a say in its verdict. */
export function ballScrewJudge(design: BallDesign, duty: Duty): (offer: BallOffer) => Check[] {
  // Many nuts run on one screw, whose bearings need checking only once.
  const endsByScrew = new Map<string, ReturnType<typeof endBearingRows>>();
  return (offer) => {
    const screw = `${offer.diameter} ${offer.lead} ${offer.shaft?.rootDiameter} ${offer.screwTurns}`;
    const ends = endsByScrew.get(screw) ?? endBearingRows(offer, design, duty);
    endsByScrew.set(screw, ends);
    const stiffness = stiffnessRows(offer, preloadOf(design, offer).force, ends.end?.bearing, design, duty);
    return [...screwAndNutChecks(offer, design, duty), ...stiffness, ...unmetRequests(design, offer), ...ends.rows];
  };
}

/** Every row of BALLSCREW.CHECK after Overall. */
export function checkBallScrew(offer: BallOffer, design: BallDesign, duty: Duty): Check[] {
  return [
    ...ballScrewJudge(design, duty)(offer),
    ...coverRows(offer, design),
    ...notesRows(offer.part.notes),
    ...driveRows(driveOf(offer, duty), design, duty),
  ];
}
