import { joined, message, present } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import type { Working } from "../working/working";
import { outcomeOf, subject, type Check } from "./check";
import { isRequest } from "./requests";

/** The rows that saved design sheets keep free under a check table's header, Overall included. */
const ROOM = { screw: 25, jack: 18, lift: 35, motor: 8 };

/** No saved sheet has these labels, so a design with one of them needs no folding. */
const NOT_ON_SHEETS = [
  "accelerationTime",
  "sideLoad",
  "temperature",
  "overPeople",
  "lifeCycles",
  "collarDiameter",
  "nutType",
  "minDiameter",
  "maxDiameter",
  "frequency",
  "accuracy",
  "temperatureRise",
  "toleranceClass",
];

/** The most rows that a design's check table may have under its header. */
export function roomOn(sheet: keyof typeof ROOM, design: object): number | undefined {
  const isOwnBlock = Object.entries(design).some(
    ([field, value]) => value !== undefined && NOT_ON_SHEETS.includes(field),
  );
  return isOwnBlock ? undefined : ROOM[sheet];
}

/** Saved workbooks look these rows up by name, so they keep a row of their own. The list does not grow. */
const KEPT = new Set([
  "Bearing life",
  "Bearing load",
  "Bearing speed",
  "Brake",
  "Buckling",
  "Capacity",
  "Core stress",
  "Critical speed",
  "Deflection",
  "Driving torque",
  "Duty cycle",
  "Efficiency",
  "End bearing",
  "Flange",
  "Holding torque",
  "Inertia ratio",
  "Input power",
  "Input speed",
  "Jack load",
  "Life",
  "Lock nut",
  "Mean torque",
  "Motor power",
  "Motor speed",
  "Motor torque",
  "Nut",
  "Peak torque",
  "Power",
  "RMS torque",
  "Self-locking",
  "Sliding speed",
  "Speed",
  "Speed limit",
  "Starting torque",
  "Static load",
  "Stiffness",
  "Surface pressure",
  "Thread form",
  "Torque limit",
]);

const FURTHER = subject("furtherChecks");

/** Which rows are folded first. */
enum Turn {
  passing,
  notPassing,
  request,
  remark,
  never,
}

function turnOf(check: Check): Turn {
  if (isRequest(check)) return Turn.request;
  const name = write(check.subject.name);
  if (name === "Notes" || name === "Spiral cover") return Turn.remark;
  if (KEPT.has(name) || /^(Shaft to jack|Motor shaft|Cross shaft)/.test(name)) return Turn.never;
  return check.verdict === "FAIL" || check.verdict === "OPEN" ? Turn.notPassing : Turn.passing;
}

function foldedWorking(checks: Check[]): Working {
  const parts = checks.map(({ subject: { name, unit }, value, limit, verdict, working }) => {
    const [shown, against] = [value, limit].map((one) => (typeof one === "number" ? quantity(one, unit) : one));
    const findings = joined([
      shown,
      against !== undefined && message("furtherChecks.limit", { limit: against }),
      verdict,
    ]);
    const { steps, assumed = [] } = working();
    return { steps: [message("furtherChecks.row", { name, findings }), ...steps], assumed };
  });
  return { steps: parts.flatMap(({ steps }) => steps), assumed: parts.flatMap(({ assumed }) => assumed) };
}

/** The checks in no more rows than a design sheet has. The surplus shares one row, which has its worst verdict. */
export function withinRoom(checks: readonly Check[], room = Infinity): readonly Check[] {
  const tooMany = checks.length + 1 - room;
  if (tooMany <= 0 || checks.every((check) => turnOf(check) >= Turn.request)) return checks;
  const surplus = checks
    .filter((check) => turnOf(check) !== Turn.never)
    .sort((one, other) => turnOf(one) - turnOf(other))
    .slice(0, tooMany + 1);
  if (surplus.length < 2) return checks;
  const { verdict, governing } = outcomeOf(surplus);
  const folded: Check = {
    subject: FURTHER,
    utilisation: governing.utilisation,
    verdict: surplus.some((check) => check.verdict) ? verdict : undefined,
    working: () => foldedWorking(surplus),
  };
  const last = checks.filter((check) => surplus.includes(check)).at(-1);
  return present(checks.map((check) => (check === last ? folded : !surplus.includes(check) && check)));
}
