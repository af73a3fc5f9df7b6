import { InputError } from "../../../src/errors";
import { absolute } from "../../../templates/address";
import { storedFormula } from "../stored-formula";
import type { Book, BookName } from "./book";
import { element, escapeText, RELATIONSHIPS, SPREADSHEET } from "./markup";

/** A range on a sheet, as a defined name must refer to it. */
export function referenceTo(sheet: string, at: string): string {
  return `'${sheet.replace(/'/g, "''")}'!${absolute(at)}`;
}

/** The sheets must be the first of the workbook's relationships. */
export function workbookXml(book: Book): string {
  const sheetNames = book.sheets.map(({ name }) => name);
  requireSheetNames(sheetNames);
  const sheets = sheetNames.map((name, index) =>
    element("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const printAreas = book.sheets.flatMap(({ name, print }): BookName[] =>
    print ? [{ name: "_xlnm.Print_Area", formula: referenceTo(name, print.area), sheet: name }] : [],
  );
  const names = [...printAreas, ...(book.names ?? [])].map(({ name, formula, sheet }) =>
    element(
      "definedName",
      { name, localSheetId: sheet && sheetNames.indexOf(sheet) },
      escapeText(storedFormula(formula)),
    ),
  );
  return element("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, [
    "<bookViews><workbookView/></bookViews>",
    element("sheets", {}, sheets),
    names.length === 0 ? "" : element("definedNames", {}, names),
    // Excel recalculates a file from an older engine on opening, which would lose the values where the add-in is absent.
    '<calcPr calcId="191029"/>',
  ]);
}

function requireSheetNames(names: string[]): void {
  const refused = names.find((name) => name.length < 1 || name.length > 31 || /[:\\/?*[\]]|^'|'$/.test(name));
  if (refused === undefined) return;
  throw new InputError(
    `Excel refuses the sheet name "${refused}". Use 1 to 31 characters, none of : \\ / ? * [ ], and no ' at either end.`,
  );
}
