import { misprintsIn } from "../../src/catalog/notes";
import {
  iecFlangeTables,
  servomechFittingTables,
  servomotorFlangeTable,
} from "../../src/catalog/servomech/fittings/tables";
import { allJacks, findJack } from "../../src/jack/jacks";
import { buildOf, servoFlanges } from "../../src/jack/motor-flanges";

const rowsOf = (name) => servomechFittingTables.find((table) => table.name === `Servomech ${name}`).rows;
const valuesOf = (name) => rowsOf(name).map(({ values }) => values);
const isFlagged = (row, column) => misprintsIn(row).some((one) => one.column === column);
const gearOf = ({ series, size }) => `${series} ${size}${series === "HS" ? "" : " BS"}`;
const BUILDS = Object.keys(iecFlangeTables);

test("row counts", () => {
  expect(servomechFittingTables.map(({ rows }) => rows.length)).toEqual([8, 8, 10, 6, 8, 24, 12, 12, 13, 11, 8]);
});

test("every jack has dimensions and a lubricant", () => {
  const has = (table, jack) => valuesOf(table).some(({ Jack }) => Jack === gearOf(jack));
  expect(
    allJacks().filter(
      (jack) => !has(`${buildOf(jack)} dimensions`, jack) || !has(`Mod.${jack.model} lubricants`, jack),
    ),
  ).toEqual([]);
});

/** DIN 6885-1: the largest shaft for each key section. */
const KEYS = {
  10: "3x3",
  12: "4x4",
  17: "5x5",
  22: "6x6",
  30: "8x7",
  38: "10x8",
  44: "12x8",
  50: "14x9",
  58: "16x10",
  65: "18x11",
  75: "20x12",
};

test.each([
  ...["MA Mod.A", "MA Mod.B", "SJ"].map((build) => [build, "Diameter d", "Length l", "Key q"]),
  ["HS", "Diameter D1", "L1", "Key k1"],
  ["HS", "Diameter D2", "L2", "Key k2"],
])("%s: %s has the key of DIN 6885, no longer than its shaft", (build, diameter, length, key) => {
  for (const row of valuesOf(`${build} dimensions`)) {
    const [width, height, keyLength] = row[key].split(/[x×]/);
    expect(`${width}x${height}`).toBe(Object.entries(KEYS).find(([largest]) => row[diameter] <= Number(largest))[1]);
    expect(Number(keyLength)).toBeLessThanOrEqual(row[length]);
  }
});

test.each(["MA Mod.A", "MA Mod.B", "SJ"])("%s: housings grow with size and hold their hole patterns", (build) => {
  const rows = valuesOf(`${build} dimensions`);
  for (const column of ["A", "B", "C", "Centre distance I", "L"]) {
    const sound = rowsOf(`${build} dimensions`).filter((row) => !isFlagged(row, column));
    const figures = sound.map(({ values }) => values[column]);
    expect(figures).toEqual([...figures].sort((a, b) => a - b));
  }
  expect(rows.filter((row) => row.E >= row.C || row.F >= row.B)).toEqual([]);
});

test("the two MA models share a housing and a filling, but for what is flagged", () => {
  const shared = ["A", "B", "C", "E", "F", "G", "Centre distance I", "L", "Diameter O", "S", "U", "Diameter d"];
  for (const [a, b, columns] of [
    ["MA Mod.A dimensions", "MA Mod.B dimensions", shared],
    ["Mod.A lubricants", "Mod.B lubricants", ["Gear lubricant", "Gear grease", "Gear oil"]],
  ]) {
    for (const row of rowsOf(a)) {
      // MA 100 exists as Mod.A only, in the housing of MA 150.
      const twin = valuesOf(b).find(({ Jack }) => Jack === row.values.Jack.replace("100", "150"));
      expect(columns.filter((column) => (row.values[column] !== twin[column]) !== isFlagged(row, column))).toEqual([]);
    }
  }
});

test.each(["Gear grease", "Gear oil"])("%s rises with size, but for what is flagged", (column) => {
  for (const series of ["MA", "SJ", "HS"]) {
    const rows = rowsOf("Mod.B lubricants").filter(({ values }) => values.Jack.startsWith(series) && values[column]);
    const falls = (row, index) => index > 0 && row.values[column] < rows[index - 1].values[column];
    expect(rows.filter((row, index) => falls(row, index) !== isFlagged(row, column))).toEqual([]);
  }
});

test.each(BUILDS)("%s: a servomotor is listed for just the jacks that take its IEC interface", (build) => {
  const { rows, columns } = iecFlangeTables[build];
  for (const { values: motor } of servomotorFlangeTable.rows) {
    const flange = rows.find(({ values }) => `${values.Frame} ${values.Form}` === motor["IEC interface"]);
    const takers = columns.slice(2).filter(({ name }) => flange?.values[name]);
    expect(takers.map(({ name }) => name).join(", ")).toBe(motor[build] ?? "");
  }
});

test("servoFlanges tells the two BM 63 apart, and is empty for a large jack", () => {
  expect(servoFlanges(findJack("MA 25 BS 32x10 Mod.A RV")).slice(0, 2)).toEqual([
    { motorSize: "BM 63", motor: "BM 63 L", version: "Vers.3", code: "71 B14" },
    { motorSize: "BM 82", motor: "BM 82 S", version: "Vers.5", code: "80 B14" },
  ]);
  expect(servoFlanges(findJack("MA 200 BS 80x10 Mod.A RV"))).toEqual([]);
});
