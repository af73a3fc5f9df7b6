import type { Range } from "../functions/cells/cell";
import { message } from "../src/messages/message";
import { cellAddress } from "../workbook/area";
import { callsIn, constantOf, type WrittenCall } from "../workbook/formula-text";
import { PaneError, type Place, type Workbook } from "../workbook/workbook";

export interface Call {
  /** Such as BALLSCREW.CHECK */
  name: string;
  place: Place;
  /** null: left out */
  args: (Range | null)[];
}

const DESIGN_CALLS =
  /^(TR\.CHECK|BALLSCREW\.CHECK|JACK\.CHECK|JACK\.SYSTEM|MOTOR\.CHECK|AXIS\.CHECK|BALLSCREW\.INSPECT)$/;

/** The functions that give a check table */
export const CHECK_CALLS = /\.CHECK$|^JACK\.SYSTEM$|^BALLSCREW\.(INSPECT|DRAGTORQUE|MEASUREDSTIFFNESS)$/;

type PlacedCall = WrittenCall & { place: Place };

const REFERENCE = /^(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?[\p{L}\p{N}_.$\\]+(?::[A-Z\d$]+|#)?$/iu;

async function argumentOf(written: string, name: string, place: Place, workbook: Workbook): Promise<Range | null> {
  if (written === "") return null;
  const constant = constantOf(written);
  if (constant) return constant;
  if (REFERENCE.test(written)) return workbook.readRange(written, place.sheet);
  const shown = written.length > 40 ? `${written.slice(0, 40)}…` : written;
  throw new PaneError(message("refusal.expression", { name, cell: cellAddress(place), expression: shown }));
}

/** The calls on a sheet whose name `names` accepts. */
export async function callsOn(workbook: Workbook, sheet: string, names: RegExp): Promise<PlacedCall[]> {
  return (await workbook.readFormulas(sheet)).flatMap(({ row, column, formula }) =>
    callsIn(formula, names).map((call) => ({ ...call, place: { sheet, row, column } })),
  );
}

export async function withValues({ name, place, written }: PlacedCall, workbook: Workbook): Promise<Call> {
  return { name, place, args: await Promise.all(written.map((one) => argumentOf(one, name, place, workbook))) };
}

/** The call nearest to the cursor on the active sheet, with the values of its arguments. `names` tests a call's name. */
export async function callAtCursor(workbook: Workbook, names = DESIGN_CALLS): Promise<Call | undefined> {
  const cursor = await workbook.cursor();
  const distance = ({ place }: PlacedCall): number => Math.hypot(place.row - cursor.row, place.column - cursor.column);
  const [nearest] = (await callsOn(workbook, cursor.sheet, names)).sort(
    (one, other) => distance(one) - distance(other),
  );
  return nearest && withValues(nearest, workbook);
}
