import { isFastening, type Thread } from "../thread/thread";
import { flankFactorOf, threadLeadAngle } from "./torque";

export type SelfLocking = "dynamic" | "static" | "none";

/** Compares tan α with μ, as the DIN 103 guide does. Only 60° flanks count, since they add 15 % to the friction. */
export function lockingAt(thread: Thread, atRest: number, moving: number): SelfLocking {
  const slope = Math.tan(threadLeadAngle(thread)) / (isFastening(thread) ? flankFactorOf(thread) : 1);
  if (slope < moving) return "dynamic";
  return slope < atRest ? "static" : "none";
}
