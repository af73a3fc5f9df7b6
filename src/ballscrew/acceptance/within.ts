import type { AppliedRule } from "../../design/check";
import { atMost, type Check } from "../../design/check";
import { LookupError } from "../../errors";
import { extended, type Working } from "../../working/working";

/** A table's figure, or the error that says why it has none. */
export function orGap(lookUp: () => number): number | LookupError {
  try {
    return lookUp();
  } catch (error) {
    if (error instanceof LookupError) return error;
    throw error;
  }
}

/** A signed value against ± a tolerance. A gap in the table leaves it open. */
export function within(
  subject: AppliedRule,
  value: number,
  tolerance: () => number,
  working: (limit?: number) => Working,
): Check {
  const limit = orGap(tolerance);
  if (typeof limit === "number") return { ...atMost(subject, Math.abs(value), limit, () => working(limit)), value };
  return {
    subject,
    value,
    verdict: "OPEN",
    working: () => extended(working(), { steps: [limit.text] }),
  };
}
