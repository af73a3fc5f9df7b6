import { message, type Text } from "../../src/messages/message";
import type { Grid } from "./grid";

export interface SelectedError {
  address: string;
  code: string;
  cause: Text;
}

/** For errors that come from the spreadsheet itself and carry no message. */
const usualCauses = new Map([
  ["#VALUE!", message("usualCause.value")],
  ["#N/A", message("usualCause.notAvailable")],
  ["#NAME?", message("usualCause.unknownName")],
  ["#DIV/0!", message("usualCause.division")],
  ["#REF!", message("usualCause.reference")],
  ["#NUM!", message("usualCause.number")],
  ["#SPILL!", message("usualCause.spill")],
  ["#CALC!", message("usualCause.array")],
  ["#NULL!", message("usualCause.intersection")],
]);

export function selectedError({ univerAPI, messages }: Omit<Grid, "injector">): SelectedError | undefined {
  const sheet = univerAPI.getActiveWorkbook()?.getActiveSheet();
  const selected = sheet?.getSelection()?.getCurrentCell();
  if (!sheet || !selected) return undefined;

  const { actualRow: row, actualColumn: column } = selected;
  const code = String(sheet.getSheet().getCell(row, column)?.v);
  const usualCause = usualCauses.get(code);
  if (!usualCause) return undefined;
  const address = sheet.getRange(row, column).getA1Notation();
  return { address, code, cause: messages.at(sheet.getSheetId(), row, column) ?? usualCause };
}
