import type { Area } from "./contents";

/** Finds the cells that overlap an area, without a search through them all. */
function finderOf<Cell extends Area>(cells: Cell[]): (area: Area) => Generator<Cell> {
  const sheets = new Map<string, Cell[][]>();
  for (const cell of [...cells].sort((one, other) => one.row - other.row)) {
    const columns = sheets.get(cell.sheet) ?? [];
    for (let right = 0; right < cell.columns; right++) (columns[cell.column + right] ??= []).push(cell);
    sheets.set(cell.sheet, columns);
  }
  return function* ({ sheet, row, column, rows, columns }) {
    for (const list of sheets.get(sheet)?.slice(column, column + columns) ?? []) {
      if (!list) continue;
      let [at, end] = [0, list.length];
      while (at < end) {
        const middle = (at + end) >> 1;
        if (list[middle].row + list[middle].rows <= row) at = middle + 1;
        else end = middle;
      }
      for (; at < list.length && list[at].row < row + rows; at++) yield list[at];
    }
  };
}

/** The groups of formulas that read each other, or one that reads itself: Tarjan's method, without recursion. */
export function circlesIn<Cell extends Area>(formulas: Cell[], readBy: (formula: Cell) => Area[]): Cell[][] {
  const find = finderOf(formulas);
  function* inputsOf(formula: Cell): Generator<Cell, undefined> {
    for (const area of readBy(formula)) yield* find(area);
  }
  const circles: Cell[][] = [];
  const open: Cell[] = [];
  /** A formula's place in `open`, or Infinity once it is settled */
  const places = new Map<Cell, number>();
  const path: { place: number; lowest: number; inputs: Generator<Cell, undefined> }[] = [];
  const enter = (formula: Cell): void => {
    places.set(formula, open.length);
    path.push({ place: open.length, lowest: Infinity, inputs: inputsOf(formula) });
    open.push(formula);
  };
  for (const start of formulas) {
    if (!places.has(start)) enter(start);
    while (path.length > 0) {
      const step = path[path.length - 1];
      const input = step.inputs.next().value;
      if (input) {
        const place = places.get(input);
        if (place === undefined) enter(input);
        else step.lowest = Math.min(step.lowest, place);
        continue;
      }
      path.pop();
      if (step.lowest < step.place) {
        const reader = path[path.length - 1];
        reader.lowest = Math.min(reader.lowest, step.lowest);
        continue;
      }
      const group = open.splice(step.place);
      for (const formula of group) places.set(formula, Infinity);
      if (step.lowest === step.place) circles.push(group);
    }
  }
  return circles;
}
