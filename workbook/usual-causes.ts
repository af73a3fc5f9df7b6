import { message } from "../src/messages/message";

/** For errors that come from the spreadsheet itself and carry no message. */
export const usualCauses = new Map([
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
