import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { shown } from "../errors";
import { requireShortText } from "../limits";
import { parseNumberText } from "../quantities/number-text";
import type { Reader } from "../quantities/quantity";
import { KINDS, type Kind } from "../quantities/units";

/** A point on a scale, where `KINDS.temperature` is a difference. Its units differ in their zero too. */
export const AMBIENT: Kind = { ...KINDS.temperature, unit: "°C" };

/** °C */
const [COLDEST, HOTTEST] = [-100, 500];

const DEGREE = /[°º˚\s.[\]()]|^\W*(?:deg(?:rees?)?|grad)/gi;

const TO_CELSIUS: [RegExp, (figure: number) => number][] = [
  [/^(?:C|℃|Celsius)?$/i, (celsius) => celsius],
  [/^(?:F|℉|Fahrenheit)$/i, (fahrenheit) => ((fahrenheit - 32) * 5) / 9],
  [/^(?:K|Kelvin)$/i, (kelvin) => kelvin - 273.15],
];

/** In °C, from °C, °F or K. */
export const readTemperature: Reader<number> = (value, notation) => {
  if (typeof value === "string") requireShortText(value);
  const text = typeof value === "number" ? { value, unit: "" } : parseNumberText(String(value), notation);
  const scale = text && TO_CELSIUS.find(([name]) => name.test(text.unit.replace(DEGREE, "")));
  // Rounding keeps 353.15 K on a limit of 80 °C.
  const celsius = text && scale ? Number(scale[1](text.value).toFixed(9)) : NaN;
  if (celsius >= COLDEST && celsius <= HOTTEST) return celsius;
  throw new InputError(message("designValue.noTemperature", { value: shown(value), least: COLDEST, most: HOTTEST }));
};
