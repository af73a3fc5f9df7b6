import { lazyTable } from "../../lazy";
import { partsTable } from "../../parts-table";
import type { Column, Misprint, Row, Table } from "../../table";
import { listedJacks, type ListedJack } from "./offer";
import { PRINTED } from "./printed";

const COLUMNS: Column[] = [
  { name: "Model", type: "text" },
  { name: "Screw", type: "text" },
  { name: "Ratio code", type: "text" },
  { name: "Ratio", type: "number" },
  { name: "Travel per turn", type: "number", unit: "mm" },
  { name: "Capacity", type: "number", unit: "N" },
  { name: "Max input speed", type: "number", unit: "min⁻¹" },
  { name: "Max duty cycle", type: "number" },
  { name: "Least brake torque", type: "number", unit: "N·m" },
  { name: "Mass without screw", type: "number", unit: "kg" },
  { name: "Strongest nut", type: "text" },
];

/** Where the catalog's pages disagree on what there is. */
const MISPRINTS: Misprint[] = [
  {
    where: "MA 5 Mod.B",
    column: "Screw",
    printed: "16x16",
    used: null,
    reason: "Only the overview lists it, and the catalog gives no efficiency for it.",
  },
  {
    where: "MA 10 Mod.B, SJ 10, HS 10",
    column: "Screw",
    printed: "25x6",
    used: null,
    reason: "Only the matrix lists it, and the catalog rates no nut for it.",
  },
  {
    where: "HS 25",
    column: "Screw",
    printed: "32x5",
    used: "32x5",
    reason: "The matrix lists it and the overview does not.",
  },
  {
    where: "MA 200 Mod.B",
    column: "Screw",
    printed: "four dots",
    used: "80x10, 80x16, 80x20",
    reason: "The overview gives these three, and the drawing no other diameter.",
  },
  {
    where: "SJ 250",
    column: "Max power",
    printed: null,
    used: "that of SJ 200",
    reason: "Both have the same centre distance, ratios and efficiencies.",
  },
  {
    where: "MA 350 Mod.A",
    column: "Max power",
    printed: null,
    used: "that of Mod.B",
    reason: "Both have the same gear.",
  },
  {
    where: "Text of section 3.5",
    column: "Max power",
    printed: "Nm",
    used: "kW",
    reason: "The tables below it say kW.",
  },
  {
    where: "Text of section 1.4",
    column: "SJ ratios",
    printed: "up to 36 : 1",
    used: "up to 32 : 1",
    reason: "No SJ gear in section 3.6 is slower than 32 : 1.",
  },
];

function rowOf({ jack, figures, gear }: ListedJack): Row {
  return {
    values: {
      Part: `Servomech ${jack.id}`,
      Family: jack.series,
      Size: `${jack.series} ${jack.size}`,
      "Nominal diameter": jack.diameter,
      Lead: jack.lead,
      Model: jack.model,
      Screw: jack.screwSize,
      "Ratio code": jack.ratioCode,
      Ratio: jack.ratio,
      "Travel per turn": jack.lead / jack.ratio,
      Capacity: jack.capacity,
      "Max input speed": jack.maxInputSpeed,
      "Max duty cycle": jack.maxDutyCycle,
      "Least brake torque": figures.leastBrakeTorque,
      "Mass without screw": gear.values.Mass,
      "Strongest nut": jack.nut.id,
    },
    notes: [...jack.notes],
  };
}

const jacks = lazyTable(
  {
    name: "Servomech jacks",
    title: "Ball-screw jacks: every combination of gear, screw and ratio",
    maker: "Servomech",
    source: "Servomech ball screw jack catalog, sections 1.4, 2.2, 3.4 and 3.6",
  },
  () => ({ columns: COLUMNS, rows: listedJacks().map(rowOf), misprints: MISPRINTS }),
);

export const servomechJackTables: Table[] = [
  partsTable(jacks, "jack", () => ({ values: {} })),
  ...Object.values(PRINTED),
];
