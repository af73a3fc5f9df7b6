import { checked, complete } from "../src/jack/order-code/order";
import { fieldsOf, writeOrder } from "../src/jack/order-code/write";
import { write } from "../src/messages/write";
import { asLength } from "./cells/arguments";
import { each, table } from "./cells/each";
import { requireShortText } from "./cells/limits";
import { asOptionRows, asOrder, optionsIn } from "./cells/parts/order-options";

/**
 * Servomech's order code for a jack. Options that exclude each other are an error.
 * @customfunction JACK.ORDERCODE JACK.ORDERCODE
 * @param jack A jack, or a whole order code, which keeps its options.
 * @param stroke Stroke, mm. Blank keeps that of a whole order code.
 * @param [options] Codes such as "Vers.3 (80 B5) TF B", or a range of codes or of label and value rows.
 * @example =JACK.ORDERCODE("MA 50 BS 40x10 Mod.A RV", 300, "TF B") → "MA 50 BS 40x10 Mod.A RV Vers.1 U-RH C300 TF B"
 */
export function orderCode(jack: any[][], stroke: any[][], options?: any[][]): any[][] {
  return each(
    (order, stroke, rows) => {
      const code = writeOrder(complete(order, stroke, optionsIn(order.jack, rows)));
      // Long motor data could give a code that no function reads back.
      requireShortText(code);
      return code;
    },
    asOrder({ jack }),
    asLength.optional({ stroke }),
    asOptionRows({ options }),
  );
}

/**
 * Reads a jack's order code back, as a table of field, code and meaning.
 * @customfunction JACK.OPTIONS JACK.OPTIONS
 * @param code An order code.
 * @example =JACK.OPTIONS("MA 50 BS 40x10 Mod.A RV Vers.1 U-RH C300 TF B") → "Field" …
 */
export function options(code: any[][]): any[][] {
  return table(
    (order) => [
      ["Field", "Code", "Meaning"],
      ...fieldsOf(checked(order)).map(({ field, code, meaning }) => [field, code, write(meaning)]),
    ],
    asOrder({ code }),
  );
}
