import { atMost, subject, type Check, type Subject } from "../design/check";
import { hardestBy, type Duty } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { power } from "../shaft/drive";
import type { NewtonMetres, Newtons, Rpm, Share } from "../units";
import { equation, type Equation, type Working } from "../working/working";
import { brakeTorque } from "./brake";
import { brakeRow, inputPoints, torqueEquation } from "./check";
import type { JackDesign, Layout } from "./design";
import {
  DEFAULT_OVERLOAD,
  defaultLayout,
  DRIVE_TRAIN_DEFAULTS,
  LAYOUT_NAMES,
  shaftsOf,
  torqueFactor,
  unevenShares,
  type DriveShaft,
} from "./drive-train";
import type { Jack } from "./jack";
import { inputTorque } from "./performance";

/** Several jacks on one motor. */
export interface Lift {
  jacks: number;
  layout: Layout;
  loadShare: Share;
  /** Turns of the motor for one of a jack's input */
  gearing: number;
  shafts: DriveShaft[];
}

const JACK_LOAD = subject("liftJackLoad", "N");
const MOTOR_SPEED = subject("liftSpeed", "min⁻¹");
const MOTOR_TORQUE = subject("liftTorque", "N·m");
const STARTING_TORQUE = subject("liftStartingTorque", "N·m");
const MOTOR_POWER = subject("liftPower", "kW");

/** Each shaft gives the row its own name. */
const SHAFT = rule("liftTorque", "N·m", UNBOUNDED);

export function liftOf(jacks: number, design: JackDesign): Lift {
  const {
    layout = defaultLayout(jacks),
    loadShare = DEFAULT_OVERLOAD / jacks,
    bevelRatio = DRIVE_TRAIN_DEFAULTS.bevelRatio,
  } = design;
  // A third may be written as 33 %.
  if (loadShare < 0.99 / jacks) {
    throw new InputError(
      message("lift.shareTooSmall", {
        share: quantity(100 * loadShare, "%"),
        jacks,
        least: quantity(100 / jacks, "%"),
      }),
    );
  }
  if (layout === "line" && bevelRatio !== 1) throw new InputError(message("lift.noBevelGear"));
  return {
    jacks,
    layout,
    loadShare: Math.max(loadShare, 1 / jacks),
    gearing: bevelRatio,
    shafts: shaftsOf(jacks, layout, design),
  };
}

export function loadShareRow({ jacks, loadShare }: Lift, design: JackDesign, whole: Duty): Check {
  const value = loadShare * whole.peak;
  return {
    subject: JACK_LOAD,
    value,
    working: () => ({
      steps: [
        equation("F_j = q·F", { F_j: quantity(value, "N"), q: loadShare, F: quantity(whole.peak, "N") }),
        message("liftJackLoad.checked"),
      ],
      assumed: [design.loadShare === undefined && message("liftJackLoad.share", { overload: DEFAULT_OVERLOAD, jacks })],
    }),
  };
}

/** A sum has a term for each jack, so its formula is put together. */
function factorEquation({ factor, terms }: ReturnType<typeof torqueFactor>): Equation {
  const quantities = terms.flatMap(([share, path], index): [string, number][] => [
    [`q_${index + 1}`, share],
    [`η_${index + 1}`, path],
  ]);
  const sum = terms.map((_, index) => `q_${index + 1} / η_${index + 1}`).join(" + ");
  return equation(`k = ${sum}`, { ...Object.fromEntries(quantities), k: factor }, message("lift.shares"));
}

function driveTrainAssumed(layout: Layout, design: JackDesign): Working["assumed"] {
  const { shaftEfficiency, bevelEfficiency, bevelRatio } = DRIVE_TRAIN_DEFAULTS;
  const hasBevel = layout !== "line";
  return [
    design.layout === undefined && message(LAYOUT_NAMES[layout]),
    design.shaftEfficiency === undefined && message("lift.shaftEfficiency", { shaftEfficiency }),
    hasBevel && design.bevelEfficiency === undefined && message("lift.bevelEfficiency", { bevelEfficiency }),
    hasBevel && design.bevelRatio === undefined && message("lift.bevelRatio", { bevelRatio }),
  ];
}

