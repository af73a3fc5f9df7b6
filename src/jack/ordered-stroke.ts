import type { AxisDesign } from "../design/design";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { quote } from "../wording";
import type { Jack } from "./jack";

/** A C that starts a word or is run on to the field before it, but not that of °C or of the fixing side C. */
const LETTER = /(?:(?<![A-Z°]|(?:SEITE|SIDE)\s*)|(?<=R[HVNL]|LH|F[FP]|\b[SR] ?\d+°))C/;
/** With any decimals or thousands, so that C1.500 is not read as C1. The 100 of "100 B5" is a flange. */
const DIGITS = /\s*\d+(?:[.,'’]\d+| \d{3}\b(?!\s*B\d))*/;
const STROKES = new RegExp(LETTER.source + DIGITS.source, "g");

/** What an order code gives as its stroke. Motor data are free text, so they count only where nothing else does. */
export function strokeCodeIn(code: string): string | undefined {
  const text = code.normalize("NFKC").toUpperCase();
  return (text.replace(/MOTOR.*/g, "").match(STROKES) ?? text.match(STROKES))?.join(" ");
}

/** Buckling, critical speed and inertia follow the design's length, so it must be that of the jack as ordered. */
export function requireOrderedStrokeFits({ strokeCode }: Jack, { length, stroke }: AxisDesign): void {
  if (strokeCode === undefined) return;
  if (!/^C\s*\d+$/.test(strokeCode))
    throw new InputError(message("orderCode.unclearStroke", { code: quote(strokeCode) }));
  const ordered = Number(strokeCode.slice(1));
  if (length !== undefined && ordered > length)
    throw new InputError(
      message("orderCode.strokeTooLong", { ordered: quantity(ordered, "mm"), length: quantity(length, "mm") }),
    );
  if (stroke !== undefined && ordered < stroke)
    throw new InputError(
      message("orderCode.strokeTooShort", { stroke: quantity(stroke, "mm"), ordered: quantity(ordered, "mm") }),
    );
}
