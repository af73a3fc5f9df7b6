import { joined, message, present } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import type { Working } from "../working/working";
import { outcomeOf, subject, type Check } from "./check";
import { isRequest } from "./requests";

/** Saved design sheets keep 25 rows free under a check table's header, and Overall takes one. More gives #SPILL!. */
const ROOM = 24;

/** Saved workbooks look these rows up by name, so they are never folded. The list does not grow. */
const KEPT = new Set([
  "Bearing life",
  "Bearing load",
  "Bearing speed",
  "Best class",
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
  "Name",
  "Notes",
  "Nut",
  "Peak torque",
  "Power",
  "RMS torque",
  "Reversal error",
  "Rnu1",
  "Rnu2",
  "Self-locking",
  "Sliding speed",
  "Speed",
  "Speed limit",
  "Spiral cover",
  "Starting torque",
  "Static load",
  "Stiffness",
  "Surface pressure",
  "Thread form",
  "Torque deviation",
  "Torque limit",
  "Torque variation",
  "ep",
  "v300",
  "vup",
]);

const FURTHER = subject("furtherChecks");

/** Rows that pass or inform go first, and the design's requests last. */
function reluctance(check: Check): number {
  if (isRequest(check)) return 2;
  return check.verdict === "FAIL" || check.verdict === "OPEN" ? 1 : 0;
}

function foldedWorking(checks: Check[]): Working {
  const parts = checks.map(({ subject: { name, unit }, value, limit, verdict, working }) => {
    const [shown, against] = [value, limit].map((one) => (typeof one === "number" ? quantity(one, unit) : one));
    const findings = joined([shown, against !== undefined && message("furtherChecks.limit", { limit: against }), verdict]);
    const { steps, assumed = [] } = working();
    return { steps: [message("furtherChecks.row", { name, findings }), ...steps], assumed };
  });
  return { steps: parts.flatMap(({ steps }) => steps), assumed: parts.flatMap(({ assumed }) => assumed) };
}

/** The checks in no more rows than a design sheet has. The surplus shares one row, which has its worst verdict. */
export function withinRoom(checks: readonly Check[]): readonly Check[] {
  if (checks.length <= ROOM) return checks;
  const surplus = checks
    .filter((check) => isRequest(check) || !KEPT.has(write(check.subject.name)))
    .sort((one, other) => reluctance(one) - reluctance(other))
    .slice(0, checks.length - ROOM + 1);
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
