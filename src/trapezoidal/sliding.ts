import { readDataFile } from "../catalog/data-file";
import pressureByMaterial from "../catalog/kammerer/trapezoidal/pressure-by-material.json";
import surfacePressure from "../catalog/kammerer/trapezoidal/surface-pressure.json";
import { once } from "../catalog/lazy";
import pvLimits from "../catalog/pts/pv-limits.json";
import { numberIn, rowNamed, type Row } from "../catalog/table";
import { LookupError } from "../errors";
import { interpolate } from "../interpolation";
import { message, oneOf } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Megapascals, MetresPerMinute, Millimetres, Rpm } from "../units";
import { ratedAs, type NutMaterial, type RatedMaterial } from "./material";

const PV_ROW: Partial<Record<NutMaterial, string>> = {
  Rg7: "G-CuSn 7 ZnPb",
  CuSn12: "G-CuSn 12 (G SnBz 12)",
  "grey iron": "grey iron GG 22/GG 25",
  plastic: "plastic",
};

/** The pressure at which ATLANTA tabulates its speeds. */
const DEFAULT_PRESSURE: Megapascals = 5;

type Curve = readonly (readonly [MetresPerMinute, Megapascals])[];

function curveOf(rows: Row[], column: string): Curve {
  return rows.map(({ values }) => [Math.round(60 * Number(values["Sliding speed"])), Number(values[column])]);
}

/** Kammerer's permissible pressure against sliding speed. For plastic it gives a single point. */
const pressureCurves = once((): Record<RatedMaterial, Curve> => {
  const { rows: pressures } = readDataFile(surfacePressure);
  const bronzeOrSteel = curveOf(pressures, "Bronze or steel");
  return {
    Rg7: bronzeOrSteel,
    CuSn12: bronzeOrSteel,
    CuAl: bronzeOrSteel,
    steel: bronzeOrSteel,
    "stainless steel": bronzeOrSteel,
    "grey iron": curveOf(pressures, "Cast iron"),
    "cast steel": curveOf(pressures, "Cast steel"),
    plastic: curveOf([rowNamed(readDataFile(pressureByMaterial), "plastic PA") as Row], "Permissible pressure"),
  };
});

const PV_TABLE = readDataFile(pvLimits);

/** v = n · d2 · π / 1000 */
export function slidingSpeed(speed: Rpm, pitchDiameter: Millimetres): MetresPerMinute {
  return (speed * pitchDiameter * Math.PI) / 1000;
}

/** Permissible pressure times sliding speed, N/mm² · m/min. PTS, table 1; ATLANTA agrees for both bronzes. */
export function findPvLimit(material: NutMaterial): number | undefined {
  const row = rowNamed(PV_TABLE, PV_ROW[ratedAs(material)]);
  return row && numberIn(row, "pv limit");
}

function pvLimit(material: NutMaterial): number {
  // Brass wears faster than any bronze, and a bare figure has no room to say that it is borrowed.
  const limit = material !== "brass" && findPvLimit(material);
  if (limit) return limit;
  throw new LookupError(
    message("slidingSpeed.noPvLimit", { material: term(material), rated: oneOf(Object.keys(PV_ROW).map(term)) }),
  );
}

/** n = 1000 · (pv / p) / (π · d2). ATLANTA, p. H-8. */
export function maxSpeedForWear(pitchDiameter: Millimetres, material: NutMaterial, pressure = DEFAULT_PRESSURE): Rpm {
  return pvLimit(material) / pressure / slidingSpeed(1, pitchDiameter);
}

/** Where Kammerer's table ends. */
export function highestSlidingSpeed(material: NutMaterial): MetresPerMinute {
  const curve = pressureCurves()[ratedAs(material)];
  return curve[curve.length - 1][0];
}

/** Below the table's first speed its first pressure holds, which is cautious. Above the last there is no value. */
export function permissiblePressure(material: NutMaterial, speed: MetresPerMinute): Megapascals {
  const curve = pressureCurves()[ratedAs(material)];
  const pressure = interpolate(curve, Math.max(speed, curve[0][0]));
  if (pressure !== undefined) return pressure;
  throw new LookupError(
    message("slidingSpeed.beyondKammerer", {
      speed: quantity(speed, "m/min"),
      end: quantity(highestSlidingSpeed(material), "m/min"),
      material: term(material),
    }),
  );
}
