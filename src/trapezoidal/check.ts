import { notesRows } from "../design/calculation";
import { catalogLimitRows } from "../design/catalog-limits";
import { worstOf, type Check } from "../design/check";
import type { SlidingDesign } from "../design/design";
import { driveRows, type Drive } from "../design/drive-rows";
import type { Duty } from "../design/duty";
import { screwRows } from "../design/screw-rows";
import { bucklingCheck, coreStressCheck, criticalSpeedCheck } from "../design/shaft-checks";
import { message, present, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { PERMISSIBLE_CORE_STRESS } from "../shaft/section";
import { isFastening, type Thread } from "../thread/thread";
import { toDegrees, type Megapascals } from "../units";
import { equation, extended, type Equation, type Working } from "../working/working";
import { collarEfficiency, collarOf, collarTorque, collarWorking } from "./collar";
import { fasteningRows } from "./fastening";
import { frictionCoefficient } from "./friction";
import { frictionHeatRows, pvCheck } from "./heat";
import { type NutMaterial } from "./material";
import { dutyCycleCheck, pressureCheck, selfLockingCheck, slidingCheck } from "./nut-checks";
import type { NutCase } from "./nut-ranges";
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
  const rating = RULES.filter((rule) => nut.material && rule.limits(nut.material));
  const applicable = rating.filter((rule) => rule.area(nut));
  return [applicable, rating].find((rules) => rules.length > 0) ?? [...RULES];
}

/** The nut under each of the given rules. */
function nutCases(
  offer: SlidingOffer,
  rules: readonly Rule[],
  design: SlidingDesign,
  duty: Duty,
  strict: boolean,
): NutCase[] {
  const { material } = offer.nut;
  const remarks = (): Working => ({
    steps: [strict && message("nutRule.strict")],
    assumed: [offer.materialAssumed && material && message("slidingNut.assumedMaterial", { material: term(material) })],
  });
  return rules.map((rule) => ({ nut: offer.nut, rule, design, duty, remarks }));
}

/** What a load that drives the screw may meet. A nut of unknown material counts as plastic, the most slippery. */
export function leastFriction(friction: number, material: NutMaterial = "plastic"): number {
  return Math.min(friction, frictionCoefficient(material, "moving"));
}

/** The friction that a drive must overcome. */
export function drivingFriction(
  { friction, lubrication }: Pick<SlidingDesign, "friction" | "lubrication">,
  material: NutMaterial = "steel",
): number {
  return friction ?? (lubrication === "dry" ? frictionCoefficient(material, "static", false) : DEFAULT_FRICTION);
}

/** The lead angle α and the friction angle ρ′, with the quantities that later equations take from them. */
function threadAngles(
  thread: Thread,
  friction: number,
  flankFactor: number,
): { quantities: Equation["quantities"]; lead: Equation; drag: Equation } {
  const quantities = {
    α: quantity(toDegrees(threadLeadAngle(thread)), "°"),
    P_h: quantity(thread.lead, "mm"),
    "d₂": quantity(thread.pitchDiameter, "mm"),
    "ρ′": quantity(toDegrees(frictionAngle(thread, friction, flankFactor)), "°"),
    μ: friction,
    k: flankFactor,
  };
  return {
    quantities,
    lead: equation("α = atan(P_h / (π·d₂))", quantities),
    drag:
      flankFactor === 1
        ? equation("ρ′ = atan(μ)", quantities)
        : equation("ρ′ = atan(k·μ)", quantities, message("slidingNut.flankFactor")),
  };
}

function frictionAssumed(design: SlidingDesign, friction: number): Text | false {
  return design.friction === undefined && message("nutFriction.assumed", { friction });
}

