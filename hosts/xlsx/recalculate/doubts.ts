import { PROVEN } from "../../univer/native";
import { circlesIn } from "../read/circles";
import type { Contents } from "../read/contents";
import type { Formula } from "../read/formulas";

/** A SUBTOTAL that does not plainly skip every hidden row, as those from 101 up do. */
const TELLS_FILTERED_FROM_HIDDEN = /SUBTOTAL\((?!\s*1[01]\d\s*,)|AGGREGATE\(/;

/** The native functions of a formula that are not known to agree with Excel. */
export function unlistedIn({ natives }: Pick<Formula, "natives">): string[] {
  return [...new Set(natives)].filter((name) => !PROVEN.has(name));
}

/** The formulas that the engine evaluates, but perhaps not as Excel does, each with the reason. */
export function doubtsAbout(formulas: Formula[], contents: Contents): Map<Formula, string> {
  // The engine may take these in the wrong order, although none need read its own result.
  const tangled = new Set(circlesIn(formulas, ({ ranges }) => ranges).flatMap((all) => (all.length > 1 ? all : [])));
  const doubtAbout = (formula: Formula): string | undefined => {
    const unlisted = unlistedIn(formula);
    if (unlisted.length > 0) return `The engine is not known to calculate ${unlisted.join(", ")} as Excel does.`;
    if (contents.date1904 && formula.natives.some((name) => name === "TEXT" || name === "VALUE"))
      return "TEXT and VALUE count days from 1900, and this workbook from 1904.";
    if (contents.precisionAsDisplayed) return "The workbook asks for precision as displayed, which the engine lacks.";
    if (readsFilteredRows(formula, contents)) return "The engine cannot tell filtered rows from hidden ones.";
    return tangled.has(formula) ? "It may be part of a circular reference." : undefined;
  };
  return new Map(
    formulas.flatMap((formula) => {
      const doubt = doubtAbout(formula);
      return doubt ? [[formula, doubt]] : [];
    }),
  );
}

function readsFilteredRows({ expanded, precedents }: Formula, { sheets, tables }: Contents): boolean {
  if (!TELLS_FILTERED_FROM_HIDDEN.test(expanded)) return false;
  return precedents.some(({ sheet, row, rows }) => {
    const { filtered, hiddenRows } = sheets.find(({ name }) => name === sheet)!;
    const hasFilter = filtered || tables.some((table) => table.sheet === sheet && table.filtered);
    return hasFilter && hiddenRows.some((hidden) => hidden >= row && hidden < row + rows);
  });
}
