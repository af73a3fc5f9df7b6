import { kammererTrapezoidalTables as tables } from "../../src/catalog/kammerer/trapezoidal/tables";
import { notesCell } from "../../src/catalog/notes";

const rowsOf = (prefix) =>
  tables
    .filter(({ name }) => name.startsWith(`Kammerer ${prefix}`))
    .flatMap(({ rows }) => rows.map((row) => ({ ...row.values, notes: notesCell(row) })));
const part = (id) => rowsOf("").find((row) => row.Part === `Kammerer ${id}`);
const nuts = [...rowsOf("round nuts"), ...rowsOf("flange nuts")];
const idsOf = (rows) => rows.map((row) => row.Part);

test("row counts", () => {
  expect(Object.fromEntries(tables.map(({ name, rows }) => [name.replace("Kammerer ", ""), rows.length]))).toEqual({
    "whirled trapezoidal screws": 35,
    "rolled trapezoidal screws": 22,
    "round nuts short": 23,
    "round nuts long": 23,
    "flange nuts": 46,
    "surface pressure": 29,
    "pressure by material": 4,
    friction: 4,
  });
});

describe("screws", () => {
  // Whirled roots are d3 of DIN 103; rolled ones are 0.15 P less.
  test.each([
    ["whirled screw Tr 8x1.5", 6.2],
    ["whirled screw Tr 24x5", 18.5],
    ["whirled screw Tr 160x16", 142],
    ["rolled screw Tr 24x5", 17.75],
    ["rolled screw Tr 60x9", 48.65],
  ])("%s has a root of %d mm, and says that it is derived", (id, root) => {
    expect(part(id)).toMatchObject({ "Root diameter": root, Length: null, notes: expect.stringContaining("DIN 103") });
  });

  test("every rolled size is also whirled", () => {
    expect(idsOf(rowsOf("rolled").filter(({ Size }) => !part(`whirled screw ${Size}`)))).toEqual([]);
  });

  test("all come in both hands but the largest rolled one", () => {
    const oneHanded = [...rowsOf("whirled"), ...rowsOf("rolled")].filter(({ Hand }) => Hand !== "both");
    expect(oneHanded).toMatchObject([{ Part: "Kammerer rolled screw Tr 60x9", Hand: "right" }]);
  });
});

describe("nuts", () => {
  test("are 1.5 diameters long when short, and 2 when long", () => {
    const expected = nuts.map((nut) => nut["Nominal diameter"] * (nut.Family.endsWith("short") ? 1.5 : 2));
    expect(nuts.map((nut) => nut["Nut length"])).toEqual(expected);
  });

  test("come in the same sizes in every family, and in the same diameters short or long", () => {
    const column = (family, name) => nuts.filter((nut) => nut.Family === family).map((nut) => nut[name]);
    for (const shape of ["round nut", "flange nut"]) {
      const diameters = column(`${shape} short`, "Nut diameter");
      expect(diameters).toEqual([...diameters].sort((a, b) => a - b));
      expect(column(`${shape} long`, "Nut diameter")).toEqual(diameters);
      expect(column(`${shape} short`, "Size")).toEqual(column("round nut long", "Size"));
    }
  });

  test("have a wall around the thread, and holes that lie within the flange", () => {
    expect(idsOf(nuts.filter((nut) => nut["Nut diameter"] <= nut["Nominal diameter"] + nut.Lead))).toEqual([]);
    for (const nut of rowsOf("flange nuts")) {
      expect(nut["Bolt circle D4"] - nut["Hole D5"]).toBeGreaterThan(nut["Nut diameter"]);
      expect(nut["Bolt circle D4"] + nut["Hole D5"]).toBeLessThan(nut["Flange diameter D6"]);
      expect(nut.L1 + nut.L7).toBeLessThanOrEqual(nut["Nut length"]);
    }
  });

  test.each(nuts)("$Part takes the root of its thinnest screw, or says that none is listed", (nut) => {
    const screw = part(`rolled screw ${nut.Size}`) ?? part(`whirled screw ${nut.Size}`);
    expect(nut.notes.includes("lists no")).toBe(!screw);
    // Only Tr 48x8 has no screw; DIN 103 gives it 39 mm.
    expect(nut).toMatchObject({ "Root diameter": screw?.["Root diameter"] ?? 39, Hand: "both", "Nut material": null });
  });
});

describe("pressure and friction", () => {
  test.each([
    ["Bronze or steel", 20],
    ["Cast iron", 6],
    ["Cast steel", 10],
  ])("%s falls in a line from %d N/mm² at rest to nothing at 3 m/s, to the printed digit", (column, atRest) => {
    rowsOf("surface pressure").forEach((row, index) => {
      expect(row["Sliding speed"]).toBeCloseTo((index + 1) / 10);
      expect(Math.abs(row[column] - atRest * (1 - row["Sliding speed"] / 3))).toBeLessThan(0.1);
    });
  });

  test("the guide values for metals lie on that line", () => {
    const metals = rowsOf("pressure by material").filter((row) => !row["Nut made of"].startsWith("plastic"));
    const onLine = metals.map((metal) =>
      rowsOf("surface pressure").find((row) => row["Sliding speed"] === metal["Sliding speed"]),
    );
    expect(onLine.map((row) => row["Bronze or steel"])).toEqual([10, 10, 10]);
    expect(metals.map((metal) => metal["Permissible pressure"])).toEqual([10, 10, 10]);
  });

  test.each(rowsOf("friction"))("lubrication lowers friction (%#)", (row) => {
    expect(row.Lubricated).toBeLessThan(row.Dry);
  });
});