function slidingDriveRows(
  { nut: { thread, material } }: SlidingOffer,
  friction: number,
  flankFactor: number,
  design: SlidingDesign,
  duty: Duty,
): Check[] {
  const efficiency = threadEfficiency(thread, friction, flankFactor);
  const least = leastFriction(friction, material);
  const holdingTorque = Math.max(threadBackTorque(duty.peak, thread, least, 1), 0);
  const collar = collarOf(design);
  const drive: Drive = {
    lead: thread.lead,
    efficiency,
    efficiencyWorking: () => {
      const { quantities, lead, drag } = threadAngles(thread, friction, flankFactor);
      const own = {
        steps: [lead, drag, equation("η = tan(α) / tan(α + ρ′)", { ...quantities, η: efficiency })],
        assumed: [frictionAssumed(design, friction)],
      };
      return collar ? extended(own, collarWorking(collar, thread.lead, efficiency, design)) : own;
    },
    holdingTorque,
    holdingWorking: () => {
      const { quantities, lead, drag } = threadAngles(thread, least, 1);
      const loaded = {
        ...quantities,
        F: quantity(duty.peak, "N"),
        "T′": quantity(holdingTorque, "N·m"),
        "T₀": quantity(threadBackTorque(duty.peak, thread, 0, 1), "N·m"),
      };
      return {
        steps: [
          lead,
          drag,
          equation("T′ = max(0, F·d₂·tan(α − ρ′) / 2)", loaded),
          equation("T₀ = F·P_h / (2·π)", loaded, message("slidingNut.withoutFriction")),
        ],
      };
    },
  };
  const borne = collar ? { ...design, bearingEfficiency: collarEfficiency(collar, thread.lead, efficiency) } : design;
  return [...frictionHeatRows(thread.lead, efficiency, duty), ...driveRows(drive, borne, duty).map(advisingReserve)];
}

function advisingReserve(row: Check): Check {
  if (row.subject.key !== "power" || row.value === undefined) return row;
  return { ...row, working: () => extended(row.working(), { steps: [message("power.reserve")] }) };
}

/** Every row of TR.CHECK after Overall. */
export function checkSliding(offer: SlidingOffer, design: SlidingDesign, duty: Duty): Check[] {
  const { thread, material } = offer.nut;
  const named = namedRule(offer, design);
  const rules = named.length > 0 ? named : applicableRules(offer.nut);
  const strict = named.length === 0;
  // The makers' factors are for flanks of about 30°.
  const flankFactor =
    isFastening(thread) || thread.form === "square"
      ? flankFactorOf(thread)
      : Math.max(...rules.map((rule) => rule.flankFactor));
  const friction = drivingFriction(design, material);
  const yieldStrength =
    offer.shaft.yieldStrength ?? (design.screwMaterial === "stainless steel" ? STAINLESS_YIELD_STRENGTH : undefined);
  const shaft = { ...offer.shaft, yieldStrength };
  const stressLimit = Math.min(PERMISSIBLE_CORE_STRESS, (yieldStrength ?? Infinity) / 2);
  const collar = collarOf(design);
  const torque =
    threadTorque(duty.peak, thread, friction, 1, flankFactor) + (collar ? collarTorque(duty.peak, collar) : 0);
  const stressOrigin = (): Working => {
    const { quantities, lead, drag } = threadAngles(thread, friction, flankFactor);
    const loaded = { ...quantities, T: quantity(torque, "N·m"), F: quantity(duty.peak, "N") };
    return {
      steps: [
        collar
          ? equation(
              "T = F·(d₂·tan(α + ρ′) + μ_c·d_c) / 2",
              { ...loaded, μ_c: collar.friction, d_c: quantity(collar.diameter, "mm") },
              message("collar.inCore"),
            )
          : equation("T = F·d₂·tan(α + ρ′) / 2", loaded, message("slidingNut.threadTorque")),
        lead,
        drag,
        stressLimit < PERMISSIBLE_CORE_STRESS ? message("slidingNut.halfYield") : message("slidingNut.atlantaStress"),
      ],
      assumed: [frictionAssumed(design, friction)],
    };
  };
  const cases = nutCases(offer, rules, design, duty, strict);
  const pvRows = present(cases.map(pvCheck));
  return [
    worstOf(cases.map(pressureCheck)),
    worstOf(cases.map(slidingCheck)),
    worstOf((strict ? nutCases(offer, RULES, design, duty, strict) : cases).map(dutyCycleCheck)),
    coreStressCheck(shaft.rootDiameter, duty.peak, torque, stressLimit, stressOrigin, design),
    criticalSpeedCheck(shaft, thread.lead, design, duty),
    bucklingCheck(shaft, design, duty),
    selfLockingCheck(offer.nut, design),
    ...fasteningRows(thread),
    ...(pvRows.length > 0 ? [worstOf(pvRows)] : []),
    ...catalogLimitRows({ part: offer.part, diameter: thread.diameter, lead: thread.lead }, design, duty),
    ...screwRows(
      { maker: offer.maker, kind: "sliding", diameter: thread.diameter, shaft, nutLength: offer.nut.length },
      design,
      duty,
    ),
    ...unmetSlidingRequests(offer, design),
    ...notesRows(offer.notes),
    ...slidingDriveRows(offer, friction, flankFactor, design, duty),
  ];
}
