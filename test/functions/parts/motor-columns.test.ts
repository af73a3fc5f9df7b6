import { readCatalog } from "../../../functions/cells/parts/user-catalog";
import { isStepper } from "../../../src/catalog/own-motor";

const read = (heads, cells) =>
  readCatalog([
    ["Part", ...heads],
    ["S", ...cells],
  ]).find("S", ["motor"]);

describe("a stepper's data sheet", () => {
  test.each([
    ["Holding torque", 0.59],
    ["Holding Torque (N·cm)", 59],
    ["Holding torque Ncm", 59],
    ["Holding Torque (N.cm)", 59],
    ["Holding torque [oz-in]", 83.55],
    ["Holding torque (kg·cm)", 6.016],
    ["Haltemoment [mNm]", 590],
    ["Haltemoment", "59 Ncm"],
  ])("%s", (head, cell) => {
    const part = read([head, "Rotor inertia [g·cm²]"], [cell, 82]);
    expect(isStepper(part)).toBe(true);
    expect(part.values["Holding torque"]).toBeCloseTo(0.59, 3);
    expect(part.values["Rotor inertia"]).toBeCloseTo(8.2e-6, 10);
  });

  test.each([
    ["Step angle", 0.9],
    ["Step angle", "0.9°"],
    ["Step Angle (deg)", 0.9],
    ["Schrittwinkel [°]", "0,9"],
  ])("%s %s", (head, cell) => {
    expect(read(["Holding torque", head], [0.59, cell]).values["Step angle"]).toBeCloseTo(0.9, 9);
  });

  test.each(["Steps/rev", "Steps per revolution", "Schritte pro Umdrehung"])("%s", (head) => {
    expect(read(["Holding torque", head], [0.59, 400]).values["Steps per turn"]).toBe(400);
  });

  test("a servo's holding torque is its brake's", () => {
    expect(isStepper(read(["Type", "Rated torque", "Holding torque"], ["Servomotor", 1.27, 1.3]))).toBe(false);
  });

  test.each([
    [["Holding torque", "Rotor inertia [g·cm²]"], [59, 82], /too large/],
    [["Holding torque", "Rotor inertia"], [0.59, 0.082], /inertia/],
    [["Holding torque [N·cm]", "Torque at 300"], [59, 50], /far above/],
    [["Holding torque", "Torque at 1000 pps"], [0.59, 0.4], /step rate/],
    [["Holding torque", "Torque at 300"], [0.59, -0.4], /-0.4|−0.4/],
    [["Holding torque", "Torque at 300", "Torque at 5 rev/s"], [0.59, 0.4, 0.5], /Torque at 300/],
    [["Holding torque", "Step angle", "Steps per turn"], [0.59, 1.8, 3200], /full steps/],
  ])("refuses %j %j", (heads, cells, cause) => {
    expect(() => read(heads, cells)).toThrow(cause);
  });
});

describe("a torque curve", () => {
  test.each([
    ["Torque at 1200", 0.35],
    ["Torque at 1200 rpm [N·cm]", 35],
    ["Torque at 1200 [N·cm]", 35],
    ["Torque at 1,200 RPM (oz-in)", 49.56],
    ["Torque (Ncm) @ 1200rpm", 35],
    ["Torque@1200", "35 Ncm"],
    ["Torque 1200 rpm", 0.35],
    ["Pull-out torque at 20 rev/s in mNm", 350],
    ["Drehmoment bei 1200", 0.35],
    ["Drehmoment bei 1.200 min-1 [Ncm]", 35],
    ["M bei 1200 U/min", 0.35],
    ["Drehmoment bei 1200 1/min", 0.35],
    ["Torque at 1200 min⁻¹ [N·m]", 0.35],
  ])("%s", (head, cell) => {
    expect(read([head], [cell]).values["Torque at 1200"]).toBeCloseTo(0.35, 3);
  });

  test("a blank is a gap, also where Excel hands it over as 0", () => {
    const { values } = read(["Torque at 0", "Torque at 300", "Torque at 600"], [0.5, "", 0]);
    expect([0, 300, 600].map((speed) => values[`Torque at ${speed}`])).toEqual([0.5, null, null]);
  });

  test.each(["Torque at 24 V", "Torque at 40 °C", "Rated torque at 24 V"])("%s is no point", (head) => {
    const { values } = read(["Peak torque", head], [1, 0.5]);
    expect(Object.keys(values).filter((name) => /^Torque at \d+$/.test(name) && values[name])).toEqual([]);
  });

  test("from a sheet with a column for each motor, and from a row of units", () => {
    const rows = [
      ["Model", "", "S"],
      ["Holding torque", "N·cm", 59],
      ["Torque at 300 rpm", "N·cm", 50],
    ];
    for (const range of [rows, rows[0].map((_, at) => rows.map((row) => row[at]))])
      expect(readCatalog(range).find("S", ["motor"]).values["Torque at 300"]).toBeCloseTo(0.5, 9);
  });
});

test.each([
  ["Torque constant [mN·m/A]", 450, "Torque constant", 0.45],
  ["Spitzenstrom", "8,5 A", "Peak current", 8.5],
  ["Voltage constant (V/krpm)", 30, "Voltage constant", 30],
  ["Winding inductance [H]", 0.004, "Winding inductance", "0.004 H"],
])("the winding's %s is converted, or stays text", (head, cell, column, value) => {
  expect(read(["Peak torque", head], [1, cell]).values[column]).toBe(value);
});
