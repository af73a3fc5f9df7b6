import { reportHtml, titleBlockIn } from "../../report";
import { message, sentences, type Text } from "../../src/messages/message";
import type { Style } from "../../src/messages/write";
import { addressOf } from "../../workbook/area";
import { PaneError, type Workbook } from "../../workbook/workbook";
import { CHECK_CALLS, callsOn, withValues } from "../design-at-cursor";

/** Where a sheet's title block is looked for */
const TOP_ROWS = "A1:Z20";

/** Makes the report of every check on the active sheet, and hands it over as a file. */
export async function saveReport(workbook: Workbook, style: Pick<Style, "language" | "units">): Promise<Text> {
  const { sheet } = await workbook.cursor();
  const found = await callsOn(workbook, sheet, CHECK_CALLS);
  if (found.length === 0) throw new PaneError(message("handover.noCheck", { sheet }));
  const doubt = await workbook.doubtAbout?.(found.map(({ place }) => place));
  if (doubt) throw new PaneError(sentences(message("handover.notProven"), doubt));

  // Several cells may each look up one figure of the same check.
  const keys = found.map(({ name, written }) => JSON.stringify([name, written]).replaceAll("$", ""));
  const distinct = found.filter((_, index) => keys.indexOf(keys[index]) === index);
  const calls = (await Promise.all(distinct.map((call) => withValues(call, workbook)))).map(
    ({ name, place, args }) => ({
      name,
      args,
      address: addressOf(sheet, { ...place, rows: 1, columns: 1 }),
    }),
  );
  const titleBlock = titleBlockIn(await workbook.readRange(TOP_ROWS, sheet));
  const name = `${sheet.replace(/[<>|"]/g, " ").trim()}.html`;
  await workbook.saveFile(name, reportHtml(calls, { ...style, titleBlock, source: sheet }));
  return message("handover.reportMade", { name });
}
