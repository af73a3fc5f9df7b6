import type { IWorkbookData } from "@univerjs/core";
import { FIXED_ARRAY } from "../univer/fixed-size";
import { toUniverFormula } from "../univer/formula";
import type { LoadedWorkbook } from "../xlsx/read";

const fixedRange = /^[^[(]+!\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?$/;

/** A file's cells and names as the grid needs them. */
export function gridData({ data, formulas, names, tables }: LoadedWorkbook): Partial<IWorkbookData> {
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
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(entries)) }],
  };
}
