import type { Cell, Range } from "../../functions/cells/cell";
import { indexOfSpellings } from "../../functions/cells/design/choices";
import { fold } from "../../src/wording";

/** In the order of a title block. */
const SPELLINGS = {
  project: ["Project", "Project name", "Projekt", "Projektname"],
  projectNumber: ["Project no.", "Project number", "Projekt-Nr.", "Projektnummer"],
  customer: ["Customer", "Client", "Kunde", "Auftraggeber"],
  order: ["Order no.", "Job no.", "Auftrag", "Auftrags-Nr.", "Auftragsnummer"],
  drawing: [
    "Drawing no.",
    "Drawing",
    "Drawing number",
    "Zeichnung",
    "Zeichnungs-Nr.",
    "Zeichnung Nr.",
    "Zeichnungsnummer",
  ],
  revision: ["Revision", "Rev.", "Änderungsstand"],
  date: ["Date", "Datum"],
  author: [
    "Author",
    "Prepared by",
    "Designer",
    "Bearbeiter",
    "Bearbeitet von",
    "Ersteller",
    "Erstellt von",
    "Autor",
    "Verfasser",
  ],
  checker: ["Checked by", "Checker", "Geprüft von", "Geprüft", "Prüfer"],
  approver: ["Approved by", "Freigegeben von"],
  signature: ["Signature", "Unterschrift"],
};
const FIELDS = indexOfSpellings(SPELLINGS);
const TOP_ROWS = 15;
/** A label may be merged over a second column. Further off, a cell belongs to something else. */
const REACH = 2;

/** Excel counts days from this one. Its serial numbers for 1990 to 2100 are taken as dates. */
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const [FIRST_DAY, LAST_DAY] = [32874, 73051];
const DAY = 86_400_000;

function fieldOf(cell: Cell): keyof typeof SPELLINGS | undefined {
  return typeof cell === "string" ? FIELDS.get(fold(cell)) : undefined;
}

function textOf(cell: Cell | undefined, isDate: boolean): string {
  if (typeof cell === "string") return cell.trim();
  // Desktop Excel passes a blank as 0.
  if (typeof cell !== "number" || cell === 0) return "";
  if (!isDate || cell < FIRST_DAY || cell > LAST_DAY) return String(cell);
  return new Date(EXCEL_EPOCH + Math.floor(cell) * DAY).toISOString().slice(0, 10);
}

/** The filled fields of a title block in a sheet's top rows, each under the sheet's own label. */
export function titleBlockIn(cells: Range): [label: string, value: string][] {
  const found = new Map<string, [string, string]>();
  for (const row of cells.slice(0, TOP_ROWS)) {
    row.forEach((cell, column) => {
      const field = fieldOf(cell);
      if (!field || field === "signature" || found.has(field)) return;
      const next = row.slice(column + 1, column + 1 + REACH).find((one) => textOf(one, false) !== "");
      if (next === undefined || fieldOf(next)) return;
      found.set(field, [String(cell).replace(/:\s*$/, "").trim(), textOf(next, field === "date")]);
    });
  }
  return Object.keys(SPELLINGS).flatMap((field) => (found.has(field) ? [found.get(field)!] : []));
}
