import { atlantaTables } from "../../src/catalog/atlanta/tables";
import { ptsTables } from "../../src/catalog/pts/tables";
import { area, tensileLoad } from "../../src/shaft/section";
import { helixEfficiency, leadAngle } from "../../src/thread/helix";
import { loadAtPressure } from "../../src/trapezoidal/pressure";
import { toDegrees } from "../../src/units";
import {
  DENSITY,
  OUTLINE_MASS_TOLERANCE,
  SCREW_MASS_TOLERANCE,
  degreesOf,
  off,
  ring,
  rowsOf,
  threadOf,
  unexplained,
} from "./atlanta-pts-audit";

const rows = (name) => rowsOf(atlantaTables, `ATLANTA ${name}`);
const outliers = (name, column, fails) => unexplained(atlantaTables, `ATLANTA ${name}`, column, fails);
const parts = atlantaTables.flatMap((table) => table.rows.map(({ values }) => values)).filter(({ Part }) => Part);
const part = (code) => parts.find(({ Part }) => Part === `ATLANTA ${code}`);
const codeGroups = (row) => row["Order code"].split(" ").map(Number);
const SCREWS = ["trapezoidal screws", "stainless screws"];

test("each order code is a part", () => {
  expect(Object.fromEntries(atlantaTables.map((table) => [table.name, table.rows.length]))).toEqual({
    "ATLANTA trapezoidal screws": 31 + 25,
    "ATLANTA stainless screws": 19,
    "ATLANTA flange nuts": 12 + 9,
    "ATLANTA heavy-duty nuts": 6,
    "ATLANTA round nuts": 11 + 10 + 12 + 11,
    "ATLANTA hexagon nuts": 12 + 11,
    "ATLANTA selection": 12,
    "ATLANTA ball screws": 14,
    "ATLANTA ball nuts": 14,
    "ATLANTA fixing flanges": 6,
    "ATLANTA bearing flanges": 6,
  });
});

test("order codes spell the diameter, the hand and a screw's length", () => {
  for (const row of parts.filter(({ Type }) => Type !== "flange")) {
    const [series, diameter, last] = codeGroups(row);
    expect(row).toMatchObject({ "Nominal diameter": diameter, Hand: [86, 88].includes(series) ? "left" : "right" });
    expect(row.Size.replace("Tr ", "")).toBe(`${diameter}x${row.Lead}`);
    expect(row.Length).toBe(row.Type.endsWith("screw") ? last * 10 : undefined);
  }
});

test("the parts of the worked examples are as described there", () => {
  expect(part("85 30 100")).toMatchObject({ Size: "Tr 30x6", Length: 1000, Material: "carbon steel" });
  expect(part("87 30 005")).toMatchObject({ Size: "Tr 30x6", Family: "flange nut", "Nut material": null });
  expect(part("84 32 332")).toMatchObject({ Size: "32x5", Ca: 24000, "Root diameter": 28.9, Family: "form B" });
});

describe("trapezoidal screws", () => {
  test.each(SCREWS)("%s lie within DIN 103 and weigh what their blanks do", (name) => {
    for (const row of rows(name)) {
      const { rootDiameter, pitchDiameter, pitch, diameter } = threadOf(row);
      expect(row["Maximum root diameter d3"]).toBe(rootDiameter);
      const descending = [
        diameter,
        row["Minimum outer diameter"],
        pitchDiameter,
        row["Maximum pitch diameter d2"],
        row["Minimum pitch diameter d2"],
        pitchDiameter - pitch / 8,
        rootDiameter,
        row["Root diameter"],
        rootDiameter - pitch / 4,
      ];
      expect(descending).toEqual([...descending].sort((a, b) => b - a));
    }
    const blank = (row) => area(threadOf(row).pitchDiameter) * row.Length * DENSITY.steel;
    expect(outliers(name, "Mass", (row) => off(row.Mass, blank(row), SCREW_MASS_TOLERANCE))).toEqual([]);
  });

  test("nuts and stainless screws have the root of the C15 screw", () => {
    for (const row of parts.filter(({ Type }) => Type.startsWith("trapezoidal"))) {
      expect(row["Root diameter"]).toBe(
        rows("trapezoidal screws").find(({ Size }) => Size === row.Size)["Root diameter"],
      );
    }
  });

  test("the smallest pitch diameter in tolerance 7e is that of PTS", () => {
    for (const row of rows("trapezoidal screws")) {
      const sister = rowsOf(ptsTables, "PTS screws").find(({ Size }) => Size === row.Size);
      expect(Math.abs(row["Minimum pitch diameter d2"] - sister["Minimum pitch diameter d2"])).toBeLessThan(0.01);
    }
  });
});

