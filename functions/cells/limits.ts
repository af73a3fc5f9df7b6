import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";

/** Far above real use. Past them a function refuses at once, where it would otherwise hang its host. */
export const LIMITS = {
  /** Five whole columns of a sheet, and a little more */
  rangeCells: 6_000_000,
  /** Two whole columns */
  resultCells: 2_100_000,
  /** Rows of a user's own catalog */
  catalogRows: 20_000,
  /** Different texts in one range that name no part; each costs a search for near parts */
  badTexts: 500,
  /** Characters of a text that is read as a number, a name or a part */
  textLength: 200,
  /** No quantity of a screw drive comes near it, and below it no formula overflows */
  magnitude: 1e24,
};

export function requireShortText(text: string): void {
  if (text.length > LIMITS.textLength) {
    throw new InputError(message("cell.textTooLong", { length: text.length, limit: LIMITS.textLength }));
  }
}