function shaftRows(jack: Jack, { shafts, loadShare, gearing, layout }: Lift, design: JackDesign, whole: Duty): Check[] {
  const starting = inputTorque(jack, whole.peakMoving, 0);
  return shafts.map((shaft, index) => {
    const leaning = torqueFactor(shaft, loadShare);
    const ratio = index === 0 ? gearing : 1;
    const torque = (starting * leaning.factor) / ratio;
    const working = (): Working => {
      const quantities = { T: quantity(torque, "N·m"), T_in: quantity(starting, "N·m"), k: leaning.factor, i: ratio };
      return {
        steps: [
          index === 0 && torqueEquation(jack, whole.peakMoving, 0),
          factorEquation(leaning),
          ratio === 1
            ? equation("T = T_in·k", quantities, message("jackTorque.starting"))
            : equation("T = T_in·k / i", quantities, message("jackTorque.starting")),
        ],
        assumed: index === 0 ? driveTrainAssumed(layout, design) : [],
      };
    };
    const about = { ...SHAFT.on(), key: `liftShaft${index}`, name: shaft.name, source: message("lift.shaftSource") };
    return design.shaftTorque
      ? atMost(about, torque, design.shaftTorque, working)
      : { subject: about, value: torque, working };
  });
}

function motorRows(
  jack: Jack,
  { shafts: [motorShaft], loadShare, gearing }: Lift,
  design: JackDesign,
  whole: Duty,
): Check[] {
  const { motorReserve = DRIVE_TRAIN_DEFAULTS.motorReserve } = design;
  const { factor } = torqueFactor(motorShaft, loadShare);
  const motorTorque = (force: Newtons, speed: Rpm): NewtonMetres =>
    (inputTorque(jack, force, speed) * factor) / gearing;
  const torqueSteps = (force: Newtons, speed: Rpm): Equation[] => [
    torqueEquation(jack, force, speed),
    equation("T_M = T_in·k / i", {
      T_M: quantity(motorTorque(force, speed), "N·m"),
      T_in: quantity(inputTorque(jack, force, speed), "N·m"),
      k: factor,
      i: gearing,
    }),
  ];
  const torqueRow = (about: Subject, force: Newtons, speed: Rpm): Check => ({
    subject: about,
    value: motorTorque(force, speed),
    working: () => ({ steps: torqueSteps(force, speed) }),
  });
  const starting = torqueRow(STARTING_TORQUE, whole.peakMoving, 0);
  const points = inputPoints(jack, whole);
  if (!points) return [starting];
  const fastest = hardestBy(points, ({ speed }) => speed).speed;
  const heaviest = hardestBy(points, ({ force, speed }) => inputTorque(jack, force, speed));
  const busiest = hardestBy(points, ({ force, speed }) => inputTorque(jack, force, speed) * speed);
  const torque = inputTorque(jack, busiest.force, busiest.speed) * factor;
  const needed = motorReserve * power(torque, busiest.speed);
  return [
    {
      subject: MOTOR_SPEED,
      value: fastest * gearing,
      working: () => ({
        steps: [
          equation("n_M = n_in·i", {
            n_M: quantity(fastest * gearing, "min⁻¹"),
            n_in: quantity(fastest, "min⁻¹"),
            i: gearing,
          }),
        ],
      }),
    },
    torqueRow(MOTOR_TORQUE, heaviest.force, heaviest.speed),
    starting,
    {
      subject: MOTOR_POWER,
      value: needed,
      working: () => ({
        steps: [
          ...torqueSteps(busiest.force, busiest.speed),
          equation("P = S·2·π·n_M·T_M", {
            P: quantity(needed, "kW"),
            S: motorReserve,
            n_M: quantity(busiest.speed * gearing, "min⁻¹"),
            T_M: quantity(torque / gearing, "N·m"),
          }),
        ],
        assumed: [design.motorReserve === undefined && message("liftPower.reserve", { motorReserve })],
      }),
    },
  ];
}

/** Each jack needs at least its floor, so the most uneven split needs the most. Losses earn no credit. */
function liftBrakeRow(jack: Jack, { jacks, loadShare, gearing }: Lift, design: JackDesign, whole: Duty): Check {
  const brakes = unevenShares(jacks, loadShare).map((share) => brakeTorque(jack, share * whole.peak));
  const torque = brakes.reduce((sum, brake) => sum + brake.torque, 0) / gearing;
  const working = (): Working => {
    const each = Object.fromEntries(brakes.map((brake, index) => [`T_F${index + 1}`, quantity(brake.torque, "N·m")]));
    return {
      steps: [
        message("lift.firstBrake"),
        ...brakes[0].working().steps,
        equation(
          `T_B = (${Object.keys(each).join(" + ")}) / i`,
          { ...each, T_B: quantity(torque, "N·m"), i: gearing },
          message("lift.atMotor"),
        ),
      ],
    };
  };
  return brakeRow(torque, working, design);
}

/** The shafts, the motor and its brake, under the load of the whole lift. */
export function liftDriveRows(jack: Jack, lift: Lift, design: JackDesign, whole: Duty): Check[] {
  return [
    ...shaftRows(jack, lift, design, whole),
    ...motorRows(jack, lift, design, whole),
    liftBrakeRow(jack, lift, design, whole),
  ];
}
