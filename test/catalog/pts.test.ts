import { misprintsIn } from "../../src/catalog/notes";
import { ptsTables } from "../../src/catalog/pts/tables";
import { area } from "../../src/shaft/section";
import { helixEfficiency, leadAngle } from "../../src/thread/helix";
import { frictionCoefficient } from "../../src/trapezoidal/friction";
import { bearingArea } from "../../src/trapezoidal/pressure";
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

const rows = (name) => rowsOf(ptsTables, `PTS ${name}`);
const outliers = (name, column, fails) => unexplained(ptsTables, `PTS ${name}`, column, fails);
const sized = (name, size) => rows(name).find(({ Size }) => Size === size);
const angleOf = (row) => leadAngle(threadOf(row).pitchDiameter, row.Lead);

test("row counts", () => {
  expect(Object.fromEntries(ptsTables.map((table) => [table.name, table.rows.length]))).toEqual({
    "PTS screws": 30,
    "PTS EFM": 10,
    "PTS LRM": 29,
    "PTS LKM": 14,
    "PTS pv limits": 4,
    "PTS friction": 2,
  });
});

describe("screws", () => {
  test("only single-start screws come in left hand", () => {
    expect(sized("screws", "Tr 24x5")).toMatchObject({ Part: "PTS Tr 24x5", Hand: "both", Length: null });
    expect(sized("screws", "Tr 24x10 P5")).toMatchObject({ Hand: "right", Lead: 10 });
  });

  test("lead angle, efficiency and mass follow from the size", () => {
    const angleFails = (row) => Math.abs(degreesOf(row["Lead angle"]) - toDegrees(angleOf(row))) > 1 / 60;
    expect(outliers("screws", "Lead angle", angleFails)).toEqual([]);
    const efficiencyFails = (row) => Math.abs(row.Efficiency - helixEfficiency(angleOf(row), Math.atan(0.107))) > 0.01;
    expect(outliers("screws", "Efficiency", efficiencyFails)).toEqual([]);
    const blank = (row) => area(threadOf(row).pitchDiameter) * 1000 * DENSITY.steel;
    const massFails = (row) => off(row["Mass per metre"], blank(row), SCREW_MASS_TOLERANCE);
    expect(outliers("screws", "Mass per metre", massFails)).toEqual([]);
  });

  // A size that ends in S has a profile of its own, and says so in its notes.
  const isStandard = (row) => !row.Size.endsWith("S");

  test.each(["Root diameter", "Maximum pitch diameter d2", "Outer diameter"])(
    "%s lies equally deep for one pitch",
    (column) => {
      const depth = (row) => row["Nominal diameter"] - row[column];
      const first = (row) => rows("screws").find((other) => threadOf(other).pitch === threadOf(row).pitch);
      expect(
        outliers("screws", column, (row) => isStandard(row) && Math.abs(depth(row) - depth(first(row))) > 0.001),
      ).toEqual([]);
    },
  );

  test("the rolled root is smaller than that of DIN 103, and the flank overlap is the same", () => {
    for (const row of rows("screws")) expect(row["Root diameter"]).toBeLessThan(threadOf(row).rootDiameter);
    expect(
      outliers(
        "screws",
        "Flank overlap H1",
        (row) => isStandard(row) && row["Flank overlap H1"] !== threadOf(row).flankOverlap,
      ),
    ).toEqual([]);
  });
});

describe.each(["EFM", "LRM", "LKM"])("%s nuts", (family) => {
  test("the bearing area is 70 % of the flank", () => {
    const flank = (row) => bearingArea(row["Nut length"], threadOf(row).pitchDiameter, 0.7);
    expect(outliers(family, "Bearing area", (row) => off(row["Bearing area"], flank(row), 0.02))).toEqual([]);
    // A flag may keep a low area, never a high one.
    for (const row of rows(family)) expect(row["Bearing area"]).toBeLessThan(1.02 * flank(row));
  });

  test("they weigh what their outlines do", () => {
    const body = (row) => ring(row["Nut diameter"], threadOf(row).pitchDiameter, row["Nut length"]);
    const flange = (row) => (family === "EFM" ? ring(row["Flange diameter D4"], row["Nut diameter"], row.L2) : 0);
    const mass = (row) => (body(row) + flange(row)) * DENSITY[row["Nut material"]];
    expect(outliers(family, "Mass", (row) => off(row.Mass, mass(row), OUTLINE_MASS_TOLERANCE))).toEqual([]);
  });
});

test("a plastic nut has the dimensions of the bronze one", () => {
  for (const row of rows("LKM")) {
    for (const column of ["Nut diameter", "Nut length", "Bearing area"])
      expect(row[column]).toBe(sized("LRM", row.Size)[column]);
  }
});

test("a nut carries the doubt about its screw's root", () => {
  const nut = ptsTables.flatMap((table) => table.rows).find(({ values }) => values.Part === "PTS LRM Tr 48x8");
  expect(misprintsIn(nut)).toContainEqual(
    expect.objectContaining({ column: "Root diameter", printed: 37.8, used: 37.3 }),
  );
});

test("the pv limits of both bronzes are those that ATLANTA prints", () => {
  expect(
    rows("pv limits")
      .slice(0, 2)
      .map((row) => row["pv limit"]),
  ).toEqual([300, 400]);
});

test("the engine uses the printed friction", () => {
  for (const row of rows("friction")) {
    const friction = (state, lubricated) =>
      frictionCoefficient(row.Nut === "metal" ? "Rg7" : "plastic", state, lubricated, "PTS");
    expect(row).toMatchObject({
      "Static dry": friction("static", false),
      "Static lubricated": friction("static", true),
      "Moving dry": friction("moving", false),
      "Moving lubricated": friction("moving", true),
    });
  }
});
