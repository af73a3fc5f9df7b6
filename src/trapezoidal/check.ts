import { notesRows } from "../design/calculation";
import { worstOf, type Check } from "../design/check";
import type { SlidingDesign } from "../design/design";
import { driveRows, type Drive } from "../design/drive-rows";
import type { Duty } from "../design/duty";
import { bucklingCheck, coreStressCheck, criticalSpeedCheck } from "../design/shaft-checks";
import type { Phrase } from "../design/text";
import { PERMISSIBLE_CORE_STRESS } from "../shaft/section";
import { isFastening } from "../thread/thread";
import { toDegrees, type Megapascals } from "../units";
import { fasteningRows, unratedIfFastening } from "./fastening";
import { frictionCoefficient } from "./friction";
import { type NutMaterial } from "./material";
import { dutyCycleCheck, pressureCheck, selfLockingCheck, slidingCheck, type NutCase } from "./nut-checks";
import { unmetSlidingRequests, type SlidingOffer } from "./offer";
import { RULES, type Rule, type SlidingNut } from "./rules";
import {
  DEFAULT_FRICTION,
  flankFactorOf,
  frictionAngle,
  threadBackTorque,
  threadEfficiency,
  threadLeadAngle,
  threadTorque,
} from "./torque";

/** 1.4404, ATLANTA's stainless steel, annealed (EN 10088-3). */
const STAINLESS_YIELD_STRENGTH: Megapascals = 200;

/** The rule that the design names, else the part's own maker's. Under `strict`, or for another maker, there is none. */
function namedRule({ maker }: SlidingOffer, { rules = "maker" }: SlidingDesign): Rule[] {
  return RULES.filter((rule) => rule.maker.toLowerCase() === (rules === "maker" ? maker : rules)?.toLowerCase());
}

function applicableRules(nut: SlidingNut): Rule[] {
  const applicable = RULES.filter((rule) => nut.material && rule.limits(nut.material) && rule.area(nut));
  return applicable.length > 0 ? applicable : [...RULES];
}

function nutChecks(offer: SlidingOffer, rules: Rule[], design: SlidingDesign, duty: Duty, strict: boolean): Check[] {
  const remarks: Phrase = ({ say, assumed }) =>
    (strict ? say(" The most cautious of the makers' rules.", " Die vorsichtigste der Herstellerregeln.") : "") +
    assumed(offer.materialAssumed && `${say("nut material", "Mutterwerkstoff")} ${offer.nut.material}`);
  const worst = (check: (nutCase: NutCase) => Check, under: readonly Rule[]): Check =>
    worstOf(under.map((rule) => check({ nut: offer.nut, rule, design, duty, remarks })));
  return [worst(pressureCheck, rules), worst(slidingCheck, rules), worst(dutyCycleCheck, strict ? RULES : rules)];
}

/** What a load that drives the screw may meet. A nut of unknown material counts as plastic, the most slippery. */
export function leastFriction(friction: number, material: NutMaterial = "plastic"): number {
  return Math.min(friction, frictionCoefficient(material, "moving"));
}

function slidingDriveRows(
  { nut: { thread, material } }: SlidingOffer,
  friction: number,
  flankFactor: number,
  design: SlidingDesign,
  duty: Duty,
): Check[] {
  const efficiency = threadEfficiency(thread, friction, flankFactor);
  const [lead, drag] = [toDegrees(threadLeadAngle(thread)), toDegrees(frictionAngle(thread, friction, flankFactor))];
  const least = leastFriction(friction, material);
  const holdingTorque = Math.max(threadBackTorque(duty.peak, thread, least, 1), 0);
  const drive: Drive = {
    lead: thread.lead,
    efficiency,
    efficiencyWorking: ({ math, say, assumed }) =>
      math`ρ′ = atan(${friction}·${flankFactor}); η = tan ${lead}° / tan(${lead}° + ${drag}°) = ${efficiency}.` +
      assumed(design.friction === undefined && math`${say("friction", "Reibwert")} ${friction}`),
    holdingTorque,
    holdingWorking: ({ math, say }) =>
      math`T′ = max(0; ${duty.peak}·${thread.pitchDiameter}/2000·tan(${lead}° − atan ${least})) = ${holdingTorque}. ` +
      math`${say("Should vibration cancel all friction", "Hebt Vibration die Reibung ganz auf")}: ${threadBackTorque(duty.peak, thread, 0, 1)}.`,
  };
  return driveRows(drive, design, duty);
}

/** Every row of TR.CHECK after Overall. */
export function checkSliding(offer: SlidingOffer, design: SlidingDesign, duty: Duty): Check[] {
  const { thread, material } = offer.nut;
  const named = namedRule(offer, design);
  const rules = named.length > 0 ? named : applicableRules(offer.nut);
  const strict = named.length === 0;
  const flankFactor = isFastening(thread) ? flankFactorOf(thread) : Math.max(...rules.map((rule) => rule.flankFactor));
  const friction =
    design.friction ??
    (design.lubrication === "dry" ? frictionCoefficient(material ?? "steel", "static", false) : DEFAULT_FRICTION);
  const yieldStrength =
    offer.shaft.yieldStrength ?? (design.screwMaterial === "stainless steel" ? STAINLESS_YIELD_STRENGTH : undefined);
  const shaft = { ...offer.shaft, yieldStrength };
  const stressLimit = Math.min(PERMISSIBLE_CORE_STRESS, (yieldStrength ?? Infinity) / 2);
  const stressOrigin: Phrase = ({ math, say }) =>
    math`${say("Limit", "Grenze")}: ${stressLimit < PERMISSIBLE_CORE_STRESS ? say("half the yield strength", "halbe Streckgrenze") : "ATLANTA"}. ` +
    math`${say("Thread torque at", "Gewindemoment bei")} μ = ${friction}.`;
  return [
    ...nutChecks(offer, rules, design, duty, strict).map((check) => unratedIfFastening(check, thread)),
    coreStressCheck(
      shaft.rootDiameter,
      duty.peak,
      threadTorque(duty.peak, thread, friction, 1, flankFactor),
      stressLimit,
      stressOrigin,
    ),
    criticalSpeedCheck(shaft, thread.lead, design, duty),
    bucklingCheck(shaft, design, duty),
    selfLockingCheck(offer.nut, design),
    ...fasteningRows(thread),
    ...unmetSlidingRequests(offer, design),
    ...notesRows(offer.notes),
    ...slidingDriveRows(offer, friction, flankFactor, design, duty),
  ];
}