describe("trapezoidal nuts", () => {
  const sleeve = (row) => ring(row["Nut diameter"], threadOf(row).pitchDiameter, row["Nut length"]);

  test.each(["flange nuts", "heavy-duty nuts"])("%s weigh what their outlines do, and their bolts fit", (name) => {
    const mass = (row) => (sleeve(row) + ring(row["Flange diameter D"], row["Nut diameter"], row.L1)) * DENSITY.Rg7;
    expect(outliers(name, "Mass", (row) => off(row.Mass, mass(row), OUTLINE_MASS_TOLERANCE))).toEqual([]);
    for (const row of rows(name)) {
      expect(row["Bolt circle"] - row["Bolt hole d1"]).toBeGreaterThan(row["Nut diameter"]);
      expect(row["Bolt circle"] + row["Bolt hole d1"]).toBeLessThan(row["Flange diameter D"]);
      expect(row.d3).toBeCloseTo(row["Nut diameter"] - 0.2);
    }
  });

  test("only right-hand flange nuts have a lubrication port", () => {
    expect(part("87 20 004")["Lubrication port d4"]).toBe("6");
    expect(part("88 20 000")["Lubrication port d4"]).toBeNull();
  });

  test("round nuts are two diameters long and weigh what their material does", () => {
    const fails = (row) => off(row.Mass, sleeve(row) * DENSITY[row["Nut material"]], OUTLINE_MASS_TOLERANCE);
    expect(outliers("round nuts", "Rg7 mass", fails)).toEqual([]);
    for (const row of rows("round nuts")) {
      expect(row["Nut length"]).toBe(2 * row["Nominal diameter"]);
      expect(row["Nut material"]).toBe({ 233: "grey iron", 237: "Rg7" }[codeGroups(row)[2]]);
    }
  });

  test("hexagon nuts are 1.5 diameters long and weigh what their outlines do", () => {
    const section = (row) => (Math.sqrt(3) / 2) * row["Width across flats"] ** 2 - area(threadOf(row).pitchDiameter);
    const fails = (row) => off(row.Mass, section(row) * row["Nut length"] * DENSITY.steel, OUTLINE_MASS_TOLERANCE);
    expect(outliers("hexagon nuts", "Mass", fails)).toEqual([]);
    for (const row of rows("hexagon nuts")) expect(row["Nut length"]).toBe(1.5 * row["Nominal diameter"]);
  });
});

test.each(rows("selection"))("the selection table follows its footnotes for $Size", (row) => {
  const { pitchDiameter, lead } = threadOf(row);
  const angle = leadAngle(pitchDiameter, lead);
  const efficiency = helixEfficiency(angle, Math.atan(0.1));
  const load = (pressure) => loadAtPressure(pressure, 8 * lead, pitchDiameter);
  const speed = 60_000 / (Math.PI * pitchDiameter);
  const expected = {
    Efficiency: efficiency,
    "Moving load Rg7": load(5),
    "Torque at Rg7 load": (load(5) * lead) / (2000 * Math.PI * efficiency),
    "Moving load CuSn12": load(10),
    "Static load": load(30),
    "Tensile load": tensileLoad(rows("trapezoidal screws").find(({ Size }) => Size === row.Size)["Root diameter"], 120),
    "Max speed": speed,
    "Max feed per minute": (speed * lead) / 1000,
    "Max feed per second": (speed * lead) / 60,
  };
  // The table rounds to two digits, and its torques come from rounded efficiencies.
  const rounding = (value) => 0.05 * 10 ** Math.floor(Math.log10(value)) + 0.005 * value;
  expect(Object.entries(expected).filter(([name, value]) => !(Math.abs(row[name] - value) <= rounding(value)))).toEqual(
    [],
  );
  expect(Math.abs(degreesOf(row["Lead angle"]) - toDegrees(angle))).toBeLessThan(1 / 60);
});

