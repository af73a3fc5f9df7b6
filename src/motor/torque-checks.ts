import { numberIn } from "../catalog/table";
import { lacks, type Check } from "../design/check";
import { rule, UNBOUNDED } from "../design/rule";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { equation, extended, type Equation, type Working } from "../working/working";
import type { Axis, Effort } from "./axis";
import { inertiaGaps, judgedWithGaps, lacksMass, loadDefaults, missing, speedGap } from "./gaps";
import { onlyLowers, type Motion } from "./motion";
import type { Motor } from "./motor";
import { envelopeGaps, envelopeWorking, Standing, tightestMoment } from "./peak-at-speed";
import type { TorqueCycle } from "./torque-cycle";

/** Where the limit itself is unknown, the row's gaps tell. */
export const PEAK_TORQUE = rule("peakTorque", "N·m", (motion: Motion) => [
  onlyLowers(motion) && message("peakTorque.onlyLowers"),
]);
const INERTIA_RATIO = rule("inertiaRatio", "", UNBOUNDED);

/** Common for positioning. Fast contouring wants 3 or less. */
export const DEFAULT_INERTIA_RATIO = 10;
export function inertiaDefaults(axis: Axis, { part }: Motor): (Text | Absent)[] {
  const { design, mechanism, gearRatio, hasBrake } = axis;
  const isBrakeUnknown = hasBrake && !part.values["Inertia with brake"];
  const unprinted = design.extraInertia ? message("motorAxis.extraHoldsJack") : message("motorAxis.noJackInertia");
  return [
    mechanism.jack !== undefined && unprinted,
    mechanism.turning === "unknown" && design.extraInertia !== undefined && message("motorAxis.extraHoldsScrew"),
    !mechanism.jack && !design.extraInertia && message("motorAxis.noCoupling"),
    gearRatio !== 1 && !design.gearInertia && message("motorAxis.noGearInertia"),
    isBrakeUnknown && message("motorAxis.noBrakeInertia"),
  ];
}

/** The torque at the input of the screw or jack. */
function inputEquation({ mechanism }: Axis, { force, driver, efficiency, input, isAtRest }: Effort): Equation {
  const quantities = {
    T_in: quantity(input, "N·m"),
    F: quantity(force, "N"),
    P_h: quantity(mechanism.lead, "mm"),
    η: efficiency,
    "η′": efficiency,
    u: mechanism.ratio,
    T_p: quantity(mechanism.drag, "N·m"),
  };
  const drags = mechanism.drag > 0 && !isAtRest;
  if (driver === "motor") {
    if (mechanism.jack && drags) return equation("T_in = F·P_h / (2·π·u·η) + T_p", quantities);
    if (mechanism.jack) return equation("T_in = F·P_h / (2·π·u·η)", quantities);
    return drags
      ? equation("T_in = F·P_h / (2·π·η) + T_p", quantities)
      : equation("T_in = F·P_h / (2·π·η)", quantities);
  }
  if (mechanism.jack && drags) return equation("T_in = F·P_h·η′ / (2·π·u) + T_p", quantities);
  if (mechanism.jack) return equation("T_in = F·P_h·η′ / (2·π·u)", quantities);
  return drags
    ? equation("T_in = F·P_h·η′ / (2·π) + T_p", quantities)
    : equation("T_in = F·P_h·η′ / (2·π)", quantities);
}

/** The torque of the phase with this index. */
export function peakEquations(axis: Axis, { phases, peakEfforts, inertia }: TorqueCycle, index: number): Equation[] {
  const peak = Math.abs(phases[index].peakTorque);
  const peakEffort = peakEfforts[index];
  const { gearRatio, gearEfficiency } = axis;
  const { input, torque, angularAcceleration, isAtRest } = peakEffort;
  const quantities = {
    T: quantity(peak, "N·m"),
    T_in: quantity(input, "N·m"),
    T_L: quantity(torque, "N·m"),
    i: gearRatio,
    η_G: gearEfficiency,
    J: quantity(inertia, "kg·m²"),
    α: quantity(angularAcceleration, "rad/s²"),
  };
  const atInput = inputEquation(axis, peakEffort);
  if (gearRatio === 1 && gearEfficiency === 1) return [atInput, equation("T = abs(T_in + J·α)", quantities)];
  const moving = torque > 0 ? equation("T_L = T_in / (i·η_G)", quantities) : equation("T_L = T_in·η_G / i", quantities);
  return [
    atInput,
    isAtRest ? equation("T_L = T_in / i", quantities) : moving,
    equation("T = abs(T_L + J·α)", quantities),
  ];
}

