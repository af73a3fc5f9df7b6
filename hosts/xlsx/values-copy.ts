import { customFunctions } from "../../functions";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { patchWorkbook, type CellEdit } from "./patch";
import { withoutAddIn } from "./patch/add-in";
import { callsIn } from "./read/calls";
import { addressOf, placesIn, savedValues, type DefinedName, type StoredFormula } from "./read/contents";
import { readContents } from "./read/parts";

/**
 * A copy of an xlsx file for readers without the add-in: the saved results stand in place of our formulas and of those
 * that need a spill. It calculates nothing, and refuses to fix the result of a formula whose address is in `doubted`.
 */
export function valuesCopy(bytes: Uint8Array, doubted: string[] = []): Uint8Array {
  const contents = readContents(bytes);
  const { sheets, names } = contents;
  const replaced = sheets.flatMap(({ formulas }) => formulas).filter((formula) => becomesValue(formula, names));
  const unsure = replaced.find((formula) => !formula.hasResult || doubted.includes(addressOf(formula)));
  if (unsure) throw new InputError(message("valuesCopy.unproven", { address: addressOf(unsure) }));
  const edits = replaced.flatMap((formula) => {
    const values = savedValues(contents, formula).flat();
    return [...placesIn(formula)].map((place, index): CellEdit => ({
      ...place,
      kind: "constant",
      value: values[index],
    }));
  });
  return withoutAddIn(patchWorkbook(bytes, edits), (formula) => callsIn(formula, names).some(isOurs));
}

function isOurs(name: string): boolean {
  return Object.hasOwn(customFunctions, name);
}

/** A program without spills also lacks the functions that came with them, which files mark with _xlfn. */
function becomesValue({ text, kind, rows, columns }: StoredFormula, names: DefinedName[]): boolean {
  if (kind === "dynamic" && (rows * columns > 1 || /_xlfn\./i.test(text))) return true;
  return callsIn(text, names).some((name) => isOurs(name) || name === "ANCHORARRAY" || name === "SINGLE");
}
