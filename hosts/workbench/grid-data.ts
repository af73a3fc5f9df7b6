import type { ICellData, IWorkbookData, Nullable } from "@univerjs/core";
import { FIXED_ARRAY } from "../univer/fixed-size";
import { toUniverFormula } from "../univer/formula";
import type { LoadedWorkbook } from "../xlsx/read";
import { placesIn } from "../xlsx/read/contents";
import { CIRCULAR } from "../xlsx/read/formulas";

const fixedRange = /^[^[(]+!\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?$/;

/** What Excel follows and the grid does not. It stands in the workbook's custom data, so a reload keeps it. */
export interface FileOptions {
  precisionAsDisplayed?: boolean;
  filtered?: boolean;
}

/** The saved result that stands in for a formula. It is in the cell's custom data, and so moves with the cell. */
interface KeptResult {
  value: ICellData["v"];
  circular: boolean;
}

/** Undefined once something else is typed into the cell. */
export function keptResultIn(cell: Nullable<ICellData>): KeptResult | undefined {
  const kept = cell?.custom?.kept as KeptResult | undefined;
  return cell && kept && !cell.f && !cell.si && (cell.v ?? null) === kept.value ? kept : undefined;
}

/** A file's cells and names as the grid needs them. */
export function gridData({
  data,
  formulas,
  names,
  tables,
  sheets,
  precisionAsDisplayed,
}: LoadedWorkbook): Partial<IWorkbookData> {
  // The grid has no tables, and is trusted only with names of fixed ranges. The others are written out in formulas.
  const unknown = [...tables, ...names.filter(({ formula }) => !fixedRange.test(formula))].map(({ name }) =>
    name.toLowerCase(),
  );
  for (const { sheet, row, column, rows, columns, kind, text, expanded } of formulas) {
    const cell = data.sheets?.[sheet].cellData?.[row]?.[column];
    if (!cell?.f) continue;
    const code = text.replace(/"[^"]*"/g, "").toLowerCase();
    const writeOut = code.includes("[") || code.split(/[^\p{L}\p{N}_.\\]+/u).some((word) => unknown.includes(word));
    // Formulas from before dynamic arrays must not spill.
    const source = writeOut || (kind === "plain" && expanded.includes("SINGLE(")) ? expanded : cell.f.slice(1);
    cell.f = toUniverFormula(kind === "array" ? `=${FIXED_ARRAY}(${source},${rows},${columns})` : `=${source}`);
  }
  for (const formula of formulas.filter(({ obstacle }) => obstacle)) {
    const cells = data.sheets![formula.sheet].cellData!;
    for (const { row, column } of placesIn(formula)) {
      const cell = ((cells[row] ??= {})[column] ??= {});
      cell.custom = { kept: { value: cell.v ?? null, circular: formula.obstacle === CIRCULAR } satisfies KeptResult };
    }
  }
  const own = names.filter(({ name }) => !name.startsWith("_xl"));
  const entries = own.map(({ name, formula, sheet = "AllDefaultWorkbook" }, index) => {
    const id = `name-${index}`;
    return [
      id,
      { id, name, formulaOrRefString: fixedRange.test(formula) ? formula : `=${formula}`, localSheetId: sheet },
    ];
  });
  return {
    ...data,
    custom: {
      precisionAsDisplayed,
      filtered: [...sheets, ...tables].some(({ filtered }) => filtered),
    } satisfies FileOptions,
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(entries)) }],
  };
}
