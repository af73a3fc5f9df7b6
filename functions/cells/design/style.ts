import { InputError } from "../../../src/errors";
import type { Style } from "../../../src/messages/write";
import { fold } from "../../../src/wording";
import type { Range } from "../cell";
import { LIMITS } from "../limits";
import { fieldsByName } from "./find-label";
import { LANGUAGE_LABEL, UNITS_LABEL } from "./labels";

const STYLE_LABELS = { language: LANGUAGE_LABEL, units: UNITS_LABEL };

/** The language and units that a design asks for, whatever is wrong in its other rows. */
export function styleOfDesign(range: Range): Style {
  const fields = fieldsByName(STYLE_LABELS);
  const style: Style = {};
  for (const [name, value] of range) {
    if (typeof name !== "string" || typeof value !== "string" || name.length > LIMITS.textLength) continue;
    const field = fields.get(fold(name)) as keyof typeof STYLE_LABELS | undefined;
    try {
      if (field) Object.assign(style, { [field]: STYLE_LABELS[field].read(value) });
    } catch (error) {
      // Reading the design reports this row.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return style;
}
