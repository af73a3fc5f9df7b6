import type { Range } from "../functions/cells/cell";
import { message } from "../src/messages/message";
import { cellAddress } from "../workbook/area";
import { callIn, constantOf } from "../workbook/formula-text";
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

const REFERENCE = /^(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?[\p{L}\p{N}_.$\\]+(?::[A-Z\d$]+|#)?$/iu;

async function argumentOf(written: string, name: string, place: Place, workbook: Workbook): Promise<Range | null> {
  if (written === "") return null;
  const constant = constantOf(written);
  if (constant) return constant;
  if (REFERENCE.test(written)) return workbook.readRange(written, place.sheet);
  const shown = written.length > 40 ? `${written.slice(0, 40)}…` : written;
  throw new PaneError(message("refusal.expression", { name, cell: cellAddress(place), expression: shown }));
}

/** The call nearest to the cursor on the active sheet, with the values of its arguments. `names` tests a call's name. */
export async function callAtCursor(workbook: Workbook, names = DESIGN_CALLS): Promise<Call | undefined> {
  const cursor = await workbook.cursor();
  const calls = (await workbook.readFormulas(cursor.sheet)).flatMap(({ row, column, formula }) => {
    const call = callIn(formula, names);
    const distance = Math.hypot(row - cursor.row, column - cursor.column);
    return call ? [{ ...call, place: { sheet: cursor.sheet, row, column }, distance }] : [];
  });
  if (calls.length === 0) return undefined;
  const { name, place, written } = calls.reduce((nearest, call) => (call.distance < nearest.distance ? call : nearest));
  return { name, place, args: await Promise.all(written.map((one) => argumentOf(one, name, place, workbook))) };
}
