import { InputError } from "../errors";
import { message } from "../messages/message";
import { feedAtSpeed } from "../shaft/drive";
import { agrees, steadyPhase, type Phase, type Spectrum } from "../spectrum/spectrum";
import type { Newtons } from "../units";
import type { AxisDesign, DriveDesign } from "./design";
import { inertialForce, statedLoad } from "./load";
import { type StatedMove } from "./move";

/** A stroke under one load, in mm/s. The mass adds to the load in one ramp, and relieves it in the other. */
function strokePhases(load: Newtons, design: AxisDesign, move: StatedMove): Phase[] {
  const { top = 1, acceleration, time } = move;
  const inertia = (load < 0 ? -1 : 1) * inertialForce(design, move);
  if (!acceleration || !time) {
    // Braking can turn a small pull into a push, which the buckling check must see.
    const pushes = design.loadType === "tension" && inertia > load && load >= 0;
    return [steadyPhase(load + inertia, top, 1), ...(pushes ? [steadyPhase(load - inertia, top, 0)] : [])];
  }
  const rampTime = top / acceleration;
  const ramp = (sign: number): Phase => ({
    ...steadyPhase(load + sign * inertia, top / 2, rampTime),
    topSpeed: top,
    acceleration: sign * acceleration,
  });
  return [ramp(1), steadyPhase(load, top, Math.max(time - 2 * rampTime, 0)), ramp(-1)];
}

function requireOneAcceleration({ acceleration, accelerationTime }: AxisDesign, { phases }: Spectrum): void {
  if (!acceleration && !accelerationTime) return;
  const ramps = phases.filter((phase) => phase.acceleration);
  const isStated = ({ acceleration: own = 0, time }: Phase): boolean =>
    acceleration ? agrees(Math.abs(own), acceleration) : agrees(time, accelerationTime ?? 0);
  if (ramps.length > 0 && !ramps.some(isStated)) throw new InputError(message("statedMove.rampsInSpectrum"));
}

/** The load as one spectrum, whether it came as such or as a force in the design. */
export function spectrumOf(design: AxisDesign & DriveDesign, move: StatedMove, given?: Spectrum): Spectrum {
  const { mass, speed, lead } = design;
  const force = statedLoad(design);
  const hasFeed = (design.feed ?? design.strokeTime) !== undefined;
  if (hasFeed && speed !== undefined) throw new InputError(message("duty.speedAndFeed"));
  if (given && force !== undefined)
    throw new InputError(message(mass ? "duty.massAndSpectrum" : "duty.forceAndSpectrum"));
  const motion = hasFeed ? "feed" : speed === undefined ? "uniform" : "speed";
  const perFeed = speed === undefined ? 1 : speed / (lead ? feedAtSpeed(speed, lead) : 1);
  if (given) {
    requireOneAcceleration(design, given);
    if (motion === "uniform") return given;
    if (given.motion !== "uniform") throw new InputError(message("duty.feedTwice"));
    const topSpeed = move.isTriangle ? perFeed * (move.top ?? 1) : (speed ?? move.top ?? 1);
    const mean = design.stroke && move.acceleration && move.time ? (perFeed * design.stroke) / move.time : topSpeed;
    return { phases: given.phases.map((phase) => ({ ...phase, speed: mean, topSpeed })), motion };
  }
  if (force === undefined) throw new InputError(message("duty.noLoad"));
  const phases = strokePhases(force, design, move).map((phase) => {
    const inUnit = (feed: number): number =>
      speed && !move.isTriangle ? speed * (feed / (move.top ?? 1)) : perFeed * feed;
    return { ...phase, speed: inUnit(phase.speed), topSpeed: inUnit(phase.topSpeed) };
  });
  return { phases, motion };
}
