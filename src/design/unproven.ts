import type { Text } from "../messages/message";
import { extended } from "../working/working";
import type { Check } from "./check";

/** A check whose grounds are too thin to pass a screw, though they can fail it. */
export function unproven(check: Check, reason: Text): Check {
  if (check.verdict !== "OK") return check;
  return { ...check, verdict: "OPEN", working: () => extended(check.working(), { steps: [reason] }) };
}
