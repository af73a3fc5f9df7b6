import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { bucklingLoad, EULER_FACTOR, eulerLoad } from "../shaft/buckling";
import { criticalSpeed, EIGENVALUE, SPEED_MARGIN } from "../shaft/critical-speed";
import { area, equivalentStress, type Shaft } from "../shaft/section";
import { DEFAULT_YIELD_STRENGTH, DENSITY, YOUNGS_MODULUS } from "../shaft/steel";
import type { Megapascals, Millimetres, NewtonMetres, Newtons } from "../units";
import { equation, extended, remark, type Working } from "../working/working";
import { atMost, judged, lacks, type Check } from "./check";
import type { AxisDesign } from "./design";
import { hardestBy, rampsBreak, rpmFactor, type Duty, type OperatingPoint } from "./duty";
import { rule, UNBOUNDED } from "./rule";
import {
  bendingMatters,
  bucklingLengthBelowStroke,
  outsideSteelTemperature,
  sideLoadMatters,
  type LoadedCore,
} from "./shaft-ranges";

/** Servomech's figure. ATLANTA asks for 3 to 6, and Kammerer for 2. */
const DEFAULT_BUCKLING_SAFETY = 4;

export const CORE_STRESS = rule<LoadedCore>("coreStress", "N/mm²", (core) => [
  outsideSteelTemperature(core.design),
  bendingMatters(core),
]);

export const BUCKLING = rule<{ design: AxisDesign; duty: Duty }>("buckling", "N", ({ design, duty }) =>
  duty.peakCompression === 0
    ? []
    : [
        outsideSteelTemperature(design),
        sideLoadMatters(design, duty.peakCompression),
        bucklingLengthBelowStroke(design, duty.longestStroke),
      ],
);

export const CRITICAL_SPEED = rule<{ design: AxisDesign; duty: Duty; utilisation: number }>(
  "criticalSpeed",
  "min⁻¹",
  ({ design, duty, utilisation }) => [outsideSteelTemperature(design), rampsBreak(duty, utilisation)],
);

const MODULUS = quantity(YOUNGS_MODULUS, "N/mm²");

/** `origin` says where the limit comes from. */
export function coreStressCheck(
  root: Millimetres,
  force: Newtons,
  torque: NewtonMetres,
  limit: Megapascals,
  origin: () => Working,
  design: AxisDesign,
): Check {
  const stress = equivalentStress(root, force, torque);
  return atMost(CORE_STRESS.on({ root, force, torque, limit, design }), stress, limit, () => {
    const combined = equation("σ = √((4·F / (π·d₃²))² + 3·(16·T / (π·d₃³))²)", {
      σ: quantity(stress, "N/mm²"),
      F: quantity(force, "N"),
      T: quantity(torque, "N·m"),
      "d₃": quantity(root, "mm"),
    });
    return extended({ steps: [combined] }, origin());
  });
}

function loadTypeAssumed({ loadType }: AxisDesign): Text | false {
  return loadType === undefined && term("compression");
}

export function bucklingCheck({ rootDiameter: root, yieldStrength }: Shaft, design: AxisDesign, duty: Duty): Check {
  const { peakCompression } = duty;
  const applied = BUCKLING.on({ design, duty });
  if (peakCompression === 0)
    return judged(applied, { value: 0, verdict: "OK", working: remark(message("buckling.tensionOnly")) });
  const length = design.bucklingLength ?? design.length;
  const mounting = design.bucklingMounting ?? design.mounting;
  if (length === undefined || mounting === undefined)
    return lacks(BUCKLING, message(length ? "lackingLabel.mounting" : "lackingLabel.length"), peakCompression);
  const { bucklingSafety: safety = DEFAULT_BUCKLING_SAFETY } = design;
  const strength = yieldStrength ?? DEFAULT_YIELD_STRENGTH;
  const euler = eulerLoad(root, length, mounting);
  const critical = bucklingLoad(root, length, mounting, strength);
  return atMost(applied, peakCompression, critical / safety, () => {
    const yields = critical < euler;
    const quantities = {
      F_k: quantity(euler, "N"),
      f: EULER_FACTOR[mounting],
      E: MODULUS,
      "d₃": quantity(root, "mm"),
      L: quantity(length, "mm"),
      F_J: quantity(critical, "N"),
      A: quantity(area(root), "mm²"),
      R_e: quantity(strength, "N/mm²"),
      F_lim: quantity(critical / safety, "N"),
      S: safety,
    };
    return {
      steps: [
        equation("F_k = f·π³·E·d₃⁴ / (64·L²)", quantities, message("buckling.euler", { mounting: term(mounting) })),
        yields && equation("F_J = A·R_e·(1 − A·R_e / (4·F_k))", quantities, "Johnson"),
        yields ? equation("F_lim = F_J / S", quantities) : equation("F_lim = F_k / S", quantities),
        design.loadType === "tension" && message("buckling.negativeCompresses"),
      ],
      assumed: [
        design.bucklingSafety === undefined && message("buckling.safety", { safety }),
        loadTypeAssumed(design),
        yields && message("buckling.yieldStrength", { strength: quantities.R_e }),
      ],
    };
  });
}

/** For a jack whose screw travels, or a driven nut. */
export const SCREW_STANDS_STILL: Check = judged(rule("criticalSpeed", "min⁻¹", UNBOUNDED).on(), {
  verdict: "OK",
  working: remark(message("criticalSpeed.standsStill")),
});

/** Phase by phase, since compression lowers the resonance: a slow, heavy phase can whirl where a fast one does not. */
export function criticalSpeedCheck(
  { rootDiameter: root }: Shaft,
  lead: Millimetres,
  design: AxisDesign,
  duty: Duty,
): Check {
  const rpm = rpmFactor(duty, lead);
  const { length, mounting } = design;
  if (rpm === undefined) return lacks(CRITICAL_SPEED, message("lackingLabel.feed"));
  if (length === undefined || mounting === undefined)
    return lacks(
      CRITICAL_SPEED,
      message(length ? "lackingLabel.mounting" : "lackingLabel.length"),
      rpm * duty.topSpeed,
    );
  const unloaded = criticalSpeed(root, length, mounting);
  const euler = eulerLoad(root, design.bucklingLength ?? length, design.bucklingMounting ?? mounting);
  const limitAt = ({ force }: OperatingPoint): number =>
    SPEED_MARGIN * unloaded * Math.sqrt(Math.max(1 - force / euler, 0));
  const point = hardestBy(duty.hardestCompressed, (one) => one.speed / limitAt(one));
  const limit = limitAt(point);
  const speed = rpm * point.speed;
  return atMost(CRITICAL_SPEED.on({ design, duty, utilisation: speed / limit }), speed, limit, () => {
    const quantities = {
      n_k: quantity(unloaded, "min⁻¹"),
      λ: EIGENVALUE[mounting],
      "d₃": quantity(root, "mm"),
      L: quantity(length, "mm"),
      E: MODULUS,
      ρ: quantity(DENSITY, "kg/m³"),
      n_lim: quantity(limit, "min⁻¹"),
      k: SPEED_MARGIN,
      F: quantity(point.force, "N"),
      F_k: quantity(euler, "N"),
    };
    return {
      steps: [
        equation("n_k = λ²·d₃ / (8·π·L²)·√(E / ρ)", quantities, term(mounting)),
        limit > 0
          ? equation("n_lim = k·n_k·√(1 − F / F_k)", quantities, message("criticalSpeed.worstPhase"))
          : message("criticalSpeed.buckles", { force: quantities.F }),
      ],
      assumed: [loadTypeAssumed(design)],
    };
  });
}
