import { isError, type Cell } from "../../../../functions/cells/cell";
import { compare, toLogical, toNumber } from "../coercion";
import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { broadcast, MANY, NA, scalar, VALUE, type Native, type Operand } from "../native";
import { CHOICES } from "./choices";
import { mendLazyIf } from "./lazy-if";

mendLazyIf();

/** Texts and blanks in a range do not count. */
function logicalsIn(operand: Operand | undefined): boolean[] {
  if (!operand) return [false];
  const cells = operand.cells.flat();
  if (!operand.isReference && cells.length === 1 && cells[0] !== "") return [toLogical(cells[0])];
  return cells.filter((cell) => cell !== null && typeof cell !== "string").map(toLogical);
}

function connective(combine: (logicals: boolean[]) => boolean): Native {
  return {
    least: 1,
    most: MANY,
    calculate(...operands) {
      const logicals = operands.flatMap(logicalsIn);
      return [[logicals.length > 0 ? combine(logicals) : VALUE]];
    },
  };
}

function fallback(applies: (cell: Cell | undefined) => boolean): Native {
  return {
    least: 2,
    most: 2,
    calculate(value, otherwise) {
      const cells = value?.cells ?? [[null]];
      const isNeeded = cells.some((row) => row.some(applies));
      return broadcast(
        [cells, isNeeded ? otherwise?.cells : undefined],
        (cell, other) => (applies(cell) ? other : cell) ?? 0,
      );
    },
  };
}

function firstTrue(...cells: (Cell | undefined)[]): Cell {
  for (let at = 0; at + 1 < cells.length; at += 2) if (toLogical(cells[at])) return cells[at + 1] ?? 0;
  return NA;
}

function firstEqual(key: Cell | undefined, ...cells: (Cell | undefined)[]): Cell {
  for (let at = 0; at + 1 < cells.length; at += 2) if (compare(key, cells[at]) === 0) return cells[at + 1] ?? 0;
  return cells.length % 2 === 1 ? (cells[cells.length - 1] ?? 0) : NA;
}

function isOdd(cell: Cell | undefined): boolean {
  if (typeof cell === "boolean") throw VALUE;
  return Math.trunc(toNumber(cell)) % 2 !== 0;
}

const isNotAvailable = (cell: Cell | undefined): boolean => isError(cell) && cell.code === NA.code;

const NATIVES: Record<string, Native> = {
  AND: connective((logicals) => logicals.every(Boolean)),
  OR: connective((logicals) => logicals.some(Boolean)),
  XOR: connective((logicals) => logicals.filter(Boolean).length % 2 === 1),
  NOT: scalar(1, 1, (cell) => !toLogical(cell)),
  IFERROR: fallback(isError),
  IFNA: fallback(isNotAvailable),
  IFS: scalar(2, MANY, firstTrue),
  SWITCH: scalar(3, MANY, firstEqual),
  ISBLANK: scalar(1, 1, (cell) => cell === null || cell === undefined),
  ISERROR: scalar(1, 1, isError),
  ISERR: scalar(1, 1, (cell) => isError(cell) && !isNotAvailable(cell)),
  ISNA: scalar(1, 1, isNotAvailable),
  ISNUMBER: scalar(1, 1, (cell) => typeof cell === "number"),
  ISTEXT: scalar(1, 1, (cell) => typeof cell === "string"),
  ISNONTEXT: scalar(1, 1, (cell) => typeof cell !== "string"),
  ISLOGICAL: scalar(1, 1, (cell) => typeof cell === "boolean"),
  ISODD: scalar(1, 1, isOdd),
  ISEVEN: scalar(1, 1, (cell) => !isOdd(cell)),
};

export const LOGIC: NativeGroup = {
  executors: [...CHOICES, ...executorsOf(NATIVES)],
  proven: [...Object.keys(NATIVES), "IF", "CHOOSE", "TRUE", "FALSE", "NA", "N", "T", "LET", "ANCHORARRAY"],
};
