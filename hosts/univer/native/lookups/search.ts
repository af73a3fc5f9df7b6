import { isError, type Cell } from "../../../../functions/cells/cell";
import { compare } from "../coercion";
import { VALUE } from "../native";
import { wildcardSource } from "../text/wildcards";
import type { Line } from "./table";

/** Every search gives an index from 0, or this. */
export const NOT_FOUND = -1;

const ERROR_ORDER = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Lookups and sorting tell apart numbers that `=` takes for equal. Blanks come last. */
export function order(one: Cell, other: Cell): number {
  if (one === other) return 0;
  if (typeof one === "number" && typeof other === "number") return one - other;
  if (isError(one) && isError(other)) return ERROR_ORDER.indexOf(one.code) - ERROR_ORDER.indexOf(other.code);
  const rank = (cell: Cell): number => (cell === null ? 2 : isError(cell) ? 1 : 0);
  return rank(one) || rank(other) ? rank(one) - rank(other) : compare(one, other);
}

/** Whether a cell is the key. With `wildcards`, * and ? stand for any characters, and ~ takes that meaning away. */
export function matcher(key: Cell, wildcards: boolean): (cell: Cell) => boolean {
  if (typeof key !== "string") return (cell) => cell === key;
  const lower = key.toLowerCase();
  if (!wildcards || !/[*?~]/.test(key)) return (cell) => typeof cell === "string" && cell.toLowerCase() === lower;
  const pattern = new RegExp(`^${wildcardSource(lower)}$`, "s");
  return (cell) => typeof cell === "string" && pattern.test(cell.toLowerCase());
}

export function patternMatcher(source: string): (cell: Cell) => boolean {
  try {
    const pattern = new RegExp(source, "u");
    return (cell) => typeof cell === "string" && pattern.test(cell);
  } catch {
    throw VALUE;
  }
}

export function scan(line: Line, matches: (cell: Cell) => boolean): number {
  for (let index = 0; index < line.length; index++) if (matches(line.at(index))) return index;
  return NOT_FOUND;
}

const isLike = (cell: Cell, key: Cell): boolean => cell !== null && typeof cell === typeof key;

/** The binary search of VLOOKUP and MATCH. It steps over cells of other types, and takes the last of equal keys. */
export function lastNotAbove(line: Line, key: Cell): number {
  let found = NOT_FOUND;
  for (let low = 0, high = line.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    let index = middle;
    while (index <= high && !isLike(line.at(index), key)) index++;
    const side = index > high ? 1 : order(line.at(index), key);
    if (side > 0) high = middle - 1;
    else [found, low] = [index, index + 1];
    if (side !== 0) continue;
    for (index++; index < line.length; index++) {
      if (!isLike(line.at(index), key)) continue;
      if (order(line.at(index), key) !== 0) break;
      found = index;
    }
    break;
  }
  return found;
}

/** MATCH in a descending list. */
export function lastNotBelow(line: Line, key: Cell): number {
  let found = NOT_FOUND;
  for (let index = 0; index < line.length; index++) {
    if (!isLike(line.at(index), key)) continue;
    const side = order(line.at(index), key);
    if (side < 0) break;
    found = index;
    if (side === 0) break;
  }
  return found;
}

/** The key, or else the nearest cell below it (`side` −1) or above it (1), in a list of any order. */
export function nearest(line: Line, key: Cell, side: number): number {
  let found = NOT_FOUND;
  for (let index = 0; index < line.length; index++) {
    const cell = line.at(index);
    if (isError(cell)) continue;
    const distance = order(cell, key) * side;
    if (distance === 0) return index;
    if (distance > 0 && (found === NOT_FOUND || order(cell, line.at(found)) * side < 0)) found = index;
  }
  return found;
}

/** As `nearest`, in an ascending list. A `side` of 0 takes the key alone. */
export function bisect(line: Line, key: Cell, side: number): number {
  let [low, high] = [0, line.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order(line.at(middle), key) < 0) low = middle + 1;
    else high = middle;
  }
  if (low < line.length && (side > 0 || order(line.at(low), key) === 0)) return low;
  return side < 0 ? low - 1 : NOT_FOUND;
}
