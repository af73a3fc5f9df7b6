import { nameKey } from "../../../src/catalog/column-names";
import type { Column, Entry } from "../../../src/catalog/table";
import { InputError } from "../../../src/errors";
import { withoutNoise } from "../../../src/rounding";
import { readingsOf } from "../quantities/heading";
import { readQuantity, type Reader } from "../quantities/quantity";
import { KINDS, type Kind } from "../quantities/units";
import type { Head } from "./catalog-heads";

/** A motor's electrical columns: their names, and their kind or else their unit and its spellings. */
// prettier-ignore
const WINDING: [names: string[], kind: Kind | [unit: string, spellings: RegExp]][] = [
  [["Voltage", "supply voltage", "drive voltage", "Spannung", "Versorgungsspannung"], KINDS.voltage],
  [["Peak current", "max current", "Spitzenstrom", "Maximalstrom"], KINDS.current],
  [["Rated current", "phase current", "rated current/phase", "current/phase", "current per phase", "amps/phase", "Nennstrom", "Phasenstrom", "Strangstrom"], KINDS.current],
  [["Torque constant", "Drehmomentkonstante"], KINDS.torqueConstant],
  [["Voltage constant", "Spannungskonstante"], ["V/1000 min⁻¹", /^V(?:rms)? ?\/ ?\(?(?:k|1000) ?(?:rpm|min)/i]],
  [["Winding resistance", "Wicklungswiderstand"], ["Ω", /^(?:[ΩΩ]|ohms?)$/i]],
  [["Winding inductance", "Wicklungsinduktivität"], ["mH", /^mH$/]],
];

/** A figure that cannot be converted stays text, which no calculation takes for a number. */
export function windingColumn({ name, units }: Head): (Column & { read: Reader<Entry> }) | undefined {
  const keys = readingsOf(name).map((reading) => nameKey(reading.name));
  const found = WINDING.find(([names]) => names.some((one) => keys.includes(nameKey(one))));
  if (!found) return undefined;
  const [[own], kind] = found;
  const written = units[0] ?? readingsOf(name)[0].unit;
  const read: Reader<Entry> = (value, notation) => {
    const asText = [value, written].join(" ").trim();
    try {
      if (!Array.isArray(kind)) return withoutNoise(readQuantity(value, kind, notation, written));
      return !written || kind[1].test(written) ? readQuantity(value, KINDS.factor, notation) : asText;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return asText;
    }
  };
  return { name: own, unit: Array.isArray(kind) ? kind[0] : kind.unit, type: "number", read };
}
