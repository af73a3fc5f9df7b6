import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import { CellError, isError, type Cell, type ErrorCode } from "../../../../functions/cells/cell";
import { compare, numberInText } from "../coercion";
import { valueOfText } from "../text/numbers";
import { wildcardSource } from "../text/wildcards";

type Test = (cell: Cell) => boolean;

const ORDERS: Record<string, (order: number) => boolean> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

function equalTo(wanted: NonNullable<Cell>): Test {
  if (isError(wanted)) return (cell) => isError(cell) && cell.code === wanted.code;
  if (wanted === "") return (cell) => cell === null;
  if (typeof wanted !== "string") return (cell) => typeof cell === typeof wanted && compare(cell, wanted) === 0;
  const pattern = new RegExp(`^${wildcardSource(wanted)}$`, "is");
  return (cell) => typeof cell === "string" && pattern.test(cell);
}

function split(criterion: Cell | undefined): [string, NonNullable<Cell>] {
  if (typeof criterion !== "string") return ["=", criterion ?? 0];
  const [operator] = /^(?:<>|[<>]=?|=)/.exec(criterion) ?? [""];
  const rest = criterion.slice(operator.length);
  const code = rest.toUpperCase();
  if (ERROR_TYPE_SET.has(code as ErrorType)) return [operator || "=", new CellError(code as ErrorCode)];
  return [operator || "=", /^(true|false)$/i.test(rest) ? /^t/i.test(rest) : (valueOfText(rest) ?? rest)];
}

/** What a criterion of COUNTIF and its kin, such as 5, ">=5" or "Tr*", asks of a cell. */
export function testOf(criterion: Cell | undefined): Test {
  if (criterion === "") return (cell) => cell === null || cell === "";
  const [operator, wanted] = split(criterion);
  if (operator in ORDERS && (wanted === "" || isError(wanted))) return () => false;
  if (operator in ORDERS) return (cell) => typeof cell === typeof wanted && ORDERS[operator](compare(cell, wanted));
  const equals = equalTo(wanted);
  if (operator === "<>") return (cell) => !equals(cell);
  // Only a test for equality reads a number that is stored as text.
  if (typeof wanted !== "number") return equals;
  return (cell) => equals(typeof cell === "string" ? (numberInText(cell) ?? cell) : cell);
}
