import { present, type Absent, type Text } from "../messages/message";
import type { Unit } from "../messages/quantity";
import { subject, type AppliedRule, type Subject, type SubjectKey } from "./check";

/**
 * Where a rule holds. For a case it gives a sentence for each way in which the stated inputs lie outside, and each
 * sentence says what would close the check. What the user did not state is an assumption, and opens nothing.
 */
export type Range<Case> = (given: Case) => readonly (Text | Absent)[];

/** For a rule that holds for every input that reaches it, such as a comparison with a maker's printed limit. */
export const UNBOUNDED: Range<void> = () => [];

export interface Rule<Case = void> extends Subject {
  on(given: Case): AppliedRule;
}

/** Declares a row that gives a verdict. Outside its range it can fail a part, but not pass it. */
export function rule<Case>(key: SubjectKey, unit: Unit, range: Range<Case>): Rule<Case> {
  const own = subject(key, unit);
  const inside = { ...own, outside: [] };
  return {
    ...own,
    on(given) {
      const reasons = range(given);
      return reasons.some(Boolean) ? { ...own, outside: present(reasons) } : inside;
    },
  };
}
