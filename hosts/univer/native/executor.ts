import { BaseFunction, BaseReferenceObject, NullValueObject, type BaseValueObject } from "@univerjs/engine-formula";
import { CellError } from "../../../functions/cells/cell";
import type { Executor } from "../functions";
import { toArgument, toValueObject } from "../values";
import type { Native, Operand } from "./native";

export function toOperand(value: BaseValueObject | BaseReferenceObject): Operand | undefined {
  const isReference = value instanceof BaseReferenceObject;
  const cells = toArgument(isReference ? value.toArrayValueObject() : value);
  return cells ? { cells, isReference } : undefined;
}

/** Natives as Univer's function registry takes them. They replace Univer's own of the same names. */
export function executorsOf(natives: Record<string, Native>): Executor[] {
  return Object.entries(natives).map(([name, native]) => [
    class extends BaseFunction {
      static readonly isScalar = native.isScalar;
      override minParams = native.least;
      override maxParams = native.most;
      override needsReferenceObject = true;

      override calculate(...values: BaseValueObject[]): BaseValueObject {
        try {
          return toValueObject(native.calculate(...values.map(toOperand)), NullValueObject.create());
        } catch (thrown) {
          if (thrown instanceof CellError) return toValueObject([[thrown]]);
          throw thrown;
        }
      }
    },
    name,
  ]);
}
