import { InputError } from "../errors";
import { namesThreadForm, parseThread } from "../thread/designation";
import { figure, quote } from "../wording";
import type { Part } from "./part";
import { standardColumn, type PartType, type StandardColumn } from "./parts-table";
import { SCREW_TYPES, SLIDING_TYPES } from "./screw-of";
import { numberIn, textIn, type Column, type Entry, type Row } from "./table";
import { wordsOf } from "./words";

function typeOf(row: Row): PartType {
  const stated = textIn(row, "Type") as PartType | undefined;
  if (!stated && (row.values["Rated torque"] || row.values["Peak torque"])) return "motor";
  const slides = namesThreadForm(textIn(row, "Size") ?? "") || row.values["Nut material"] || row.values["Bearing area"];
  return stated ?? (slides ? "trapezoidal nut" : "ball nut");
}

/** Diameter and lead as the Size gives them. */
function readSize(size: string, type: PartType): [diameter: number, lead: number] {
  const thread = SLIDING_TYPES.includes(type) ? parseThread(size) : undefined;
  if (thread) return [thread.diameter, thread.lead];
  const [diameter, lead] =
    wordsOf(size)
      .find((word) => /\dx\d/.test(word))
      ?.split("x")
      .map(Number) ?? [];
  if (diameter > 0 && lead > 0 && !SLIDING_TYPES.includes(type)) return [diameter, lead];
  throw new InputError(`the column Size has ${quote(size)}. Write it as "32x5" or "Tr 24x5".`);
}

/** A printed diameter may be a little off the name of its size, as in PTS's Tr 22x24 with 21.5 mm. */
const SIZE_TOLERANCE = 0.03;

function completeSize(row: Row, type: PartType): void {
  const size = textIn(row, "Size");
  const [diameter, lead] = [numberIn(row, "Nominal diameter"), numberIn(row, "Lead")];
  if (!size) {
    // Diameter and lead do not tell a trapezoidal thread's pitch.
    if (diameter && lead && !SLIDING_TYPES.includes(type)) row.values.Size = `${figure(diameter)}x${figure(lead)}`;
    return;
  }
  readSize(size, type).forEach((fromSize, index) => {
    const column = index === 0 ? "Nominal diameter" : "Lead";
    const stated = numberIn(row, column) ?? fromSize;
    if (Math.abs(stated / fromSize - 1) > SIZE_TOLERANCE)
      throw new InputError(`the column ${column} has ${figure(stated)}, but the Size is ${size}.`);
    row.values[column] = stated;
  });
}

function completeRoot(row: Row): void {
  const [nominal, ball, root] = ["Nominal diameter", "Ball diameter", "Root diameter"].map((name) =>
    numberIn(row, name),
  );
  if (nominal === undefined) return;
  if (root !== undefined && root >= nominal) {
    throw new InputError(
      `the column Root diameter has ${figure(root)}, which is not below the nominal ${figure(nominal)} mm.`,
    );
  }
  if (root !== undefined || ball === undefined) return;
  const outer = Math.min(numberIn(row, "Outer diameter") ?? nominal, nominal);
  if (ball >= outer) throw new InputError(`the column Ball diameter has ${figure(ball)}, which leaves no core.`);
  row.values["Root diameter"] = outer - ball;
  row.notes.push("Root diameter: not given, so taken as the screw's diameter less the ball's.");
}

/** kg·m² for each N·m of rated torque. Real motors stay far below it, and a figure in kg·cm² lies far above. */
const MOST_INERTIA_PER_TORQUE = 0.02;

function requirePlausibleMotor(row: Row): void {
  const ordered = [
    ["Rated torque", "Peak torque"],
    ["Rated speed", "Max speed"],
    ["Rotor inertia", "Inertia with brake"],
  ];
  for (const [lesser, greater] of ordered) {
    if ((numberIn(row, greater) ?? Infinity) < (numberIn(row, lesser) ?? 0))
      throw new InputError(`the column ${greater} has less than the column ${lesser}.`);
  }
  const torque = numberIn(row, "Rated torque") ?? numberIn(row, "Peak torque") ?? Infinity;
  for (const column of ["Rotor inertia", "Inertia with brake"]) {
    const inertia = numberIn(row, column) ?? 0;
    if (inertia > MOST_INERTIA_PER_TORQUE * torque)
      throw new InputError(`the column ${column} has ${figure(inertia)} kg·m². Is it kg·cm²? Head it with its unit.`);
  }
}

const DERIVED: StandardColumn[] = ["Part", "Type", "Size", "Nominal diameter", "Lead", "Root diameter"];

/** Makes a part of a row of a user's own catalog, filling in what its other cells imply. */
export function completeRow({ Notes: notes, ...values }: Record<string, Entry>, columns: Column[]): Part {
  const row: Row = { values, notes: notes ? [String(notes)] : [] };
  const type = typeOf(row);
  if (SCREW_TYPES.includes(type)) {
    completeSize(row, type);
    completeRoot(row);
    if (SLIDING_TYPES.includes(type) && !values["Root diameter"])
      row.notes.push("Root diameter: not given, so the standard's nominal one is taken.");
  }
  if (type === "motor") requirePlausibleMotor(row);
  const id = textIn(row, "Part") ?? textIn(row, "Order code") ?? textIn(row, "Size");
  if (!id) throw new InputError("the column Part is empty. Give each part a name.");
  Object.assign(values, { Part: id, Type: type });
  const derived = DERIVED.filter((name) => !columns.some((column) => column.name === name)).map(standardColumn);
  return { ...row, id, type, columns: [...derived, ...columns.filter(({ name }) => name !== "Notes")] };
}
