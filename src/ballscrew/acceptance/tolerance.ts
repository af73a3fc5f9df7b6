import { ISO_TABLES } from "../../catalog/kammerer/iso/tables";
import { numberIn, type Row } from "../../catalog/table";
import { LookupError } from "../../errors";
import { joined, message } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import { withoutNoise } from "../../rounding";
import type { Millimetres, NewtonMetres } from "../../units";
import { bandOf, limitIn, onlyRow, type ToleranceClass } from "./tolerance-table";

export { TOLERANCE_CLASSES, type ToleranceClass } from "./tolerance-table";

/** P for positioning, T for transport. */
export type ScrewType = "P" | "T";

/** Classes 7 and 10 exist for transport screws alone. */
export function isTransport(toleranceClass: ToleranceClass, type: ScrewType): boolean {
  return type === "T" || toleranceClass >= 7;
}

/** ±e_p in µm: table E1.1, or for a transport screw E1.2, e_p = l_u/300 · v_300p. */
export function meanTravelTolerance(
  toleranceClass: ToleranceClass,
  usefulTravel: Millimetres,
  type: ScrewType,
): number {
  if (isTransport(toleranceClass, type)) return (usefulTravel * v300Tolerance(toleranceClass)) / 300;
  return limitIn(bandOf("E1.1", usefulTravel), toleranceClass);
}

/** v_up in µm, table E2. */
export function travelVariationTolerance(toleranceClass: ToleranceClass, usefulTravel: Millimetres): number {
  return limitIn(bandOf("E2", usefulTravel), toleranceClass);
}

/** v_300p in µm, table E3. */
export function v300Tolerance(toleranceClass: ToleranceClass): number {
  return limitIn(onlyRow("E3"), toleranceClass);
}

/** v_2πp in µm, table E4. */
export function v2piTolerance(toleranceClass: ToleranceClass): number {
  return limitIn(onlyRow("E4"), toleranceClass);
}

/** Table A.2. A lead between two rows takes the smaller lead's, which asks for more measurements. */
export function leastMeasurementsPer300(toleranceClass: ToleranceClass, lead: Millimetres): number {
  const { rows } = ISO_TABLES["A.2"];
  const leadOf = (row: Row): number => numberIn(row, "Lead") ?? 0;
  const [least, most] = [leadOf(rows[0]), leadOf(rows[rows.length - 1])];
  const exact = withoutNoise(lead);
  const row = rows.filter((each) => leadOf(each) <= exact).pop();
  if (!row || exact > most)
    throw new LookupError(message("isoTolerance.leadOutside", { least, most, lead: quantity(lead, "mm") }));
  return limitIn(
    {
      table: "A.2",
      row,
      place: message("isoTolerance.place", { measure: message("isoTolerance.lead"), size: quantity(lead, "mm") }),
    },
    toleranceClass,
  );
}

/** The blocks of table E12, by their entries under "Useful travel". */
const BLOCKS = {
  "over 4000 mm": message("isoTolerance.longTravel"),
  "up to 40 diameters": message("isoTolerance.stoutTravel"),
  "40 to 60 diameters": message("isoTolerance.slenderTravel"),
};

function dragTorqueBlock(usefulTravel: Millimetres, diameter: Millimetres): keyof typeof BLOCKS {
  if (withoutNoise(usefulTravel) > 4000) return "over 4000 mm";
  const slenderness = withoutNoise(usefulTravel / diameter);
  if (slenderness <= 40) return "up to 40 diameters";
  if (slenderness <= 60) return "40 to 60 diameters";
  throw new LookupError(message("isoTolerance.tooSlender", { travel: quantity(usefulTravel, "mm"), slenderness }));
}

/** ±ΔT_pp in per cent of the nominal drag torque, table E12. */
export function dragTorqueTolerance(
  toleranceClass: ToleranceClass,
  nominalTorque: NewtonMetres,
  usefulTravel: Millimetres,
  diameter: Millimetres,
): number {
  const block = dragTorqueBlock(usefulTravel, diameter);
  const rows = ISO_TABLES.E12.rows.filter(({ values }) => values["Useful travel"] === block);
  const band = bandOf("E12", nominalTorque, rows);
  return limitIn({ ...band, place: joined([band.place, BLOCKS[block]], " ") }, toleranceClass);
}
