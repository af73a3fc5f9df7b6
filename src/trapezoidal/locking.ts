import { isFastening, type Thread } from "../thread/thread";
import { flankFactorOf, threadLeadAngle } from "./torque";

export type SelfLocking = "dynamic" | "static" | "none";

/** The μ at which a thread just locks: tan α, as in the DIN 103 guide. Only 60° flanks count, since they add 15 % to the friction. */
export function lockingFriction(thread: Thread): number {
  return Math.tan(threadLeadAngle(thread)) / (isFastening(thread) ? flankFactorOf(thread) : 1);
}

export function lockingAt(thread: Thread, atRest: number, moving: number): SelfLocking {
  const slope = lockingFriction(thread);
  if (slope < moving) return "dynamic";
  return slope < atRest ? "static" : "none";
}
