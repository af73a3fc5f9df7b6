import { message, type Key, type Text } from "../messages/message";
import type { Unit } from "../messages/quantity";
import { extended, remark, type Working } from "../working/working";

export type Verdict = "OK" | "OPEN" | "FAIL";

/** What a row is about. The English name is the key that formulas look up, in every language. */
export interface Subject {
  /** Tells rows apart in code */
  key: string;
  name: Text;
  unit: Unit;
  source: Text;
  /** The ways in which the case lies outside the range of the row's rule */
  outside?: readonly Text[];
}

/** A rule that was held against its range. Only such a one can judge a value, so no rule can forget its range. */
export interface AppliedRule extends Subject {
  outside: readonly Text[];
}

/** A group of the message catalogs that has a `name` and a `source`. */
export type SubjectKey = Named<Key>;
type Named<K> = K extends `${infer Group}.name` ? (`${Group}.source` extends Key ? Group : never) : never;

export function subject(key: SubjectKey, unit: Unit = ""): Subject {
  return { key, name: { key: `${key}.name` }, unit, source: { key: `${key}.source` } };
}

/** One row of a check table. CHECK and SELECT read the same ones. */
export interface Check {
  subject: Subject;
  value?: number | string;
  limit?: number | string;
  /** 1 is the limit. Absent where no ratio would mean anything. */
  utilisation?: number;
  /** Absent in a row that only informs */
  verdict?: Verdict;
  /** Whether it is OPEN for want of an input or a figure */
  lacksData?: true;
  /** Made only when a table shows it, so a selection over hundreds of parts pays for none */
  working(): Working;
}

/** Keeps a value that equals its limit from failing by a rounding error. */
const ROUNDING = 1e-12;

/** A verdict that was reached without a ratio. Outside the rule's range, OK becomes OPEN. */
export function judged(subject: AppliedRule, check: Omit<Check, "subject"> & { verdict: Verdict }): Check {
  const { outside } = subject;
  if (outside.length === 0) return { subject, ...check };
  const verdict = check.verdict === "OK" ? "OPEN" : check.verdict;
  return { ...check, subject, verdict, working: () => extended(check.working(), { steps: outside }) };
}

function rated(subject: AppliedRule, value: number, limit: number, ratio: number, working: () => Working): Check {
  const verdict = ratio <= 1 + ROUNDING ? "OK" : "FAIL";
  const check = {
    subject,
    value,
    limit,
    utilisation: Number.isFinite(ratio) ? ratio : undefined,
    verdict,
    working,
  } as const;
  return subject.outside.length > 0 ? judged(subject, check) : check;
}

export function atMost(subject: AppliedRule, value: number, limit: number, working: () => Working): Check {
  return rated(subject, value, limit, value / limit, working);
}

export function atLeast(subject: AppliedRule, value: number, limit: number, working: () => Working): Check {
  return rated(subject, value, limit, limit / value, working);
}

/** A check that lacks data. `missing` names what to give. */
export function lacks(subject: Subject, missing: Text, value?: number): Check {
  return {
    subject,
    value,
    verdict: "OPEN",
    lacksData: true,
    working: remark(message("check.lacks", { missing })),
  };
}

const RANK = { OK: 1, OPEN: 2, FAIL: 3 };

/** How far a check is used. One that fails outright counts as beyond every ratio. */
export function severity({ utilisation, verdict }: Check): number {
  return utilisation ?? (verdict === "FAIL" ? Infinity : 0);
}

/** The check with the worst verdict, and among those the most used. */
export function worstOf(checks: readonly Check[]): Check {
  const rank = ({ verdict }: Check): number => (verdict ? RANK[verdict] : 0);
  return checks.reduce((worst, check) =>
    (rank(check) - rank(worst) || severity(check) - severity(worst)) > 0 ? check : worst,
  );
}

export interface Outcome {
  verdict: Verdict;
  /** The check with the least reserve */
  governing: Check;
}

export function outcomeOf(checks: readonly Check[]): Outcome {
  const governing = checks.reduce((most, check) => (severity(check) > severity(most) ? check : most));
  return { verdict: worstOf(checks).verdict ?? "OPEN", governing };
}
