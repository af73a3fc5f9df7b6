import { present } from "../../../src/messages/message";
import { calculationOf, equationsOf } from "../../workings/hold";
import { block, check } from "../design/design-tables";

/** A motor of round figures. Its inertias are in kg·m². */
export const ROUND = {
  Part: "Round",
  "Rated torque": 4,
  "Peak torque": 12,
  "Rated speed": 3000,
  "Max speed": 4000,
  "Rotor inertia": 3e-4,
  "Inertia with brake": 4e-4,
  "Brake torque": 10,
};

/** N·m for each N at a lead of 10 mm, without losses */
export const ARM = 0.01 / (2 * Math.PI);
export const BARE = { lead: 10, efficiency: 0.8, "extra inertia": 2e-4 };
/** J·α of ROUND with its brake on BARE, at 2 m/s² */
export const SPIN = (6e-4 * 2) / ARM;
export const PUSH = { force: 1000, feed: 100 };

/** A user's catalog from objects keyed by heading. */
export function catalogOf(...parts) {
  const header = [...new Set(parts.flatMap(Object.keys))];
  return [header, ...parts.map((part) => header.map((heading) => part[heading] ?? null))];
}

/** A spectrum from rows of force, feed, duration and, in a ramp, acceleration. */
export function cycleOf(...rows) {
  const header = ["Force [N]", "Feed [mm/s]", "Duration [s]", "Acceleration [mm/s²]"];
  return [header, ...rows.map(([force, feed, time, acceleration = 0]) => [force, feed, time, acceleration])];
}

/** MOTOR.CHECK of ROUND, with `changes` to its data. */
export function checkRound(design, spectrum?, changes = {}) {
  return check("MOTOR", "Round", design, spectrum, catalogOf({ ...ROUND, ...changes }));
}

/** The call that `checkRound` makes, with further `parts` in its catalog. */
export function roundCall(design, spectrum?, changes = {}, ...parts) {
  return ["MOTOR.CHECK", "Round", block(design), spectrum, catalogOf({ ...ROUND, ...changes }, ...parts)];
}

/** A row's working as data: its figures by symbol, and the keys of its remarks, gaps and defaults. */
export function behind(key, ...args) {
  const row = calculationOf(...roundCall(...args)).checks.find(({ subject }) => subject.key === key);
  const { steps, assumed = [] } = row.working();
  const quantities = equationsOf(row).flatMap((equation) => Object.entries(equation.quantities));
  const nameOf = (text) => text.values?.name ?? text.key.split(".")[1];
  return {
    figures: Object.fromEntries(quantities.map(([symbol, given]) => [symbol, given.value ?? given])),
    remarks: present(steps)
      .filter((step) => step.key)
      .map(nameOf),
    gaps: steps.find((step) => step?.key === "check.open")?.values.names.items.map(nameOf) ?? [],
    assumed: present(assumed).map(nameOf),
  };
}
