import { KIND_OF } from "../../functions/cells/spectrum/roles";
import type { Figures } from "../../functions/cells/spectrum/rows";
import { feedAtSpeed } from "../../src/shaft/drive";
import type { Spectrum } from "../../src/spectrum/spectrum";
import type { FigureCollector, FigureColumn } from "./collect";

export type SpectrumTable = (string | number | null)[][];

/** Takes off the dust that a change of unit leaves. */
function tidy(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}

function keptColumn({ role, unit, factor, entries }: FigureColumn): SpectrumTable[number] {
  const isFractions = role === "share" && entries.reduce<number>((sum, entry) => sum + (entry ?? 0), 0) < 2;
  const shown = role === "share" ? "%" : (unit?.replace(/^[[(]|[\])]$/g, "") ?? KIND_OF[role].unit);
  return [
    `${role[0].toUpperCase()}${role.slice(1)} [${shown}]`,
    ...entries.map((entry) => (entry === null ? null : tidy(isFractions ? 100 * entry : entry / factor))),
  ];
}

/** A time or a travel that was found to run on says so in its heading. */
function settledRole({ role, entries }: FigureColumn, { fields }: Figures): FigureColumn["role"] {
  if (entries === fields.timestamp) return "timestamp";
  return entries === fields.position ? "position" : role;
}

/** The file's rows in the file's units, as numbers under plain headings. */
export function keptTable({ columns, names: byRow, figures }: FigureCollector): SpectrumTable {
  const names = figures.rowNumbers.map((row) => byRow.get(row) ?? null);
  const kept = columns.map((column) => keptColumn({ ...column, role: settledRole(column, figures) }));
  if (names.some((name) => name !== null)) kept.unshift(["Phase", ...names]);
  else if (figures.lastIsNamed) kept.unshift(["Phase", ...names.map((_, index) => `Phase ${index + 1}`)]);
  return Array.from({ length: figures.rowNumbers.length + 1 }, (_, row) => kept.map((column) => column[row]));
}

/** Enough digits for a mean to keep six. Peaks are written in full, so that none is rounded down. */
const DIGITS = 7;

/** `inSeconds` is false where the source gave shares or travel, and so only the ratios between its times. */
export function reducedTable({ phases, motion, lead }: Spectrum, inSeconds: boolean): SpectrumTable {
  const total = phases.reduce((sum, { time }) => sum + time, 0);
  const speedHeadings = {
    speed: ["Speed [min⁻¹]", "Peak speed [min⁻¹]"],
    feed: ["Feed [mm/s]", "Peak feed [mm/s]"],
    uniform: [],
  }[motion];
  const header = ["Phase", "Force [N]", ...speedHeadings, ...(lead ? ["Feed [mm/s]"] : [])];
  const rows = phases.map(({ force, speed, topSpeed, direction, time }, index) => [
    `Level ${index + 1}`,
    tidy(force),
    ...(motion === "uniform" ? [] : [tidy(direction * speed, DIGITS), tidy(direction * topSpeed)]),
    ...(lead ? [tidy(feedAtSpeed(direction * speed, lead), DIGITS)] : []),
    tidy(inSeconds ? time : (100 * time) / total, DIGITS),
  ]);
  return [[...header, inSeconds ? "Duration [s]" : "Share [%]"], ...rows];
}
