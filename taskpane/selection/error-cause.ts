import { isReference, tokensOf } from "../../files/formula-tokens";
import { customFunctions } from "../../functions";
import { type CellError, isError } from "../../functions/cells/cell";
import { message, sentences, type Text } from "../../src/messages/message";
import { addressOf, parseReference } from "../../workbook/area";
import { callsIn } from "../../workbook/formula-text";
import { usualCauses } from "../../workbook/usual-causes";
import type { Place, PlacedFormula, Workbook } from "../../workbook/workbook";
import { withValues } from "../design-at-cursor";

/** How many cells back an error is followed. It also ends a circular reference. */
const MOST_STEPS = 6;

/** The formula in the cell, or else the nearest that may spill into it. */
function formulaFor({ row, column }: Place, formulas: PlacedFormula[]): PlacedFormula | undefined {
  const before = formulas.filter((one) => one.row <= row && one.column <= column);
  return before.sort((one, other) => other.row + other.column - one.row - one.column)[0];
}

async function ownMessage(
  workbook: Workbook,
  place: Place,
  code: string,
  at: PlacedFormula,
): Promise<Text | undefined> {
  const [down, right] = [place.row - at.row, place.column - at.column];
  for (const call of callsIn(at.formula, /./)) {
    // A call with an expression as an argument cannot be run without a spreadsheet.
    const result = await withValues({ ...call, place }, workbook).then(
      ({ name, args }) => customFunctions[name]?.(...args),
      () => undefined,
    );
    const cell = result?.[down]?.[right];
    if (isError(cell) && cell.code === code && cell.message) return cell.text;
  }
  return undefined;
}

/** The first cell with the same error among those that a formula reads by address. */
async function sourceOf(workbook: Workbook, formula: string, sheet: string, code: string): Promise<Place | undefined> {
  for (const { value } of tokensOf(formula).filter(isReference)) {
    const target = parseReference(value, sheet);
    if (!("area" in target)) continue;
    for (const [down, cells] of (await workbook.readRange(value, sheet).catch(() => [])).entries()) {
      const right = cells.findIndex((cell) => isError(cell) && cell.code === code);
      if (right >= 0) return { sheet: target.sheet, row: target.area.row + down, column: target.area.column + right };
    }
  }
  return undefined;
}

async function tracedCause(workbook: Workbook, start: Place, code: string): Promise<Text | undefined> {
  let place: Place | undefined = start;
  for (let step = 0; place && step < MOST_STEPS; step++) {
    const at = formulaFor(place, await workbook.readFormulas(place.sheet));
    if (!at) break;
    const own = await ownMessage(workbook, place, code, at);
    const address = addressOf(place.sheet, { ...place, rows: 1, columns: 1 });
    if (own) return step === 0 ? own : sentences(message("selectedCell.comesFrom", { address }), own);
    if (at.row !== place.row || at.column !== place.column) break;
    place = await sourceOf(workbook, at.formula, place.sheet, code);
  }
  return undefined;
}

/** Excel does not tell an add-in the message of a cell, so our call is run again to get it. */
export async function errorCause(workbook: Workbook, place: Place, error: CellError): Promise<Text | undefined> {
  return (await tracedCause(workbook, place, error.code)) ?? (error.message || usualCauses.get(error.code));
}
