import { customFunctions } from "../../functions";
import type { Cell } from "../../functions/cells/cell";
import { calculationBehind } from "../../functions/cells/each";
import { overallWorking } from "../../src/design/check-table";
import { withinRoom } from "../../src/design/fold-rows";
import { message, type Text } from "../../src/messages/message";
import type { UnitSystem } from "../../src/messages/quantity";
import type { Working } from "../../src/working/working";
import { addressOf, SHEET_COLUMNS } from "../../workbook/area";
import type { Place, Workbook } from "../../workbook/workbook";
import { callsOn, CHECK_CALLS, withValues } from "../design-at-cursor";

export interface SelectedRow {
  name: Text;
  verdict: string;
  working: Working;
  source: Text;
  units?: UnitSystem;
}

/** Of a check table */
const COLUMNS = 8;
const VERDICT_COLUMN = 5;
/** A row of a check table has at least its name, its working and its source. */
const LEAST_TEXTS = 3;

function same(shown: Cell | undefined, own: Cell): boolean {
  if (typeof shown !== "number" || typeof own !== "number") return (shown ?? "") === (own ?? "");
  return Math.abs(shown - own) <= 1e-9 * Math.abs(own);
}

/** The row of a check table at the cursor. It is known by its name, figures and verdict, so the table may be sorted or filtered. */
export async function selectedRow(workbook: Workbook, { sheet, row, column }: Place): Promise<SelectedRow | undefined> {
  const first = Math.max(0, column - COLUMNS + 1);
  const around = { row, column: first, rows: 1, columns: Math.min(2 * COLUMNS, SHEET_COLUMNS - first) };
  const [cells] = await workbook.readRange(addressOf(sheet, around), sheet);
  // This spares a long table of figures the search through all its formulas.
  if (cells.filter((cell) => typeof cell === "string" && cell !== "").length < LEAST_TEXTS) return undefined;

  // Design sheets leave a margin of one column before the table.
  const above = (await callsOn(workbook, sheet, CHECK_CALLS)).filter(
    ({ place }) => place.row <= row && place.column >= first && place.column <= column + 1,
  );
  for (const call of above.sort((one, other) => other.place.row - one.place.row)) {
    const table = await withValues(call, workbook).then(
      ({ name, args }) => customFunctions[name](...args),
      () => [],
    );
    const calculation = calculationBehind(table);
    if (!calculation) continue;
    const shown = cells.slice(call.place.column - first);
    const isShown = (index: number): boolean =>
      index > 0 && table[index]?.slice(0, VERDICT_COLUMN + 1).every((own, at) => same(shown[at], own));
    const index = [row - call.place.row, ...table.keys()].find(isShown);
    if (index === undefined) continue;
    const found = { verdict: String(table[index][VERDICT_COLUMN] ?? ""), units: calculation.style.units };
    if (index === 1) {
      const [name, source] = [message("selectedCell.overall"), message("check.overallRule")];
      return { ...found, name, source, working: overallWorking(calculation) };
    }
    const check = withinRoom(calculation.checks, calculation.room)[index - 2];
    return { ...found, name: check.subject.name, source: check.subject.source, working: check.working() };
  }
  return undefined;
}
