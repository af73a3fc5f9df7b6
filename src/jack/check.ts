import { PRACTICAL_EFFICIENCY } from "../ballscrew/running";
import { atMost, judged, lacks, subject, type Check, type Subject } from "../design/check";
import { dutyCycleOf, hardestBy, rampsBreak, rpmFactor, type Duty, type OperatingPoint } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { power } from "../shaft/drive";
import type { NewtonMetres, Newtons, Rpm } from "../units";
import { equation, extended, remark, type Equation, type Working } from "../working/working";
import { brakeTorque } from "./brake";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";
import { inputTorque, maxInputTorque, totalEfficiency } from "./performance";
import { gearOutlived, tooWarm, type GearUse } from "./ranges";
import { screwChecks, sideLoadRows } from "./screw-checks";

const CAPACITY = rule("jackCapacity", "N", UNBOUNDED);
const INPUT_SPEED = rule<GearUse>("jackSpeed", "min⁻¹", ({ duty, utilisation }) => [rampsBreak(duty, utilisation)]);
const INPUT_POWER = rule<GearUse>("jackPower", "kW", (use) => [gearOutlived(use)]);
const DUTY_CYCLE = rule<JackDesign>("jackDutyCycle", "%", (design) => [tooWarm(design)]);
const BRAKE = rule("jackBrake", "N·m", UNBOUNDED);
const NUT = subject("jackNut");
const TORQUE = subject("jackTorque", "N·m");
const STARTING_TORQUE = subject("jackStartingTorque", "N·m");

/** Of the nut, in running hours. Servomech, section 4.1. */
const REGREASING_INTERVAL = 1000;

/** A worm gear is less efficient when slow, so a slower phase can be the harder one. In a long trace it hardly is. */
const PHASES_TRIED_ONE_BY_ONE = 500;

/** The moving phases with the speed of the jack's input, unless speeds are missing or beyond its tables. */
export function inputPoints(jack: Jack, duty: Duty): OperatingPoint[] | undefined {
  const rpm = rpmFactor(duty, jack.lead);
  if (rpm === undefined || rpm * duty.topSpeed * jack.ratio > jack.maxInputSpeed * (1 + 1e-12)) return undefined;
  const { phases } = duty.spectrum;
  const points =
    phases.length > PHASES_TRIED_ONE_BY_ONE
      ? duty.hardest
      : phases.map(({ peak, topSpeed }) => ({ force: Math.abs(peak), speed: topSpeed }));
  return points
    .filter(({ speed }) => speed > 0)
    .map(({ force, speed }) => ({ force, speed: Math.min(rpm * speed * jack.ratio, jack.maxInputSpeed) }));
}

export function torqueEquation(jack: Jack, force: Newtons, speed: Rpm): Equation {
  return equation(
    "T_in = F·P_h / (2·π·u·η_tot·f_s)",
    {
      T_in: quantity(inputTorque(jack, force, speed), "N·m"),
      F: quantity(Math.abs(force), "N"),
      P_h: quantity(jack.lead, "mm"),
      u: jack.ratio,
      η_tot: totalEfficiency(jack, speed),
      f_s: PRACTICAL_EFFICIENCY,
    },
    speed === 0 ? message("jackTorque.starting") : message("jackTorque.atSpeed", { speed: quantity(speed, "min⁻¹") }),
  );
}

function inputSpeedCheck(jack: Jack, design: JackDesign, duty: Duty): Check {
  const rpm = rpmFactor(duty, jack.lead);
  if (rpm === undefined) return lacks(INPUT_SPEED, message("lackingLabel.feed"));
  const speed = rpm * duty.topSpeed * jack.ratio;
  const applied = INPUT_SPEED.on({ jack, design, duty, utilisation: speed / jack.maxInputSpeed });
  return atMost(applied, speed, jack.maxInputSpeed, () => ({
    steps: [
      equation("n_in = n·u", {
        n_in: quantity(speed, "min⁻¹"),
        n: quantity(rpm * duty.topSpeed, "min⁻¹"),
        u: jack.ratio,
      }),
    ],
  }));
}

