import { LookupError } from "../errors";
import { interpolate } from "../interpolation";
import type { Megapascals, MetresPerMinute, Millimetres, Rpm } from "../units";
import { anyOf, figure } from "../wording";
import type { NutMaterial } from "./material";

/** Permissible pressure times sliding speed, N/mm² · m/min. PTS, table 1; ATLANTA agrees for both bronzes. */
const PV_LIMIT: Partial<Record<NutMaterial, number>> = { Rg7: 300, CuSn12: 400, "grey iron": 200, plastic: 100 };

/** The pressure at which ATLANTA tabulates its speeds. */
const DEFAULT_PRESSURE: Megapascals = 5;

/** Kammerer: sliding speed in m/s, then the pressure for bronze or steel, for grey iron, and for cast steel. */
const KAMMERER_PRESSURE = [
  [0.1, 19.3, 5.8, 9.7],
  [0.2, 18.6, 5.6, 9.3],
  [0.3, 18.0, 5.4, 9.0],
  [0.4, 17.3, 5.2, 8.7],
  [0.5, 16.6, 5.0, 8.3],
  [0.6, 16.0, 4.8, 8.0],
  [0.7, 15.3, 4.6, 7.7],
  [0.8, 14.6, 4.4, 7.3],
  [0.9, 14.0, 4.2, 7.0],
  [1.0, 13.3, 4.0, 6.7],
  [1.1, 12.6, 3.8, 6.3],
  [1.2, 12.0, 3.6, 6.0],
  [1.3, 11.3, 3.4, 5.7],
  [1.4, 10.6, 3.2, 5.3],
  [1.5, 10.0, 3.0, 5.0],
  [1.6, 9.3, 2.8, 4.7],
  [1.7, 8.6, 2.6, 4.3],
  [1.8, 8.0, 2.4, 4.0],
  [1.9, 7.3, 2.2, 3.7],
  [2.0, 6.6, 2.0, 3.3],
  [2.1, 6.0, 1.8, 3.0],
  [2.2, 5.3, 1.6, 2.7],
  [2.3, 4.6, 1.4, 2.3],
  [2.4, 4.0, 1.2, 2.0],
  [2.5, 3.3, 1.0, 1.7],
  [2.6, 2.6, 0.8, 1.3],
  [2.7, 2.0, 0.6, 1.0],
  [2.8, 1.3, 0.4, 0.7],
  [2.9, 0.6, 0.2, 0.3],
];
const KAMMERER_COLUMN = { Rg7: 1, CuSn12: 1, CuAl: 1, steel: 1, "stainless steel": 1, "grey iron": 2, "cast steel": 3 };

/** Kammerer gives one point for polyamide: 1 N/mm² at 0.6 m/s. */
const KAMMERER_PLASTIC = [0.6, 1] as const;

/** v = n · d2 · π / 1000 */
export function slidingSpeed(speed: Rpm, pitchDiameter: Millimetres): MetresPerMinute {
  return (speed * pitchDiameter * Math.PI) / 1000;
}

export function pvLimit(material: NutMaterial): number {
  const limit = PV_LIMIT[material];
  if (limit) return limit;
  throw new LookupError(
    `No maker gives a pv limit for material ${material}: only for ${anyOf(Object.keys(PV_LIMIT))}.`,
  );
}

/** n = 1000 · (pv / p) / (π · d2). ATLANTA, p. H-8. */
export function maxSpeedForWear(pitchDiameter: Millimetres, material: NutMaterial, pressure = DEFAULT_PRESSURE): Rpm {
  return pvLimit(material) / pressure / slidingSpeed(1, pitchDiameter);
}

/** Kammerer's permissible pressure against sliding speed, in m/min. */
export function pressureCurve(material: NutMaterial): (readonly [MetresPerMinute, Megapascals])[] {
  const points =
    material === "plastic"
      ? [KAMMERER_PLASTIC]
      : KAMMERER_PRESSURE.map((row) => [row[0], row[KAMMERER_COLUMN[material]]]);
  return points.map(([speed, pressure]) => [Math.round(speed * 60), pressure]);
}

/** Below the table's first speed its first pressure holds, which is cautious. Above the last there is no value. */
export function permissiblePressure(material: NutMaterial, speed: MetresPerMinute): Megapascals {
  const curve = pressureCurve(material);
  const pressure = interpolate(curve, Math.max(speed, curve[0][0]));
  if (pressure !== undefined) return pressure;
  throw new LookupError(
    `A sliding speed of ${figure(speed)} m/min is beyond Kammerer's table, ` +
      `which ends at ${curve[curve.length - 1][0]} m/min for ${material}.`,
  );
}
