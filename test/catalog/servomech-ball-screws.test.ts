import rolledFile from "../../src/catalog/servomech/ball-screws/rolled.json";
import { servomechBallScrewTables } from "../../src/catalog/servomech/ball-screws/tables";
import whirledFile from "../../src/catalog/servomech/ball-screws/whirled.json";

const table = (name) => servomechBallScrewTables.find((each) => each.name === `Servomech ${name}`);
const rowsOf = (name) => table(name).rows.map(({ values }) => values);
const whirled = rowsOf("whirled");
const rolled = rowsOf("rolled");
const nuts = [...whirled, ...rolled];
const nut = (id) => nuts.find(({ Part }) => Part === `Servomech ${id}`);

/** Two ratings of two or three figures each can differ by this much from rounding alone. */
const ROUNDING = 0.015;
const RATINGS = ["Ca", "C0a"];

const differs = (value, expected) => Math.abs(value / expected - 1) > ROUNDING;
const same = (first, second, columns) => columns.every((column) => first[column] === second[column]);
const pairs = (rows) => rows.flatMap((first) => rows.map((second) => [first, second]));
// Servomech scales both ratings with the exponent that ISO 3408 has for the dynamic one.
const perTurn = (row, rating) => row[rating] / row.Turns ** 0.86;

/** Whether a figure is listed as in doubt. A corrected figure earns no exemption. */
function isFlagged(name, code, column) {
  return table(name).misprints.some(
    (misprint) =>
      misprint.column === column && misprint.used === misprint.printed && misprint.where.slice(5) === code.slice(5),
  );
}
const isRatingFlagged = (row, rating) => isFlagged(row.Family, row["Order code"], rating);

describe("Servomech ball screw tables", () => {
  test.each([
    ["whirled", 25],
    ["rolled", 19],
    ["SFN-D", 30],
    ["SFN-S", 30],
    ["nut grease", 30],
    ["screw speed", 10],
    ["screw efficiency", 26],
  ])("%s has %i rows", (name, count) => {
    expect(rowsOf(name)).toHaveLength(count);
  });

  test("a part joins its ratings, dimensions, grease and speed limit", () => {
    expect(nut("SFN-D.40.10.5R IT7")).toMatchObject({
      Type: "ball nut",
      Family: "rolled",
      Size: "40x10",
      "Order code": "SFN-D.40.10.5R",
      Class: 7,
      Ca: 47100,
      C0a: 96000,
      "Nut diameter": 63,
      "Nut length": 103,
      "Flange diameter D6": 93,
      "Grease mass": 17,
      "Max speed": 2250,
    });
    expect(nut("SFN-D.40.10.5R IT5")).toMatchObject({ Family: "whirled", Class: 5, Ca: 52000, C0a: 107000 });
  });

  test.each(["whirled", "rolled"])("every %s part fills exactly the table's columns", (name) => {
    const names = table(name).columns.map((column) => column.name);
    for (const row of rowsOf(name)) {
      expect(Object.keys(row).sort()).toEqual([...names].sort());
      expect(names.filter((column) => !row[column])).toEqual([]);
    }
  });

  test("the root diameter reproduces both critical-speed examples, and is noted as assumed", () => {
    const root = nut("SFN-D.40.10.5R IT7")["Root diameter"];
    expect(Math.round((2.17e8 * 0.144 * root) / 1000 ** 2)).toBe(1046);
    expect(Math.round((2.17e8 * 0.694 * root) / 3000 ** 2)).toBe(560);
    for (const { values, notes } of [...table("whirled").rows, ...table("rolled").rows]) {
      expect(values["Root diameter"]).toBeLessThan(values["Nominal diameter"] - values["Ball diameter"]);
      expect(notes.map(({ key }) => key)).toContain("partNote.rootFromBalls");
    }
  });
});

describe("nut codes", () => {
  test("name the screw printed beside them", () => {
    const joined = ["SFN-D", "SFN-S", "nut grease"].map((name) => rowsOf(name).map(Object.values));
    for (const rows of [whirledFile.rows, rolledFile.rows, ...joined]) {
      let screw;
      for (const [printed, code] of rows) {
        screw = printed ?? screw;
        const [, diameter, lead] = code.split(".");
        expect(screw).toBe(`BS ${diameter} × ${Number(lead)}`);
      }
    }
  });

  test("name the turns and starts", () => {
    for (const row of nuts) {
      const [, turns, starts = 1] = row["Order code"].match(/\.(\d)R(?:-(\d)|-F)?$/);
      expect([row.Turns, row.Starts]).toEqual([Number(turns), Number(starts)]);
    }
    for (const row of rowsOf("nut grease")) expect(row["Nut code"]).toContain(`.${row.Turns}R`);
  });

  test.each(["SFN-D", "SFN-S", "nut grease"])("of %s are those of the rated nuts", (name) => {
    const rated = new Set(nuts.map((row) => row["Order code"].slice(5)));
    expect(new Set(rowsOf(name).map((row) => row["Nut code"].slice(5)))).toEqual(rated);
  });
});

