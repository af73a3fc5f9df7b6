import { InputError } from "../../../src/errors";
import type { NewtonMetres, Seconds } from "../../../src/units";
import type { Range } from "../cell";
import { whole, type Input, type Named } from "../input";
import { isInPercent } from "./drive-record";
import { findLayout, type Column } from "./layout";
import { readFigures } from "./rows";
import { requireSamples, settleRunning } from "./settle";
import { readTimes } from "./times";

type Cycle = { torque: NewtonMetres; time: Seconds }[];

function requireTorqueAndTime(columns: Column[]): void {
  const effort = columns.find(({ role }) => role === "torque" || role === "current");
  if (!effort || columns.length < 2) throw new InputError("it needs two columns, torque and time.");
  if (isInPercent(effort))
    throw new InputError(`its ${effort.role} is in %. Give N·m: the percentage of the motor's rated torque.`);
  if (effort.role === "current")
    throw new InputError("it holds a current, and no torque. Give N·m: the current times the motor's torque constant.");
}

function readTorqueCycle(range: Range): Cycle {
  const layout = findLayout(range, "motor");
  requireTorqueAndTime(layout.columns);
  const figures = readFigures(range, layout);
  settleRunning(figures, layout.columns, layout.isAssumed);
  const { torque = [], duration, timestamp } = figures.fields;
  const negative = duration?.findIndex((time) => time !== null && time < 0) ?? -1;
  if (negative >= 0 && layout.isAssumed)
    throw new InputError(
      `row ${figures.rowNumbers[negative]} has a negative time. Without a header the columns are torque, then time.`,
    );
  if (timestamp) requireSamples(figures, "torque");
  // A row with neither torque nor time, such as a pause that was set to 0 s, is no phase.
  const isPhase = (_: unknown, index: number): boolean => !duration || !!(torque[index] || duration[index]);
  const rowNumbers = figures.rowNumbers.filter(isPhase);
  const times = readTimes({
    ...figures,
    rowNumbers,
    fields: { ...figures.fields, duration: duration?.filter(isPhase) },
  });
  if (!times.some(Boolean)) throw new InputError("it holds no phases. Give rows of torque and time.");
  return torque.filter(isPhase).map((entry, index) => ({ torque: entry ?? 0, time: times[index] }));
}

export function asTorqueCycle(argument: Named): Input<Cycle> {
  return whole(argument, readTorqueCycle);
}
