import { BaseFunction, type BaseValueObject } from "@univerjs/engine-formula";
import type { Executor } from "../../functions";
import { toArgument, toValueObject } from "../../values";
import { compare, toText } from "../coercion";
import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { attempt, broadcast, MANY, scalar } from "../native";
import { ARITHMETIC, type Operation } from "./arithmetic";

function operate(operation: Operation, left: BaseValueObject, right: BaseValueObject): BaseValueObject {
  const [first, second] = [toArgument(left) ?? [[null]], toArgument(right) ?? [[null]]];
  if (left.isArray() || right.isArray()) return toValueObject(broadcast([first, second], operation));
  return toValueObject([[attempt(() => operation(first[0][0], second[0][0]))]]);
}

function executorOf([name, operation]: [string, Operation]): Executor {
  return [
    class extends BaseFunction {
      override minParams = 2;
      override maxParams = 2;

      override calculate(left: BaseValueObject, right: BaseValueObject): BaseValueObject {
        return operate(operation, left, right);
      }
    },
    name,
  ];
}

const COMPARISONS: Record<string, Operation> = {
  "=": (left, right) => compare(left, right) === 0,
  "<>": (left, right) => compare(left, right) !== 0,
  "<": (left, right) => compare(left, right) < 0,
  "<=": (left, right) => compare(left, right) <= 0,
  ">": (left, right) => compare(left, right) > 0,
  ">=": (left, right) => compare(left, right) >= 0,
};

/** Univer has one executor for all comparisons, and names the sign before each call. */
class Compare extends BaseFunction {
  private sign = "=";

  setCompareType(sign: string): void {
    this.sign = sign;
  }

  override calculate(left: BaseValueObject, right: BaseValueObject): BaseValueObject {
    return operate(COMPARISONS[this.sign], left, right);
  }
}

export const OPERATORS: NativeGroup = {
  executors: [
    ...Object.entries(ARITHMETIC).map(executorOf),
    [Compare, "COMPARE"],
    ...executorsOf({ CONCATENATE: scalar(1, MANY, (...cells) => cells.map(toText).join("")) }),
  ],
  proven: ["POWER", "CONCATENATE", "SINGLE"],
};
