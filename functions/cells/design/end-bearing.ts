import { KAMMERER_FAMILIES } from "../../../src/ballscrew/screw-ends";
import { fixedSupports, supportsNamed } from "../../../src/ballscrew/supports";
import { InputError } from "../../../src/errors";
import { joined, message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import type { Reader } from "../quantities/quantity";
import { choice } from "./choices";

const readFamily = choice({
  ...Object.fromEntries(KAMMERER_FAMILIES.map((family) => [family, []])),
  BK: [],
  EK: [],
  FK: [],
  own: ["eigenes", "none"],
});

/** BK12, also as half of a set: "BK12/BF12" or "BK/BF12". */
const FIXED_UNIT = /(?<![A-Z])([BEF]K)(?:\s*[/+]?\s*[BEF]F)?[\s-]*0*(\d*)(?![A-Z]{2})/g;
const FLOATING_UNIT = /(?<![A-Z])[BEF]F[\s-]*\d*(?![A-Z])/g;
/** An accuracy class, and words that only say what the thing is. */
const NOISE = /\b(C[357]|SUPPORT|UNIT|FESTLAGER|AND|UND)\b/g;

/** A family of Kammerer's bearings, "own", or a support as `supportsNamed` takes it. */
export const readEndBearing: Reader<string> = (value, notation) => {
  const text = String(value).toUpperCase();
  const units = [...text.matchAll(FIXED_UNIT)].map(([, family, size]) => family + size);
  const typed = quote(String(value));
  if (units.length === 0) {
    if (text.match(FLOATING_UNIT)) throw new InputError(message("support.floating", { typed }));
    return readFamily(value, notation);
  }
  const rest = text.replace(FIXED_UNIT, " ").replace(FLOATING_UNIT, " ").replace(NOISE, " ");
  const name = [...(rest.match(/[\p{L}\d]+/gu) ?? []), ...new Set(units)].join(" ");
  if (supportsNamed(name).length > 0) return name;
  const namesakes = supportsNamed(units[0]).map(({ bearing }) => bearing.id);
  const sizes = fixedSupports().flatMap((one) => (units[0].startsWith(one.family) ? [one.name] : []));
  const known = joined(namesakes.length > 0 ? namesakes : [...new Set(sizes)]);
  throw new InputError(message("support.unknown", { typed, known }));
};
