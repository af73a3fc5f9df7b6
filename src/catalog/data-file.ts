import { withoutNoise } from "../rounding";
import { derivedTable, lazyTable } from "./lazy";
import { noteOn } from "./notes";
import type { Column, Entry, Misprint, Row, Table } from "./table";

/** One printed table as a JSON file. Its rows hold what the page holds, misprints included, in the page's units. */
export interface DataFile {
  name: string;
  title: string;
  maker: string;
  source: string;
  columns: { name: string; type: string; unit?: string }[];
  rows: Entry[][];
  misprints?: {
    /** Printed cells that pick the row or rows, by column name */
    where: Record<string, Entry | undefined>;
    column: string;
    printed: Entry;
    /** Left out where the figure is only flagged */
    used?: Entry;
    reason: string;
  }[];
}

/** m/s², which defines the kilogram-force */
const STANDARD_GRAVITY = 9.80665;

/** Printed units that are not the engine's. */
const CONVERSIONS: Record<string, { unit: string; factor: number }> = {
  kN: { unit: "N", factor: 1000 },
  kgf: { unit: "N", factor: STANDARD_GRAVITY },
  "kgf/µm": { unit: "N/µm", factor: STANDARD_GRAVITY },
  // Printed as newtons, but ten times the figure in kgf.
  "10·kgf": { unit: "N", factor: STANDARD_GRAVITY / 10 },
  "10·kgf/µm": { unit: "N/µm", factor: STANDARD_GRAVITY / 10 },
  "kg·cm²": { unit: "kg·m²", factor: 1e-4 },
};

function correct(file: Omit<DataFile, "maker">, rows: Row[]): Misprint[] {
  // All rows are picked before any is corrected, since `where` quotes the page.
  const listed = (file.misprints ?? []).map(({ where, column, printed, used = printed, reason }) => {
    const cells = Object.entries(where).filter(([, entry]) => entry !== undefined);
    const picked = rows.filter(
      ({ values }) => values[column] === printed && cells.every(([name, entry]) => values[name] === entry),
    );
    const place = cells.map(([name, entry], index) =>
      index === 0 && typeof entry === "string" ? entry : `${name} ${entry}`,
    );
    const misprint = { where: place.join(", "), column, printed, used, reason };
    if (picked.length === 0) throw new Error(`${file.name} has no ${column} ${printed} at ${misprint.where}`);
    return { picked, misprint };
  });
  for (const { picked, misprint } of listed) {
    for (const row of picked) {
      row.values[misprint.column] = misprint.used;
      row.notes.push(noteOn(misprint));
    }
  }
  return listed.map(({ misprint }) => misprint);
}

function convert(column: Column, rows: Row[]): Column {
  const conversion = CONVERSIONS[column.unit ?? ""];
  if (!conversion) return column;
  for (const { values } of rows) {
    const entry = values[column.name];
    if (typeof entry === "number") values[column.name] = withoutNoise(entry * conversion.factor);
  }
  return { ...column, unit: conversion.unit };
}

/** The table with its misprints corrected and noted, in the engine's units. */
export function readDataFile(file: DataFile): Table {
  return readTableOf(file.maker, file);
}

/** The same for one of the tables in a maker's file. */
export function readTableOf(maker: string, file: Omit<DataFile, "maker">): Table {
  const { name, title, source } = file;
  return lazyTable({ name, title, maker, source }, () => {
    // Copies of one object share its layout, which is far quicker than building each key by key.
    const blank: Row["values"] = Object.fromEntries(file.columns.map((column) => [column.name, null]));
    const rows = file.rows.map((cells): Row => {
      const values = { ...blank };
      file.columns.forEach((column, index) => (values[column.name] = cells[index]));
      return { values, notes: [] };
    });
    const misprints = correct(file, rows);
    const columns = (file.columns as Column[]).map((column) => convert(column, rows));
    return { columns, rows, misprints };
  });
}

/** For a misprint of the whole table or of the text around it, which no single row should carry as a note. */
export function withMisprint(table: Table, misprint: Misprint): Table {
  return derivedTable(table, () => ({ misprints: [...table.misprints, misprint] }));
}
