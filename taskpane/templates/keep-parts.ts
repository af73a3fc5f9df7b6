import type { Cell } from "../../functions/cells/cell";
import { allOf, message, sentences, type Text } from "../../src/messages/message";
import { cellAddress, parseReference } from "../../workbook/area";
import { PaneError, type Place, type Workbook } from "../../workbook/workbook";

/** The formula of "Part checked", "Screw checked" and "Motor checked", on released sheets too. It starts and ends with the choice. */
const CHECKED = /^=IF\(TRIM\((\$?[A-Z]+\$?\d+)\)="",.*,\1\)$/i;

/** Writes each part that the active sheet checks into its empty choice, so that it stops following the selection. */
export async function keepParts(workbook: Workbook): Promise<Text> {
  const { sheet } = await workbook.cursor();
  const formulas = await workbook.readFormulas(sheet);
  const valueAt = async (place: Omit<Place, "sheet">): Promise<Cell> =>
    (await workbook.readRange(cellAddress(place), sheet))[0][0];

  const choices: { place: Place; part: string; isEmpty: boolean }[] = [];
  for (const checked of formulas) {
    const choice = parseReference(CHECKED.exec(checked.formula.replace(/\s/g, ""))?.[1] ?? "", sheet);
    if (!("area" in choice)) continue;
    const place = { sheet, row: choice.area.row, column: choice.area.column };
    if (formulas.some(({ row, column }) => row === place.row && column === place.column)) {
      throw new PaneError(message("keepPart.formula", { cell: cellAddress(place) }));
    }
    const value = await valueAt(checked);
    const part = typeof value === "string" || (typeof value === "number" && value !== 0) ? String(value) : "";
    if (part.trim() === "") throw new PaneError(message("keepPart.noPart", { cell: cellAddress(checked) }));
    choices.push({ place, part, isEmpty: String((await valueAt(place)) ?? "").trim() === "" });
  }
  if (choices.length === 0) throw new PaneError(message("keepPart.noDesign", { sheet }));

  for (const { place, part, isEmpty } of choices) if (isEmpty) await workbook.writeText(place, part);
  return sentences(
    message("keepPart.kept", { parts: allOf(choices.map(({ part }) => part)) }),
    message("keepPart.toChange", { cells: allOf(choices.map(({ place }) => cellAddress(place))) }),
  );
}