function shaftLoads({ radialLoad, axialLoad }: Motor): Text | Absent {
  if (!radialLoad || !axialLoad) return undefined;
  return message("motorShaft.loads", { radial: quantity(radialLoad, "N"), axial: quantity(axialLoad, "N") });
}

export function peakCheck(axis: Axis, cycle: TorqueCycle): Check {
  const { design, motion } = axis;
  const { motor, peakEfforts } = cycle;
  const pinch = tightestMoment(cycle, (index) => peakEfforts[index].angularAcceleration !== 0);
  const demand = (): Working => ({
    steps: [...peakEquations(axis, cycle, pinch.index), shaftLoads(motor)],
    assumed: [
      ...loadDefaults(axis),
      motion.rampsGiven && message("peakTorque.forcesHoldInertia"),
      design.acceleration !== undefined &&
        motion.movedMass !== undefined &&
        message("peakTorque.inertiaOnTop", { force: quantity((motion.movedMass * design.acceleration) / 1000, "N") }),
      ...inertiaDefaults(axis, motor),
    ],
  });
  const working = (): Working => extended(demand(), envelopeWorking(motor.envelope, pinch));
  const isRated = motor.peakTorque !== undefined || motor.envelope.basis === "curve";
  const beyondRated = motor.envelope.basis !== "curve" && speedGap(axis, motor);
  const limit = Number.isFinite(pinch.limit) ? pinch.limit : undefined;
  const check = judgedWithGaps(PEAK_TORQUE.on(motion), pinch.torque, limit, working, [
    !isRated && missing("Peak torque"),
    !design.acceleration && motion.phases.some(({ abrupt }) => abrupt) && missing("acceleration"),
    lacksMass(axis) && missing("moved mass"),
    ...inertiaGaps(axis, motor),
    beyondRated,
    ...(isRated && !beyondRated ? envelopeGaps(motor.envelope, pinch) : []),
  ]);
  return pinch.standing === Standing.doubtful ? { ...check, verdict: "OPEN" } : check;
}

export function inertiaCheck(axis: Axis, motor: Motor): Check {
  const { design, inertias, motion, travel } = axis;
  const { screw = 0, added, mass = 0 } = inertias;
  const { inertia, part } = motor;
  if (!inertia) return lacks(INERTIA_RATIO, message("inertiaRatio.column"));
  const ratio = (screw + added + mass) / inertia;
  const wanted = design.inertiaRatio ?? DEFAULT_INERTIA_RATIO;
  const limit = Math.min(
    wanted,
    numberIn(part, "Max inertia ratio") ?? Infinity,
    (numberIn(part, "Max load inertia") ?? Infinity) / inertia,
  );
  const working = (): Working => {
    const quantities = {
      J_m: quantity(mass, "kg·m²"),
      m: quantity(motion.movedMass ?? 0, "kg"),
      s: quantity(travel, "mm"),
      J_s: quantity(screw, "kg·m²"),
      J_add: quantity(added, "kg·m²"),
      J_M: quantity(inertia, "kg·m²"),
      R: ratio,
    };
    return {
      steps: [
        equation("J_m = m·(s / (2·π))²", quantities),
        equation("R = (J_m + J_s + J_add) / J_M", quantities, message("inertiaRatio.parts")),
        limit < wanted && message("inertiaRatio.printed"),
      ],
      assumed: [
        !design.inertiaRatio && limit === wanted && message("inertiaRatio.limit", { limit }),
        !design.movedMass && design.mass !== undefined && message("inertiaRatio.massMoves"),
        ...inertiaDefaults(axis, motor),
      ],
    };
  };
  return judgedWithGaps(INERTIA_RATIO.on(), ratio, limit, working, [
    inertias.mass === undefined && missing("moved mass"),
    ...["Max inertia ratio", "Max load inertia"].map((name) => typeof part.values[name] === "string" && missing(name)),
    ...inertiaGaps(axis, motor),
  ]);
}
