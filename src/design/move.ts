import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed } from "../shaft/drive";
import { agrees } from "../spectrum/spectrum";
import type { Millimetres, MillimetresPerSecond, Seconds } from "../units";
import { equation, type Working } from "../working/working";
import type { AxisDesign, DriveDesign } from "./design";

type Stated = Pick<
  AxisDesign & DriveDesign,
  "feed" | "speed" | "lead" | "stroke" | "strokeTime" | "acceleration" | "accelerationTime"
>;

/** The move that a design states, from rest to rest with two equal ramps. What the design does not tell is absent. */
export interface StatedMove {
  /** The highest feed that is reached */
  top?: MillimetresPerSecond;
  /** mm/s² */
  acceleration?: number;
  /** Of one stroke, ramps included */
  time?: Seconds;
  /** Where the stroke is too short for the stated feed */
  isTriangle?: boolean;
}

/** Lets a triangle of speed pass whose figures agree but for the last binary digit. */
const SLACK = 1 + 1e-9;

/** The top feed that covers a stroke in its time: s = v·(t − t_a), with t_a = v/a. */
function topInTime(stroke: Millimetres, time: Seconds, { acceleration, accelerationTime }: Stated): number {
  if (accelerationTime) {
    if (2 * accelerationTime <= time * SLACK) return stroke / (time - accelerationTime);
    throw new InputError(
      message("statedMove.rampsTooLong", { ramp: quantity(accelerationTime, "s"), time: quantity(time, "s") }),
    );
  }
  if (!acceleration) return stroke / time;
  const least = (4 * stroke) / time ** 2;
  if (least > acceleration * SLACK)
    throw new InputError(message("statedMove.tooSlow", { least: quantity(least, "mm/s²") }));
  return (2 * stroke) / (time * (1 + Math.sqrt(Math.max(1 - least / acceleration, 0))));
}

/** The feed that the drive aims at. Beside a stroke time, a stated feed may be the mean or the top. */
function aimedFeed(design: Stated): MillimetresPerSecond | undefined {
  const { feed, speed, lead, stroke, strokeTime } = design;
  if (strokeTime === undefined) return feed ?? (speed && lead && feedAtSpeed(speed, lead));
  if (stroke === undefined) throw new InputError(message("duty.strokeTimeAlone"));
  const top = topInTime(stroke, strokeTime, design);
  if (feed !== undefined && !agrees(feed, top) && !agrees(feed, stroke / strokeTime)) {
    throw new InputError(
      message("duty.feedDisagrees", { feed: quantity(feed, "mm/s"), derived: quantity(top, "mm/s") }),
    );
  }
  return design.acceleration || design.accelerationTime ? top : Math.max(top, feed ?? 0);
}

function accelerationTo(feed: number | undefined, { acceleration, accelerationTime }: Stated): number | undefined {
  if (!feed || !accelerationTime) return acceleration;
  if (acceleration && !agrees(acceleration * accelerationTime, feed)) {
    throw new InputError(
      message("statedMove.rampTwice", {
        feed: quantity(feed, "mm/s"),
        taken: quantity(feed / acceleration, "s"),
        time: quantity(accelerationTime, "s"),
      }),
    );
  }
  return feed / accelerationTime;
}

export function moveOf(design: Stated): StatedMove {
  const { stroke, strokeTime } = design;
  const feed = aimedFeed(design);
  const acceleration = accelerationTo(feed, design);
  if (!feed || !stroke) return { top: feed, acceleration };
  if (strokeTime) return { top: feed, acceleration, time: strokeTime };
  if (!acceleration) return { top: feed, time: stroke / feed };
  const top = Math.min(feed, Math.sqrt(stroke * acceleration));
  return { top, acceleration, time: stroke / top + top / acceleration, isTriangle: top < feed };
}

/** How the ramps set the top feed and the acceleration. */
export function moveWorking(design: Stated, { top, acceleration, isTriangle }: StatedMove): Working {
  const { stroke = 0, strokeTime = 0, accelerationTime = 0 } = design;
  if (!top || !acceleration) return { steps: [], assumed: [strokeTime > 0 && message("statedMove.meanAsTop")] };
  const quantities = {
    v: quantity(top, "mm/s"),
    v_set: quantity(acceleration * accelerationTime, "mm/s"),
    a: quantity(acceleration, "mm/s²"),
    s: quantity(stroke, "mm"),
    t: quantity(strokeTime, "s"),
    t_a: quantity(accelerationTime || top / acceleration, "s"),
  };
  return {
    steps: [
      strokeTime > 0 && equation("v = s / (t − t_a)", quantities, message("statedMove.top")),
      (strokeTime > 0 || accelerationTime > 0) &&
        (isTriangle ? equation("a = v_set / t_a", quantities) : equation("a = v / t_a", quantities)),
      isTriangle && equation("v = √(a·s)", quantities, message("statedMove.triangle")),
    ],
  };
}
