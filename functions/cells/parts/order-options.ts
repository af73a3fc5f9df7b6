import { InputError } from "../../../src/errors";
import type { Jack } from "../../../src/jack/jack";
import { codesOf, optionsOf, type Option } from "../../../src/jack/order-code/options";
import { readOrder, type Order } from "../../../src/jack/order-code/order";
import { readOptions } from "../../../src/jack/order-code/read";
import { message, oneOf } from "../../../src/messages/message";
import { fold } from "../../../src/wording";
import type { Range } from "../cell";
import { located, shown, valueOf, type Value } from "../errors";
import { declare, isBlank, wholeIfGiven, type Input, type Named } from "../input";
import { requireShortText } from "../limits";
import { readText } from "./parts";

/** The rows of an options range that hold something. Only the jack can tell what they mean. */
type OptionRows = Value[][];

/** No order has half as many fields. */
const MAX_ROWS = 50;

const YES = /^(true|yes|ja|x)$/i;

const LABEL_ALIASES: Partial<Record<string, string>> = {
  version: "input",
  flange: "motorflange",
  tube: "protectivetube",
};
/** What a bare number or letter beside the label stands for */
const PREFIXES: Partial<Record<string, string>> = {
  Input: "Vers.",
  Class: "IT ",
  "Gear layout": "Ausf. ",
  "Fixing side": "Seite ",
};

export const asOrder = declare<Order>(
  (value, notation) => readOrder(readText(value, notation)),
  message("orderCode.expected"),
);

export function asOptionRows(argument: Named): Input<OptionRows | undefined> {
  return wholeIfGiven(argument, (range: Range) => {
    const rows = range
      .map((row) => row.map(valueOf).filter((value) => !isBlank(value)))
      .filter((row) => row.length > 0);
    if (rows.length > MAX_ROWS || rows.some((row) => row.length > MAX_ROWS))
      throw new InputError(message("orderCode.rangeTooLarge", { most: MAX_ROWS }));
    for (const value of rows.flat()) requireShortText(String(value));
    return rows;
  });
}

function isNo(value: Value | undefined): boolean {
  return value === undefined || /^(false|no|nein|none|-)$/i.test(String(value));
}

function labelledCode(jack: Jack, field: string, value: Value): string {
  const text = String(value);
  if (field === "Motor") return /^\S*motor/i.test(text) ? text : `Motor ${text}`;
  const codes = codesOf(jack, field);
  if (YES.test(text)) {
    if (codes.length === 1) return codes[0];
    throw new InputError(message("orderCode.needsCode", { field, codes: oneOf(codes) }));
  }
  const prefixed = `${PREFIXES[field] ?? ""}${text}`;
  const code = codes.find((own) => fold(own) === fold(prefixed)) ?? text;
  if (readOptions(jack, code).some((option) => option.field === field)) return code;
  throw new InputError(message("orderCode.wrongCode", { field, value: shown(value), codes: oneOf(codes) }));
}

function rowText(jack: Jack, row: Value[]): string {
  const label = fold(String(row[0]));
  // On a Mod.B, bellows are two fields, which the code B fills together.
  if (label === "bellows" && jack.model === "B") return isNo(row[1]) ? "" : row.slice(1).join(" ").replace(YES, "B");
  const fields = [...optionsOf(jack).map(({ field }) => field), "Motor"];
  const field = fields.find((name) => fold(name) === (LABEL_ALIASES[label] ?? label));
  if (!field) return row.join(" ");
  if (row.length > 2) throw new InputError(message("orderCode.tooManyValues", { field, count: row.length - 1 }));
  return isNo(row[1]) ? "" : labelledCode(jack, field, row[1]);
}

/** Each row is codes, or the name of a field and its value. */
export function optionsIn(jack: Jack, rows: OptionRows = []): Option[] {
  try {
    return readOptions(jack, rows.map((row) => rowText(jack, row)).join("\n"));
  } catch (error) {
    throw located(error, "options");
  }
}
