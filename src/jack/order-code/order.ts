import { InputError } from "../../errors";
import { message, oneOf } from "../../messages/message";
import type { Millimetres } from "../../units";
import type { Jack } from "../jack";
import { findJack } from "../jacks";
import { optionsOf, type Option } from "./options";
import { plainText, readOptions } from "./read";
import { requireOffered } from "./rules";

/** What a code says. A code that is only the start of one has no stroke and no options. */
export interface Order {
  jack: Jack;
  stroke?: Millimetres;
  options: Option[];
}

/** The fields that name the jack, which findJack reads. */
const JACK_FIELDS = [
  /^\s*(Servomech\s*)?(MA|SJ|HS)[\s-]*\d+(\s*BS(?!\s*\d))?/i,
  /(BS\s*)?\d+\s*[x×*]\s*\d+/i,
  /Mod(el)?\W*[AB]/i,
  /\bR(?:[HVNL]|\s*[1-4](?:[.,]5)?)\b(?<!-RH)/i,
];
/** Not the C of a temperature in the motor's data, nor the fixing side C before a flange. */
const STROKE = /(?<!\b(?:Seite|side)\s*|(?<!\b[SR]\s*\d+\s*)°)\bC\s*(\d+)(?![.,]?\d)/i;
/** The catalog numbers the fields in a line under them, which comes along when a code is copied. */
const FIELD_NUMBERS = /^[\d \t]+$/gm;

export function readOrder(code: string): Order {
  const text = plainText(code).replace(FIELD_NUMBERS, "");
  const jack = findJack(text);
  const rest = JACK_FIELDS.reduce((left, field) => left.replace(field, " "), text);
  const stroke = STROKE.exec(rest)?.[1];
  return {
    jack,
    stroke: stroke === undefined ? undefined : wholeStroke(Number(stroke)),
    options: readOptions(jack, rest.replace(STROKE, " ")),
  };
}

function wholeStroke(stroke: Millimetres): Millimetres {
  const whole = Math.round(stroke);
  if (whole < 1 || whole > 99_999 || Math.abs(stroke - whole) > 1e-6)
    throw new InputError(message("orderCode.strokeRange", { stroke }));
  return whole;
}

/** The class and nut of a Mod.B: those that are named, and for the rest the jack's own nut or the strongest that fits. */
function screwCodes(jack: Jack, options: readonly Option[]): string[] {
  if (jack.model === "A") return [];
  const [grade, code] = ["Class", "Nut"].map((name) => options.find(({ field }) => field === name)?.code);
  // IT 3 is the whirled screw of IT 5, made finer.
  const fitting = jack.nuts.filter(
    ({ values }) =>
      (!grade || `IT ${values.Class}` === grade.replace("3", "5")) &&
      (!code || values["Order code"] === code.replace("SFN-S", "SFN-D")),
  );
  const nut = fitting.includes(jack.nut) ? jack.nut : fitting.at(-1);
  if (nut) return [grade ?? `IT ${nut.values.Class}`, code ?? String(nut.values["Order code"])];
  const offered = jack.nuts.map(({ values }) => `IT ${values.Class} ${values["Order code"]}`);
  throw new InputError(
    message("orderCode.noSuchScrew", {
      screw: jack.screwSize,
      wanted: [grade, code].join(" ").trim(),
      offered: oneOf(offered),
    }),
  );
}

/** The order as it stands, once nothing in it is ruled out. */
export function checked(order: Order): Order {
  screwCodes(order.jack, order.options);
  requireOffered(order.jack, order.options);
  return order;
}

/** The order with `changes` in place of its own options of the same fields, and defaults in the fields still open. */
export function complete({ jack, ...order }: Order, stroke = order.stroke, changes: readonly Option[] = []): Order {
  if (stroke === undefined) throw new InputError(message("orderCode.noStroke"));
  const changed = new Set(changes.map(({ field }) => field));
  // A flange belongs to its input.
  if (changed.has("Input")) changed.add("Motor flange");
  const named = [...order.options.filter(({ field }) => !changed.has(field)), ...changes];
  const screw = screwCodes(jack, named);
  const open = optionsOf(jack).filter(({ field }) => !named.some((option) => option.field === field));
  const options = [...named, ...open.filter(({ isDefault, code }) => isDefault || screw.includes(code))];
  return checked({ jack, stroke: wholeStroke(stroke), options });
}
