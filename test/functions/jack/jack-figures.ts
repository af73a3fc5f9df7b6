import { check } from "../design/design-tables";

/** Servomech's tables for this jack: 50 kN, a ratio of 7, and a brake torque of 8.6 N·m but at least 2.4. */
export const MA = "MA 50 BS 40x10 Mod.A RV";
export const SJ = "SJ 50 BS 40x10 Mod.B RV";
export const HS = "HS 50 R2 BS 40x10";
export const DESIGN = { force: 25000, "input speed": 1500, length: 500, mounting: 2, "life km": 10 };

/** η_tot of MA by input speed, section 2.6 */
const EFFICIENCY = { 0: 0.6, 100: 0.65, 500: 0.69, 1500: 0.73, 3000: 0.74 };

export const torque = (force, speed) => (force * 0.01) / (2 * Math.PI * 7 * EFFICIENCY[speed] * 0.92);
export const kilowatts = (newtonMetres, speed) => (newtonMetres * 2 * Math.PI * speed) / 60 / 1000;

/** A spectrum of [force, input speed of MA], one second each. 42 min⁻¹ are 1 mm/s. */
export const phases = (...rows) => [["force", "feed", "duration"], ...rows.map(([force, n]) => [force, n / 42, 1])];

/** The fastest phase, the most powerful, that with the most torque and the two heaviest all differ. */
export const MIXED = phases([2000, 500], [1000, 3000], [-30000, 1500], [40000, 100], [41000, 500], [45000, 0]);

export const rowsOf = (jack, labels = {}, ...rest) => check("JACK", jack, { ...DESIGN, ...labels }, ...rest);
export const rowsUnder = (spectrum, labels = {}, jack = MA) =>
  rowsOf(jack, { force: undefined, "input speed": undefined, ...labels }, spectrum);
