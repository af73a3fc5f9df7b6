import { message, sentences, type Text } from "../../src/messages/message";
import { usualCauses } from "../../workbook/usual-causes";
import type { Grid } from "./grid";
import type { Marks } from "./marks";

export interface SelectedError {
  heading: Text;
  cause: Text;
}

/** The selected cell's error, or its mark, or both. */
export function selectedError(
  { univerAPI, messages }: Omit<Grid, "injector">,
  marks: Marks,
): SelectedError | undefined {
  const sheet = univerAPI.getActiveWorkbook()?.getActiveSheet();
  const selected = sheet?.getSelection()?.getCurrentCell();
  if (!sheet || !selected) return undefined;

  const { actualRow: row, actualColumn: column } = selected;
  const code = String(sheet.getSheet().getCell(row, column)?.v);
  const usualCause = usualCauses.get(code);
  const doubt = marks.at(sheet.getSheetId(), row, column);
  const address = sheet.getRange(row, column).getA1Notation();
  if (!usualCause) return doubt ? { heading: message("mark.at", { address }), cause: doubt } : undefined;
  const cause = messages.at(sheet.getSheetId(), row, column) ?? usualCause;
  return { heading: message("cellError.at", { code, address }), cause: doubt ? sentences(cause, doubt) : cause };
}