describe("ball screws and nuts", () => {
  test("one lead has one groove depth, and screws weigh what their mean diameter does", () => {
    for (const row of [...rows("ball screws"), ...rows("ball nuts")]) {
      expect(row["Nominal diameter"] - row["Root diameter"]).toBeCloseTo({ 5: 3.1, 10: 5.9 }[row.Lead]);
    }
    const bar = (row) => area((row["Nominal diameter"] + row["Root diameter"]) / 2) * row.Length * DENSITY.steel;
    expect(outliers("ball screws", "Mass", (row) => off(row.Mass, bar(row), SCREW_MASS_TOLERANCE))).toEqual([]);
  });

  test("both forms of a size have the same ratings, which rise with size", () => {
    const form = (letter) =>
      rows("ball nuts")
        .filter(({ Form }) => Form === letter)
        .map(({ Size, Turns, Ca, C0a }) => ({ Size, Turns, Ca, C0a }));
    expect(form("A")).toEqual(form("B"));
    form("A")
      .slice(1)
      .forEach((nut, index) => {
        expect(nut.Ca).toBeGreaterThan(form("A")[index].Ca);
        expect(nut.C0a).toBeGreaterThan(form("A")[index].C0a);
      });
  });

  test("the static rating goes with turns, diameter and ball size, as in ISO 3408-5", () => {
    const specific = (row) =>
      row.C0a / (row.Turns * row["Nominal diameter"] * (row["Nominal diameter"] - row["Root diameter"]));
    const mean = rows("ball nuts").reduce((sum, row) => sum + specific(row), 0) / rows("ball nuts").length;
    expect(outliers("ball nuts", "C0a", (row) => off(specific(row), mean, 0.15))).toEqual([]);
  });

  test("nuts weigh what their outlines do, so the shifted header is read rightly", () => {
    const body = (row) => ring(row["Nut diameter"], row["Nominal diameter"], row["Nut length"]);
    const flange = (row) => (row.Form === "B" ? ring(row["Flange diameter D2"], row["Nut diameter"], row.L2) : 0);
    const fails = (row) => off(row.Mass, (body(row) + flange(row)) * DENSITY.steel, OUTLINE_MASS_TOLERANCE);
    expect(outliers("ball nuts", "Mass", fails)).toEqual([]);
    for (const row of rows("ball nuts")) expect(row["Nut length"]).toBeGreaterThan(row.Turns * row.Lead);
  });
});

describe("flanges", () => {
  test.each(["fixing flanges", "bearing flanges"])("%s weigh what their outlines do", (name) => {
    const volume = (row) => area(row["Flange diameter D1"]) * row.L2 + area(row.D2) * (row.L1 - row.L2);
    expect(outliers(name, "Mass", (row) => off(row.Mass, volume(row) * DENSITY.steel, OUTLINE_MASS_TOLERANCE))).toEqual(
      [],
    );
  });

  test("bearing seats have the ISO 15 dimensions of their bearings", () => {
    const seats = rows("bearing flanges").map((row) =>
      [row.Bearing, row["Bearing bore d1"], row["Bearing seat d2"]].join("/"),
    );
    expect(seats).toEqual(["608/8/22", "61 901/12/24", "6 002/15/32", "61 904/20/37", "6 005/25/47", "6 009/45/75"]);
  });
});
