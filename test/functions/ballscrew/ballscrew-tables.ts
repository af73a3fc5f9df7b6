import { calculationOf, equationsOf } from "../../workings/hold";
import { block, check, records } from "../design/design-tables";

/** A nut with round figures, so that a reader can follow the tests without a calculator. */
const NUT = { Part: "N1", Size: "40x10", "Root diameter": 34, Ca: 60000, C0a: 120000 };

/** On that nut, 600 min⁻¹ at a tenth of the rating: 10⁹ revolutions. */
const LOAD = { force: 6000, feed: 100 };

/** A user's catalog of nuts, each given by how it differs from the one above. */
export function catalogOf(...changes) {
  const nuts = changes.map((change) => ({ ...NUT, ...change }));
  const header = Object.keys(nuts[0]).filter((name) => nuts[0][name] !== undefined);
  return [header, ...nuts.map((nut) => header.map((name) => nut[name]))];
}

/** The rows of BALLSCREW.CHECK. `nut` changes the nut's columns, and a spectrum replaces the steady load. */
export function checkNut({ nut = {}, spectrum = undefined, ...labels } = {}) {
  return check("BALLSCREW", "N1", { ...(spectrum ? {} : LOAD), ...labels }, spectrum, catalogOf(nut));
}

/** The figures in the equations of one of those rows, by symbol. */
export function figuresOf(key, { nut = {}, spectrum = undefined, ...labels } = {}) {
  const design = block({ ...(spectrum ? {} : LOAD), ...labels });
  const { checks } = calculationOf("BALLSCREW.CHECK", "N1", design, spectrum, catalogOf(nut));
  const equations = equationsOf(checks.find(({ subject }) => subject.key === key));
  const quantities = equations.flatMap(({ quantities }) => Object.entries(quantities));
  return Object.fromEntries(quantities.map(([symbol, quantity]) => [symbol, quantity.value ?? quantity]));
}

/** The rows of an acceptance table by the name of the check. */
export function rowsOf(name, ...args) {
  return Object.fromEntries(records(`BALLSCREW.${name}`, ...args).map((row) => [row.Check, row]));
}
