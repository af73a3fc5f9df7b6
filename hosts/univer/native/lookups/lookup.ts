import { isError, type Cell } from "../../../../functions/cells/cell";
import { toLogical, toNumber, toText } from "../coercion";
import { broadcast, NA, REF, VALUE } from "../native";
import { bisect, lastNotAbove, lastNotBelow, matcher, nearest, NOT_FOUND, patternMatcher, scan } from "./search";
import type { Line, Table, TableFunction } from "./table";

function keyOf(cell: Cell | undefined): Cell {
  if (isError(cell)) throw cell;
  return cell ?? null;
}

/** The search of MATCH, by its match type. A blank key is never found. */
function find(line: Line | undefined, key: Cell, type: number): number {
  if (!line || key === null) throw NA;
  const index = type === 0 ? scan(line, matcher(key, true)) : (type > 0 ? lastNotAbove : lastNotBelow)(line, key);
  if (index === NOT_FOUND) throw NA;
  return index;
}

const WILDCARD_MODE = 2;
const PATTERN_MODE = 3;

/** The search of XMATCH, by its match mode and search mode. */
function findByModes(line: Line, key: Cell, matchMode?: Cell, searchMode?: Cell): number {
  const match = Math.trunc(toNumber(matchMode));
  const search = searchMode === undefined ? 1 : Math.trunc(toNumber(searchMode));
  const isBinary = Math.abs(search) === 2;
  if (![-1, 0, 1, WILDCARD_MODE, PATTERN_MODE].includes(match) || ![1, 2].includes(Math.abs(search))) throw VALUE;
  if (isBinary && match >= WILDCARD_MODE) throw VALUE;
  const turn = (index: number): number => (search > 0 ? index : line.length - 1 - index);
  const turned: Line = { length: line.length, at: (index) => line.at(turn(index)) };
  const index = isBinary
    ? bisect(turned, key, match)
    : Math.abs(match) === 1
      ? nearest(turned, key, match)
      : scan(turned, match === PATTERN_MODE ? patternMatcher(toText(key)) : matcher(key, match === WILDCARD_MODE));
  return index === NOT_FOUND ? index : turn(index);
}

function tableLookup(isVertical: boolean): TableFunction {
  return {
    least: 3,
    most: 4,
    calculate: (keys, table, places, sorted?: Table) =>
      broadcast([keys.cells, places.cells, sorted ? sorted.cells : [[true]]], (cell, placeCell, isSorted) => {
        const key = keyOf(cell);
        table.checked();
        const place = Math.trunc(toNumber(placeCell)) - 1;
        const index = find(isVertical ? table.column(0) : table.row(0), key, Number(toLogical(isSorted)));
        if (place < 0) throw VALUE;
        if (place >= (isVertical ? table.columns : table.rows)) throw REF;
        return isVertical ? table.at(index, place) : table.at(place, index);
      }),
  };
}

export const SEARCHES: Record<string, TableFunction> = {
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  MATCH: {
    least: 2,
    most: 3,
    calculate: (keys, table, types?: Table) =>
      broadcast([keys.cells, types ? types.cells : [[1]]], (cell, type) => {
        const key = keyOf(cell);
        return find(table.checked().line, key, toNumber(type)) + 1;
      }),
  },
  LOOKUP: {
    least: 2,
    most: 3,
    calculate: (keys, table, results?: Table) =>
      broadcast([keys.cells], (cell) => {
        const key = keyOf(cell);
        const isWide = table.checked().columns > table.rows;
        const last = isWide ? table.row(table.rows - 1) : table.column(table.columns - 1);
        const line = results ? results.checked().line : last;
        const index = find(isWide ? table.row(0) : table.column(0), key, 1);
        return line && index < line.length ? line.at(index) : NA;
      }),
  },
  XMATCH: {
    least: 2,
    most: 4,
    calculate: (keys, table, matchModes?: Table, searchModes?: Table) =>
      broadcast([keys.cells, matchModes?.cells, searchModes?.cells], (cell, matchMode, searchMode) => {
        const key = keyOf(cell);
        const { line } = table.checked();
        if (!line) throw VALUE;
        const index = findByModes(line, key, matchMode, searchMode);
        return index === NOT_FOUND ? NA : index + 1;
      }),
  },
  XLOOKUP: {
    least: 3,
    most: 6,
    calculate(keys, table, results, otherwise?: Table, matchModes?: Table, searchModes?: Table) {
      const { line } = table.checked();
      results.checked();
      const isRow = table.columns === 1 && table.rows === results.rows;
      if (!line || (!isRow && (table.rows > 1 || table.columns !== results.columns))) throw VALUE;
      const indexes = broadcast([keys.cells, matchModes?.cells, searchModes?.cells], (key, matchMode, searchMode) =>
        findByModes(line, keyOf(key), matchMode, searchMode),
      );
      const fallback = otherwise?.cells ?? [[NA]];
      if (indexes.length === 1 && indexes[0].length === 1) {
        const index = toNumber(indexes[0][0]);
        return index === NOT_FOUND ? fallback : { table: results, index, isRow };
      }
      // Of several keys, each gets only the first cell of its result.
      return broadcast([indexes], (cell) => {
        const index = toNumber(cell);
        if (index === NOT_FOUND) return fallback[0][0];
        return isRow ? results.at(index, 0) : results.at(0, index);
      });
    },
  },
};
