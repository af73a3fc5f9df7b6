import { callsOurFunctions, plainFormula } from "../../files/formula-names";
import { message } from "../../src/messages/message";
import { protectedSheet } from "../../workbook/refusals";
import type { Place } from "../../workbook/workbook";
import { change } from "./host";
import { formulasOf, isProtected } from "./reading";

type Call = Place & { formula: string; numberFormat: string };

/** A formula has at most 8192 characters, so this many stay within one request's limit. */
const CALLS_PER_REQUEST = 150;

export function repairFormulas(): Promise<number> {
  return change(async (context, onFailure) => {
    const calls = await findCalls(context);
    onFailure((later) => enter(later, calls, (formula) => formula), message("leftover.formulas"));
    await enter(context, calls, plainFormula);
    return calls.length;
  });
}

async function findCalls(context: Excel.RequestContext): Promise<Call[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const calls: Call[] = [];
  for (const sheet of sheets.items) {
    const found = (await formulasOf(sheet)).filter(({ formula }) => callsOurFunctions(formula));
    if (found.length > 0 && (await isProtected(sheet))) throw protectedSheet(sheet.name);
    for (const batch of batches(found)) {
      const cells = batch.map(({ row, column }) => sheet.getCell(row, column).load("numberFormat"));
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one request would pass the size limit
      await context.sync();
      calls.push(
        ...batch.map((call, at) => ({ ...call, sheet: sheet.name, numberFormat: cells[at].numberFormat[0][0] })),
      );
    }
  }
  return calls;
}

/** Cell by cell: writing a whole range would turn what its formulas spill into constants. */
async function enter(
  context: Excel.RequestContext,
  calls: Call[],
  rewrite: (formula: string) => string,
): Promise<void> {
  for (const batch of batches(calls)) {
    for (const { sheet, row, column, formula, numberFormat } of batch) {
      const cell = context.workbook.worksheets.getItem(sheet).getCell(row, column);
      // A formula put into a text cell would stay text.
      if (numberFormat === "@") cell.numberFormat = [["General"]];
      cell.formulas = [[rewrite(formula)]];
      if (numberFormat === "@") cell.numberFormat = [["@"]];
    }
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one request would pass the size limit
    await context.sync();
  }
}

function batches<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / CALLS_PER_REQUEST) }, (_, index) =>
    items.slice(index * CALLS_PER_REQUEST, (index + 1) * CALLS_PER_REQUEST),
  );
}
