import { isRange, parseA1Ref, stringifyA1Ref, tokenize, type RangeA1, type ReferenceStructXlsx } from "@borgar/fx/xlsx";
import { damaged } from "../../../files/xlsx/zip";
import { message } from "../../../src/messages/message";
import { cellAddress } from "../../../workbook/area";
import { quotedSheet, sameName, type Area, type Place, type Table } from "./contents";

export const GRID = { rows: 1_048_576, columns: 16_384 };

export function areaOfRange(sheet: string, { top, left, bottom, right }: RangeA1): Area {
  const [row, column] = [top ?? 0, left ?? 0];
  const [rows, columns] = [(bottom ?? GRID.rows - 1) - row + 1, (right ?? GRID.columns - 1) - column + 1];
  return { sheet, row, column, rows, columns };
}

/** The area of an attribute such as ref="A1:C3". */
export function areaAt(sheet: string, address = ""): Area {
  const reference = parseA1Ref(address);
  if (!reference || !("range" in reference))
    throw damaged(message("damage.address", { address: address.slice(0, 20) }));
  return areaOfRange(sheet, reference.range);
}

export function referenceTo(area: Area): string {
  const last = cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 });
  return `${quotedSheet(area.sheet)}!${cellAddress(area)}${area.rows * area.columns > 1 ? `:${last}` : ""}`;
}

/** The formula as if copied that far. References wrap around the grid, which is how names point up or left. */
export function shifted(formula: string, down: number, across: number): string {
  const move = (index: number | null | undefined, fixed: unknown, by: number, size: number): number | null =>
    index === null || index === undefined ? null : fixed ? index : (index + by + size) % size;
  const parts = tokenize(formula).map((token) => {
    const reference = isRange(token) ? parseA1Ref(token.value) : undefined;
    if (!reference || !("range" in reference)) return token.value;
    const { range } = reference;
    const moved = {
      ...range,
      top: move(range.top, range.$top, down, GRID.rows),
      bottom: move(range.bottom, range.$bottom, down, GRID.rows),
      left: move(range.left, range.$left, across, GRID.columns),
      right: move(range.right, range.$right, across, GRID.columns),
    };
    return stringifyA1Ref({ ...reference, range: moved });
  });
  return parts.join("");
}

/** The cells that a structured reference means in a formula at `from`, if the table has them. */
export function areaInTable(
  table: Table,
  { columns = [], sections = [] }: Pick<ReferenceStructXlsx, "columns" | "sections">,
  from: Place,
): Area | undefined {
  const [firstData, end] = [table.row + table.headerRows, table.row + table.rows];
  const dataEnd = end - table.totalsRows;
  const spans: Record<string, [number, number]> = {
    all: [table.row, end],
    headers: [table.row, firstData],
    data: [firstData, dataEnd],
    totals: [dataEnd, end],
    "this row": [Math.max(from.row, firstData), Math.min(from.row + 1, dataEnd)],
  };
  const chosen = (sections.length > 0 ? sections : ["data"]).map((section) => spans[section]);
  const row = Math.min(...chosen.map(([start]) => start));
  const rows = Math.max(...chosen.map(([, stop]) => stop)) - row;
  const indices =
    columns.length > 0
      ? columns.map((wanted) => table.columnNames.findIndex((name) => sameName(name, wanted)))
      : [0, table.columns - 1];
  const first = Math.min(...indices);
  if (first < 0 || rows < 1) return undefined;
  return { sheet: table.sheet, row, rows, column: table.column + first, columns: Math.max(...indices) - first + 1 };
}
