import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { NewtonMetres, Seconds } from "../../../src/units";
import type { Range } from "../cell";
import { whole, type Input, type Named } from "../input";
import { isInPercent } from "./drive-record";
import { findLayout, type Column } from "./layout";
import { roleName } from "./roles";
import { readFigures } from "./rows";
import { requireSamples, settleRunning } from "./settle";
import { readTimes } from "./times";

type Cycle = { torque: NewtonMetres; time: Seconds }[];

function requireTorqueAndTime(columns: Column[]): void {
  const effort = columns.find(({ role }) => role === "torque" || role === "current");
  if (!effort || columns.length < 2) throw new InputError(message("torqueCycle.twoColumns"));
  if (isInPercent(effort)) throw new InputError(message("torqueCycle.inPercent", { role: roleName(effort.role) }));
  if (effort.role === "current") throw new InputError(message("torqueCycle.current"));
}

function readTorqueCycle(range: Range): Cycle {
  const layout = findLayout(range, "motor");
  requireTorqueAndTime(layout.columns);
  const figures = readFigures(range, layout);
  settleRunning(figures, layout.columns, layout.isAssumed);
  const { torque = [], duration, timestamp } = figures.fields;
  const negative = duration?.findIndex((time) => time !== null && time < 0) ?? -1;
  if (negative >= 0 && layout.isAssumed)
    throw new InputError(message("torqueCycle.negativeTime", { row: figures.rowNumbers[negative] }));
  if (timestamp) requireSamples(figures, "torque");
  // A row with neither torque nor time, such as a pause that was set to 0 s, is no phase.
  const isPhase = (_: unknown, index: number): boolean => !duration || !!(torque[index] || duration[index]);
  const rowNumbers = figures.rowNumbers.filter(isPhase);
  const times = readTimes({
    ...figures,
    rowNumbers,
    fields: { ...figures.fields, duration: duration?.filter(isPhase) },
  });
  if (!times.some(Boolean)) throw new InputError(message("torqueCycle.noPhases"));
  return torque.filter(isPhase).map((entry, index) => ({ torque: entry ?? 0, time: times[index] }));
}

export function asTorqueCycle(argument: Named): Input<Cycle> {
  return whole(argument, readTorqueCycle);
}
