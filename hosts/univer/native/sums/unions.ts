import { NullValueObject, type BaseValueObject } from "@univerjs/engine-formula";
import type { Executor } from "../../functions";
import { toArgument, toValueObject } from "../../values";

/** Univer calls a union of ranges, such as (A1:A2,C1:C2), a cube. Its cells become one column. */
function asColumn(value: BaseValueObject): BaseValueObject {
  if (value.isReferenceObject() || !value.isCube()) return value;
  const areas = (value as unknown as { _values: BaseValueObject[] })._values;
  const column = areas.flatMap((area) => toArgument(area)?.flat() ?? []).map((cell) => [cell]);
  return toValueObject(column, NullValueObject.create());
}

export function takingUnions([Base, name]: Executor): Executor {
  return [
    class extends Base {
      override calculate(...values: BaseValueObject[]): ReturnType<InstanceType<Executor[0]>["calculate"]> {
        return super.calculate(...values.map(asColumn));
      }
    },
    name,
  ];
}
