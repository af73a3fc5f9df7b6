import { BaseFunction, NullValueObject, NumberValueObject, type BaseValueObject } from "@univerjs/engine-formula";
import { isError, type Cell } from "../../../../functions/cells/cell";
import type { Executor } from "../../functions";
import { toValueObject } from "../../values";
import { toLogical, toNumber } from "../coercion";
import { toOperand } from "../executor";
import { attempt, broadcast, MANY, VALUE } from "../native";

/** A function whose first argument chooses among the others. A single choice passes a whole range on as a reference. */
function choice(name: string, most: number, placeOf: (key: Cell | undefined, count: number) => number): Executor {
  return [
    class extends BaseFunction {
      override minParams = 2;
      override maxParams = most;
      override needsReferenceObject = true;

      override calculate(key: BaseValueObject, ...options: BaseValueObject[]): BaseValueObject {
        const keys = toOperand(key)?.cells ?? [[null]];
        if (keys.length > 1 || keys[0].length > 1) {
          const ranges = options.map((option) => toOperand(option)?.cells ?? [[0]]);
          const chosen = broadcast([keys, ...ranges], (cell, ...cells) => {
            const place = placeOf(cell, cells.length);
            return place < cells.length ? (cells[place] ?? 0) : false;
          });
          return toValueObject(chosen);
        }
        const place = attempt(() => placeOf(keys[0][0], options.length));
        if (isError(place)) return toValueObject([[place]]);
        const option = options[Number(place)] ?? toValueObject([[false]]);
        return option instanceof NullValueObject ? NumberValueObject.create(0) : option;
      }
    },
    name,
  ];
}

export const CHOICES: Executor[] = [
  choice("IF", 3, (condition) => (toLogical(condition) ? 0 : 1)),
  choice("CHOOSE", MANY, (index, count) => {
    const place = Math.floor(toNumber(index)) - 1;
    if (place < 0 || place >= count) throw VALUE;
    return place;
  }),
];
