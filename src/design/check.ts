import { message, type Key, type Text } from "../messages/message";
import type { Unit } from "../messages/quantity";
import { remark, type Working } from "../working/working";

export type Verdict = "OK" | "OPEN" | "FAIL";

/** What a row is about. The English name is the key that formulas look up, in every language. */
export interface Subject {
  /** Tells rows apart in code */
  key: string;
  name: Text;
  unit: Unit;
  source: Text;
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
  /** Made only when a table shows it, so a selection over hundreds of parts pays for none */
  working(): Working;
}

/** Keeps a value that equals its limit from failing by a rounding error. */
const ROUNDING = 1e-12;

function rated(subject: Subject, value: number, limit: number, utilisation: number, working: () => Working): Check {
  const verdict = utilisation <= 1 + ROUNDING ? "OK" : "FAIL";
  return {
    subject,
    value,
    limit,
    utilisation: Number.isFinite(utilisation) ? utilisation : undefined,
    verdict,
    working,
  };
}

export function atMost(subject: Subject, value: number, limit: number, working: () => Working): Check {
  return rated(subject, value, limit, value / limit, working);
}

export function atLeast(subject: Subject, value: number, limit: number, working: () => Working): Check {
  return rated(subject, value, limit, limit / value, working);
}

/** A check that lacks data. `missing` names what to give. */
export function lacks(subject: Subject, missing: Text, value?: number): Check {
  return {
    subject,
    value,
    verdict: "OPEN",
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