function inputPowerCheck(jack: Jack, design: JackDesign, duty: Duty): Check {
  const points = inputPoints(jack, duty);
  if (!points)
    return lacks(
      INPUT_POWER,
      duty.spectrum.motion === "uniform" ? message("lackingLabel.feed") : message("jackPower.limitAtSpeed"),
    );
  const { force, speed } = hardestBy(
    points,
    (point) => inputTorque(jack, point.force, point.speed) / maxInputTorque(jack, point.speed),
  );
  const torque = inputTorque(jack, force, speed);
  const needed = power(torque, speed);
  const limit = power(maxInputTorque(jack, speed), speed);
  return atMost(INPUT_POWER.on({ jack, design, duty, utilisation: needed / limit }), needed, limit, () => ({
    steps: [
      torqueEquation(jack, force, speed),
      equation("P = 2·π·n_in·T_in", {
        P: quantity(needed, "kW"),
        n_in: quantity(speed, "min⁻¹"),
        T_in: quantity(torque, "N·m"),
      }),
      message("jackPower.worstPhase"),
    ],
  }));
}

/** A duty cycle is no load, so the row has no utilisation. */
function dutyCycleCheck({ maxDutyCycle, series }: Jack, design: JackDesign, duty: Duty): Check {
  const stated = dutyCycleOf(design, duty, maxDutyCycle);
  const limit = 100 * maxDutyCycle;
  if (!stated && maxDutyCycle < 1) return { ...lacks(DUTY_CYCLE, message("jackDutyCycle.label")), limit };
  const value = stated && 100 * stated.share;
  const working = (): Working => ({
    steps: [
      message("jackDutyCycle.permitted", { series, limit: quantity(limit, "%") }),
      stated?.origin,
      message("jackDutyCycle.regrease", { interval: quantity(REGREASING_INTERVAL, "h") }),
    ],
    assumed: [design.temperature === undefined && message("jackDutyCycle.ambient")],
  });
  const verdict = (value ?? 0) <= limit + 1e-9 ? "OK" : "FAIL";
  return judged(DUTY_CYCLE.on(design), { value, limit, verdict, working });
}

/** The torque that a brake must hold, judged where the design says what its brake can. */
export function brakeRow(needed: NewtonMetres, derivation: () => Working, design: JackDesign): Check {
  const working = (): Working => extended(derivation(), { steps: [message("jackBrake.always")] });
  return design.brakeTorque
    ? atMost(BRAKE.on(), needed, design.brakeTorque, working)
    : { subject: BRAKE, value: needed, working };
}

export function nutRows({ model, nut, nuts, nutIsNamed }: Jack): Check[] {
  if (model === "A") return [];
  const working = (): Working => ({
    steps: [message("jackNut.order")],
    assumed: [!nutIsNamed && nuts.length > 1 && message("jackNut.strongest", { count: nuts.length })],
  });
  return [{ subject: NUT, value: nut.id, working }];
}

/** The checks of a jack's screw and gear under its own load. */
export function gearAndScrewChecks(jack: Jack, design: JackDesign, duty: Duty): Check[] {
  const { always, occasional } = screwChecks(jack, design, duty);
  return [
    ...always,
    atMost(CAPACITY.on(), duty.peak, jack.capacity, remark(message("jackCapacity.largestLoad"))),
    inputSpeedCheck(jack, design, duty),
    inputPowerCheck(jack, design, duty),
    dutyCycleCheck(jack, design, duty),
    ...occasional,
    ...sideLoadRows(design),
  ];
}

/** The brake and the torques of a jack that stands alone. */
export function singleDriveRows(jack: Jack, design: JackDesign, duty: Duty): Check[] {
  const brake = brakeTorque(jack, duty.peak);
  const points = inputPoints(jack, duty);
  const hardest = points && hardestBy(points, ({ force, speed }) => inputTorque(jack, force, speed));
  const torqueRow = (about: Subject, { force, speed }: OperatingPoint): Check => ({
    subject: about,
    value: inputTorque(jack, force, speed),
    working: () => ({ steps: [torqueEquation(jack, force, speed)] }),
  });
  return [
    brakeRow(brake.torque, brake.working, design),
    ...(hardest ? [torqueRow(TORQUE, hardest)] : []),
    torqueRow(STARTING_TORQUE, { force: duty.peakMoving, speed: 0 }),
  ];
}
