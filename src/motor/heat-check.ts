import type { Check } from "../design/check";
import { rule } from "../design/rule";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { busiestShare } from "../spectrum/runs";
import { steadyPhase } from "../spectrum/spectrum";
import type { NewtonMetres, Seconds, Share } from "../units";
import { equation, type Equation, type Working } from "../working/working";
import type { Axis } from "./axis";
import {
  inertiaGaps,
  isBeyondRated,
  isOnCurve,
  judgedWithGaps,
  lacksMass,
  loadDefaults,
  missing,
  speedGap,
} from "./gaps";
import type { Motor } from "./motor";
import type { TorqueCycle, TorquePhase } from "./torque-cycle";
import { hottestPhase, type HottestPhase } from "./warming";

/** Our judgement, for a motor that gives none. The smallest BM has 12 minutes. */
const LEAST_TIME_CONSTANT: Seconds = 300;
/** The RMS stands for a cycle whose warming it misses by less than this factor on the torque. Our judgement. */
const RMS_HOLDS = 1.01;
/** IEC 60034-1 */
const S3_CYCLE: Seconds = 600;
/** A longer cycle would bury the working under its terms. */
const SHOWN_PHASES = 12;

interface Warming {
  hottest: HottestPhase;
  limit: NewtonMetres;
  timeConstant: Seconds;
}

/** Absent where the cycle has no durations, or the motor no rating. */
function warmingOf({ motion }: Axis, { motor, readings }: TorqueCycle, timeConstant?: Seconds): Warming | undefined {
  const { ratedTorque: torque, dutyLimit = 1 } = motor;
  if (!motion.isTimed || !torque || !timeConstant) return undefined;
  const rated = [
    { torque, time: dutyLimit * S3_CYCLE },
    { torque: 0, time: (1 - dutyLimit) * S3_CYCLE },
  ];
  const hottest = readings
    .map((phases) => hottestPhase(phases, timeConstant))
    .reduce((most, one) => (one.after > most.after ? one : most));
  return { hottest, limit: dutyLimit < 1 ? hottestPhase(rated, timeConstant).after : torque, timeConstant };
}

export function ambientBound({ design: { temperature } }: Axis, { ambient: { least, most } }: Motor): Text | Absent {
  if (temperature === undefined || (temperature >= least && temperature <= most)) return undefined;
  return message("motorHeat.ambient", {
    least: quantity(least, "°C"),
    most: quantity(most, "°C"),
    temperature: quantity(temperature, "°C"),
  });
}

function overloadBound(axis: Axis, cycle: TorqueCycle): Text | Absent {
  const { timeConstant, continuousTorque = Infinity } = cycle.motor;
  const guess =
    !timeConstant && cycle.rms <= RMS_HOLDS * continuousTorque && warmingOf(axis, cycle, LEAST_TIME_CONSTANT);
  if (!guess || guess.hottest.after <= RMS_HOLDS * guess.limit) return undefined;
  return message("motorHeat.giveTimeConstant", { least: quantity(LEAST_TIME_CONSTANT / 60, "min") });
}

export const RMS_TORQUE = rule("rmsTorque", "N·m", ({ axis, cycle }: { axis: Axis; cycle: TorqueCycle }) => [
  ambientBound(axis, cycle.motor),
  overloadBound(axis, cycle),
]);

/** The warming, where it tells more than the RMS does. */
function decidingWarming(axis: Axis, cycle: TorqueCycle): Warming | undefined {
  const { timeConstant, continuousTorque } = cycle.motor;
  const warming = warmingOf(axis, cycle, timeConstant);
  if (!warming || !continuousTorque) return undefined;
  const [used, usedByRms] = [warming.hottest.after / warming.limit, cycle.rms / continuousTorque];
  return used > RMS_HOLDS * usedByRms || (used > 1 && usedByRms <= 1) ? warming : undefined;
}

function timeOf(phases: readonly TorquePhase[]): number {
  return phases.reduce((sum, { time }) => sum + time, 0);
}

/** The share of time in which the winding carries current: of the worst ten minutes, where the times are known. */
function poweredShare({ motion }: Axis, { phases }: TorqueCycle): Share {
  if (motion.isTimed) return busiestShare(phases.map(({ torque, time }) => steadyPhase(0, torque === 0 ? 0 : 1, time)));
  return timeOf(phases.filter(({ torque }) => torque !== 0)) / timeOf(phases);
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

function warmingStep({ hottest: { before, torque, time, after }, timeConstant }: Warming): Equation {
  return equation(
    "T_th = √(T² + (T_0² − T²)·exp(−t / τ))",
    {
      T_th: quantity(after, "N·m"),
      T: quantity(torque, "N·m"),
      T_0: quantity(before, "N·m"),
      t: quantity(time, "s"),
      τ: quantity(timeConstant, "s"),
    },
    message("motorHeat.hottest"),
  );
}

function intermittentStep(
  { ratedTorque, dutyLimit, continuousTorque }: Motor,
  warming?: Warming,
): Equation | Text | Absent {
  if (!ratedTorque || !dutyLimit || !continuousTorque) return undefined;
  if (warming) return message("motorHeat.intermittent");
  return equation(
    "T_lim = T_N·√(ED)",
    { T_lim: quantity(continuousTorque, "N·m"), T_N: quantity(ratedTorque, "N·m"), ED: quantity(100 * dutyLimit, "%") },
    message("rmsTorque.intermittent"),
  );
}

export function rmsCheck(axis: Axis, cycle: TorqueCycle): Check {
  const { motor, phases, rms } = cycle;
  const { design, motion } = axis;
  const { ratedTorque, dutyLimit, continuousTorque } = motor;
  const warming = decidingWarming(axis, cycle);
  // A peak curve does not show how iron losses lower the continuous torque, so rated power bounds it.
  const isDerated = isBeyondRated(axis, motor) && isOnCurve(axis, motor);
  const working = (): Working => {
    const holds = design.brake !== "holds" && motion.phases.some(({ topSpeed, peak }) => topSpeed === 0 && peak !== 0);
    return {
      steps: [rmsStep(cycle, timeOf(phases)), warming && warmingStep(warming), intermittentStep(motor, warming)],
      assumed: [
        ...loadDefaults(axis),
        isDerated && message("torqueAtSpeed.constantPower"),
        motion.runsAlways && message("rmsTorque.noPauses"),
        holds && message("rmsTorque.holdsAtRest"),
        motion.phases.some(({ abrupt }) => abrupt) && message("rmsTorque.shortRamps"),
        !motion.runsAlways && !motion.isTimed && message("rmsTorque.shortCycle"),
        motion.isOneStroke && !motion.runsAlways && message("motorHeat.pauseEachStroke"),
      ],
    };
  };
  const hasRamps = motion.phases.some(({ acceleration }) => acceleration);
  const [value, limit] = warming ? [warming.hottest.after, warming.limit] : [rms, continuousTorque];
  const derated = ((limit ?? Infinity) * (motor.ratedSpeed ?? 0)) / axis.topSpeed;
  return judgedWithGaps(RMS_TORQUE.on({ axis, cycle }), value, limit, working, [
    !ratedTorque && missing("Rated torque"),
    ...(hasRamps ? [...inertiaGaps(axis, motor), lacksMass(axis) && missing("moved mass")] : []),
    speedGap(axis, motor),
    isDerated && value > derated && message("torqueAtSpeed.aboveRatedPower", { torque: quantity(derated, "N·m") }),
    dutyLimit !== undefined && poweredShare(axis, cycle) > dutyLimit + 1e-9 && message("rmsTorque.beyondDuty"),
  ]);
}
