import { damaged } from "../../../files/xlsx/zip";
import { message } from "../../../src/messages/message";
import { childOf, childrenOf, type Tag } from "./markup";
import { isOnSheet, keyOf, placeOf, type Place } from "./places";

export interface StoredCell extends Place {
  tag: Tag;
  formula?: Tag;
}

export interface StoredRow {
  row: number;
  tag: Tag;
  cells: StoredCell[];
}

/** The rows of a sheet in ascending order. A row or cell without a number follows the one before it. */
export function readRows(sheetData: Tag, sheet: string): StoredRow[] {
  const disorder = (): Error => damaged(message("damage.cellOrder", { sheet }));
  let row = -1;
  return childrenOf(sheetData, "row").map((rowTag) => {
    const tags = childrenOf(rowTag, "c");
    const [number, firstAddress] = [rowTag.attributes.r, tags[0]?.attributes.r];
    const next = number ? Number(number) - 1 : firstAddress ? placeOf(firstAddress).row : row + 1;
    if (next <= row || !isOnSheet({ row: next, column: 0 })) throw disorder();
    row = next;
    let column = -1;
    const cells = tags.map((tag) => {
      const place = tag.attributes.r ? placeOf(tag.attributes.r) : { row, column: column + 1 };
      if (place.row !== row || place.column <= column || !isOnSheet(place)) throw disorder();
      column = place.column;
      return { row, column, tag, formula: childOf(tag, "f") };
    });
    return { row, tag: rowTag, cells };
  });
}

export function byPlace<Item extends Place>(items: Item[]): Map<number, Item> {
  return new Map(items.map((item) => [keyOf(item), item]));
}

/** Excel marks the spilled cells of a volatile formula with an empty `<f ca="1"/>`. */
export function isSpillMark({ text, attributes }: Tag): boolean {
  return text === "" && attributes.si === undefined && attributes.ref === undefined;
}