describe.each(RATINGS)("%s", (rating) => {
  const comparable = pairs(nuts).filter(([first, second]) => same(first, second, ["Family", "Starts"]));
  const outliers = (candidates, isOutlier) => {
    expect(candidates.length).toBeGreaterThan(0);
    return candidates
      .filter(([row, other]) => isOutlier(row, other) && !isRatingFlagged(row, rating))
      .map(([row, other]) => `${row.Part} against ${other.Part}`);
  };

  test("of a rolled screw is 90 % of its whirled twin's", () => {
    const twins = pairs(nuts).filter(([row, twin]) => row.Class > twin.Class && same(row, twin, ["Order code"]));
    expect(twins).toHaveLength(14);
    for (const [row, twin] of twins) expect(row["Ball diameter"]).toBe(twin["Ball diameter"]);
    expect(outliers(twins, (row, twin) => differs(row[rating], 0.9 * twin[rating]))).toEqual([]);
  });

  test("follows the turns on one screw", () => {
    const onOneScrew = comparable.filter(
      ([row, other]) => row.Turns > other.Turns && same(row, other, ["Size", "Ball diameter"]),
    );
    expect(outliers(onOneScrew, (row, other) => differs(perTurn(row, rating), perTurn(other, rating)))).toEqual([]);
  });

  test("gains no more than 5 % from a longer lead", () => {
    const longer = comparable.filter(
      ([row, other]) => row.Lead > other.Lead && same(row, other, ["Nominal diameter", "Ball diameter"]),
    );
    expect(outliers(longer, (row, other) => perTurn(row, rating) > 1.05 * perTurn(other, rating))).toEqual([]);
  });

  test.each([
    ["Nominal diameter", "Ball diameter"],
    ["Ball diameter", "Nominal diameter"],
  ])("grows with %s at one %s", (growing, fixed) => {
    const larger = comparable.filter(([row, other]) => row[growing] > other[growing] && row[fixed] === other[fixed]);
    expect(outliers(larger, (row, other) => perTurn(row, rating) <= perTurn(other, rating))).toEqual([]);
  });
});

describe("nut dimensions", () => {
  test("leave room for the balls and the turns", () => {
    for (const row of nuts) {
      expect(row["Ball diameter"]).toBeLessThan(row.Lead / row.Starts);
      expect(row["Nut diameter"]).toBeGreaterThan(row["Nominal diameter"] + 2 * row["Ball diameter"]);
      expect(row["Nut length"]).toBeGreaterThan(row.Turns * row.Lead);
    }
  });

  test.each(["SFN-D", "SFN-S"])("of %s put the bolt holes between body and rim", (name) => {
    for (const row of rowsOf(name)) {
      expect(row["Bolt circle D4"] - row["Bolt hole D5"]).toBeGreaterThan(row["Nut diameter"]);
      expect(row["Bolt circle D4"] + row["Bolt hole D5"]).toBeLessThan(row["Flange diameter D6"]);
    }
  });

  test("are the same with either flange", () => {
    const din = rowsOf("SFN-D");
    const differences = rowsOf("SFN-S").flatMap(({ "Nut code": code, ...row }, index) =>
      Object.keys(row)
        .filter((column) => row[column] !== din[index][column] && !isFlagged("SFN-S", code, column))
        .map((column) => `${code} ${column}`),
    );
    expect(differences).toEqual([]);
  });
});

test("more turns on one screw take a longer nut and more grease", () => {
  const longer = pairs(nuts).filter(
    ([row, other]) => row.Turns > other.Turns && same(row, other, ["Size", "Ball diameter"]),
  );
  expect(longer.length).toBeGreaterThan(0);
  for (const [row, other] of longer) {
    expect(row["Nut length"]).toBeGreaterThan(other["Nut length"]);
    expect(row["Grease mass"]).toBeGreaterThan(other["Grease mass"]);
  }
});

test("the speed limit falls with the diameter and stays within n·d = 90 000", () => {
  let previous = Infinity;
  for (const { "Nominal diameter": diameter, "Max speed": speed } of rowsOf("screw speed")) {
    // The limits are printed in steps of 5 min⁻¹.
    expect(speed).toBeLessThanOrEqual(5 * Math.round(90000 / diameter / 5));
    expect(speed).toBeLessThan(previous);
    previous = speed;
  }
});

test("efficiencies follow from the lead angle and a friction angle of 0.35°, to the last printed digit", () => {
  for (const { "Nominal diameter": diameter, Lead, Efficiency } of rowsOf("screw efficiency")) {
    const leadAngle = Math.atan(Lead / (Math.PI * diameter));
    const expected = Math.tan(leadAngle) / Math.tan(leadAngle + (0.35 * Math.PI) / 180);
    expect(Math.abs(Efficiency - expected)).toBeLessThan(0.01);
  }
});
