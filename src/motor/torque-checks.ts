import { atMost, lacks, subject, type Check, type Subject } from "../design/check";
import { joined, message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { equation, extended, type Equation, type Working } from "../working/working";
import type { Axis, Effort } from "./axis";
import type { Motor } from "./motor";
import type { TorqueCycle } from "./torque-cycle";

export const RMS_TORQUE = subject("rmsTorque", "N·m");
export const PEAK_TORQUE = subject("peakTorque", "N·m");
const INERTIA_RATIO = subject("inertiaRatio");

/** Common for positioning. Fast contouring wants 3 or less. */
const DEFAULT_INERTIA_RATIO = 10;
/** A longer cycle would bury the working under its terms. */
const SHOWN_PHASES = 12;

type Gap = Text | Absent;

function missing(name: string): Text {
  return message("motorAxis.missing", { name });
}

/** Whatever is missing could only add to the value, so a value past its limit fails even so. */
function judged(
  subject: Subject,
  value: number,
  limit: number | undefined,
  working: () => Working,
  gaps: Gap[],
): Check {
  const isOpen = gaps.some(Boolean);
  const told = (): Working =>
    extended(working(), { steps: [isOpen && message("check.open", { names: joined(gaps, "; ") })] });
  if (limit === undefined) return { subject, value, verdict: "OPEN", working: told };
  const check = atMost(subject, value, limit, told);
  return isOpen && check.verdict === "OK" ? { ...check, verdict: "OPEN" } : check;
}

function inertiaGaps({ inertias, mechanism }: Axis, motor: Motor): Gap[] {
  const screw = mechanism.turning === "unknown" ? message("motorAxis.giveTurningPart") : missing("length");
  return [motor.inertia === undefined && missing("Rotor inertia"), inertias.screw === undefined && screw];
}

function speedGap({ topSpeed }: Axis, { ratedSpeed = Infinity }: Motor): Gap {
  return topSpeed > ratedSpeed * (1 + 1e-12) && message("motorAxis.beyondRated");
}

function inertiaDefaults(axis: Axis, { part }: Motor): (Text | Absent)[] {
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

function loadDefaults({ design, mechanism, motion, gearEfficiency }: Axis): (Text | Absent)[] {
  return [
    ...mechanism.defaults(),
    !design.gearEfficiency && gearEfficiency < 1 && message("motorAxis.gearEfficiency", { gearEfficiency }),
    motion.directed ? message("motorAxis.signsTell") : message("motorAxis.motorDrives"),
  ];
}

/** Whether m·a had to be added to a force, and could not be. */
function lacksMass({ design, motion }: Axis): boolean {
  const isInForces = motion.rampsGiven && !design.acceleration;
  return motion.movedMass === undefined && !isInForces;
}

/** Times are shown as shares, since a spectrum may give no durations. */
function rmsStep({ phases, rms }: TorqueCycle, duration: number): Equation | Text {
  const T_rms = quantity(rms, "N·m");
  if (phases.length > SHOWN_PHASES) return message("rmsTorque.manyPhases", { count: phases.length, rms: T_rms });
  const terms = phases.map((_, index) => `T_${index + 1}²·q_${index + 1}`);
  const quantities = phases.flatMap(({ torque, time }, index) => [
    [`T_${index + 1}`, quantity(Math.abs(torque), "N·m")],
    [`q_${index + 1}`, time / duration],
  ]);
  return equation(
    `T_rms = √(${terms.join(" + ")})`,
    { T_rms, ...Object.fromEntries(quantities) },
    message("rmsTorque.shares"),
  );
}

export function rmsCheck(axis: Axis, cycle: TorqueCycle): Check {
  const { motor, phases, rms } = cycle;
  const { design, motion } = axis;
  const { ratedTorque, dutyLimit, continuousTorque } = motor;
  const timeOf = (some: typeof phases): number => some.reduce((sum, { time }) => sum + time, 0);
  const duration = timeOf(phases);
  const working = (): Working => {
    const holds = design.brake !== "holds" && motion.phases.some(({ topSpeed, peak }) => topSpeed === 0 && peak !== 0);
    const intermittent =
      ratedTorque && dutyLimit && continuousTorque
        ? equation(
            "T_lim = T_N·√(ED)",
            {
              T_lim: quantity(continuousTorque, "N·m"),
              T_N: quantity(ratedTorque, "N·m"),
              ED: quantity(100 * dutyLimit, "%"),
            },
            message("rmsTorque.intermittent"),
          )
        : undefined;
    return {
      steps: [rmsStep(cycle, duration), intermittent],
      assumed: [
        ...loadDefaults(axis),
        motion.runsAlways && message("rmsTorque.noPauses"),
        holds && message("rmsTorque.holdsAtRest"),
        motion.phases.some(({ abrupt }) => abrupt) && message("rmsTorque.shortRamps"),
        !motion.runsAlways && message("rmsTorque.shortCycle"),
      ],
    };
  };
  const hasRamps = motion.phases.some(({ acceleration }) => acceleration);
  const poweredShare = timeOf(phases.filter(({ torque }) => torque !== 0)) / duration;
  return judged(RMS_TORQUE, rms, continuousTorque, working, [
    !ratedTorque && missing("Rated torque"),
    ...(hasRamps ? [...inertiaGaps(axis, motor), lacksMass(axis) && missing("moved mass")] : []),
    speedGap(axis, motor),
    poweredShare > (dutyLimit ?? 1) + 1e-9 && message("rmsTorque.beyondDuty"),
  ]);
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
    if (mechanism.jack) return equation("T_in = F·P_h / (2·π·u·η)", quantities);
    return drags
      ? equation("T_in = F·P_h / (2·π·η) + T_p", quantities)
      : equation("T_in = F·P_h / (2·π·η)", quantities);
  }
  if (mechanism.jack) return equation("T_in = F·P_h·η′ / (2·π·u)", quantities);
  return drags
    ? equation("T_in = F·P_h·η′ / (2·π) + T_p", quantities)
    : equation("T_in = F·P_h·η′ / (2·π)", quantities);
}

function peakEquations(axis: Axis, { peak, peakEffort, inertia }: TorqueCycle): Equation[] {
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

export function peakCheck(axis: Axis, cycle: TorqueCycle): Check {
  const { design, motion } = axis;
  const { motor, peak } = cycle;
  const working = (): Working => ({
    steps: peakEquations(axis, cycle),
    assumed: [
      ...loadDefaults(axis),
      motion.rampsGiven && message("peakTorque.forcesHoldInertia"),
      design.acceleration !== undefined &&
        motion.movedMass !== undefined &&
        message("peakTorque.inertiaOnTop", { force: quantity((motion.movedMass * design.acceleration) / 1000, "N") }),
      ...inertiaDefaults(axis, motor),
      message("peakTorque.upToRated"),
    ],
  });
  return judged(PEAK_TORQUE, peak, motor.peakTorque, working, [
    !motor.peakTorque && missing("Peak torque"),
    !design.acceleration && motion.phases.some(({ abrupt }) => abrupt) && missing("acceleration"),
    lacksMass(axis) && missing("moved mass"),
    ...inertiaGaps(axis, motor),
    speedGap(axis, motor),
  ]);
}

export function inertiaCheck(axis: Axis, motor: Motor): Check {
  const { design, inertias, motion, travel } = axis;
  const { screw = 0, added, mass = 0 } = inertias;
  const { inertia } = motor;
  if (!inertia) return lacks(INERTIA_RATIO, message("inertiaRatio.column"));
  const ratio = (screw + added + mass) / inertia;
  const limit = design.inertiaRatio ?? DEFAULT_INERTIA_RATIO;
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
      ],
      assumed: [
        !design.inertiaRatio && message("inertiaRatio.limit", { limit }),
        !design.movedMass && design.mass !== undefined && message("inertiaRatio.massMoves"),
        ...inertiaDefaults(axis, motor),
      ],
    };
  };
  return judged(INERTIA_RATIO, ratio, limit, working, [
    inertias.mass === undefined && missing("moved mass"),
    ...inertiaGaps(axis, motor),
  ]);
}
