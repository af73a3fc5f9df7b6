import covers from "../../src/catalog/kammerer/accessories/covers.json";
import { kammererAccessoryTables as tables } from "../../src/catalog/kammerer/accessories/tables";
import zklf from "../../src/catalog/kammerer/accessories/zklf.json";
import zkln from "../../src/catalog/kammerer/accessories/zkln.json";
import { kammererBallNutTables } from "../../src/catalog/kammerer/ball-nuts/tables";

const STEEL = 7.85e-6; // kg/mm³

const rowsOf = (prefix) =>
  tables
    .filter(({ name }) => name.startsWith(`Kammerer ${prefix}`))
    .flatMap(({ name, rows }) => rows.map(({ values }) => ({ ...values, table: name })));
const parts = rowsOf("").filter((row) => row.Part);
const part = (id) => parts.find((row) => row.Part === id);
const ofType = (type) => parts.filter((row) => row.Type === type);
const fixedEnds = rowsOf("screw ends Z");
const bearingLength = (bearing) => bearing.H ?? bearing.H2 ?? bearing["Width B"];
const threadOf = (text) => text.replace(/[M ]/g, "").replace(",", ".").split("x").map(Number);
const ringMass = (outside, inside, length) => (Math.PI / 4) * (outside ** 2 - inside ** 2) * length * STEEL;

/** The rows that break a rule must be just those with a listed misprint in that column. */
function expectOutliersListed(rows, column, holds) {
  const label = (row) => `${row.table}: ${row.Screw ?? row["Order code"]}`;
  const listed = tables.flatMap(({ name, misprints }) =>
    misprints.filter((misprint) => misprint.column === column).map(({ where }) => `${name}: ${where}`),
  );
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter((row) => !holds(row)).map(label)).toEqual(rows.map(label).filter((row) => listed.includes(row)));
}

function expectRising(rows, column) {
  const figures = rows.map((row) => row[column]);
  expect({ column, figures }).toEqual({ column, figures: [...figures].sort((a, b) => a - b) });
}

test("row counts", () => {
  expect(Object.fromEntries(tables.map(({ name, rows }) => [name.replace("Kammerer ", ""), rows.length]))).toEqual({
    "screw ends ZARF": 8,
    "screw ends ZARN": 8,
    "screw ends ZKLN": 13,
    "screw ends ZKLF": 9,
    "screw ends deep-groove": 15,
    "ZARF light": 3,
    "ZARF heavy": 5,
    "ZARN light": 3,
    "ZARN heavy": 5,
    ZKLN: 11,
    ZKLF: 6,
    KMT: 23,
    ZM: 2,
    "KMT loads": 23,
    "spiral covers": 197,
    "cover series": 16,
  });
});

describe("screw ends", () => {
  test("name the screws that they suit, and no leads between listed ones", () => {
    const leads = (table, diameter) =>
      rowsOf(table)
        .filter((row) => row["Nominal diameter"] === diameter)
        .map((row) => `${row["Lead from"]}-${row["Lead to"]}`);
    expect(leads("screw ends ZKLF", 20)).toEqual(["5-20"]);
    expect(leads("screw ends deep-groove", 8)).toEqual(["2-5"]);
    expect(leads("screw ends deep-groove", 32)).toEqual(["5-5", "10-10", "40-40"]);
    expect(leads("cover series", 63)).toEqual(["10-10", "20-20"]);
    expect(leads("cover series", 25)).toEqual(["null-null"]);
  });

  test.each(fixedEnds)("$table $Screw fits its bearing and lock nut", (end) => {
    expect(part(end.Bearing)["Bore d"]).toBe(end["Journal d1"]);
    expect(threadOf(part(end["Lock nut"]).Size)).toEqual(threadOf(end["Thread M"]));
    expect(threadOf(end["Thread M"])[0]).toBe(end["Journal d1"]);
    expect(end["Journal d1"]).toBeLessThan(end["Nominal diameter"]);
  });

  test("can be turned from the root of the flange nuts' screws", () => {
    const nuts = kammererBallNutTables.find(({ name }) => name === "Kammerer EFM").rows.map(({ values }) => values);
    const rootOf = (end) =>
      Math.min(
        ...nuts
          .filter((nut) => nut["Nominal diameter"] === end["Nominal diameter"])
          .filter((nut) => nut.Lead >= end["Lead from"] && nut.Lead <= end["Lead to"])
          .map((nut) => nut["Root diameter"]),
      );
    expectOutliersListed(fixedEnds, "Journal d1", (end) => end["Journal d1"] <= rootOf(end));
    expectOutliersListed(rowsOf("screw ends deep-groove"), "Journal D1", (end) => end["Journal D1"] <= rootOf(end));
  });

  test("use the series of bearing that heads them", () => {
    expectOutliersListed(fixedEnds, "Bearing code", (end) => {
      const headedZkln = end.table.endsWith("ZKLF") && end["Nominal diameter"] <= 12;
      return part(end.Bearing).Family === (headedZkln ? "ZKLN" : end.table.slice(-4));
    });
  });

  test("are long enough for bearing and lock nut, and as long as the first end with the same pair", () => {
    expectOutliersListed(fixedEnds, "L1", (end) => {
      const nut = part(end["Lock nut"]);
      const twin = fixedEnds.find((other) => other.Bearing === end.Bearing && other["Lock nut"] === end["Lock nut"]);
      return end.L1 >= bearingLength(part(end.Bearing)) + (nut["Width B"] ?? nut["Width h"]) && end.L1 === twin.L1;
    });
  });

  test("have keyways as deep as DIN 6885 asks, within its 0.2 mm, that end inside the journal", () => {
    const depthByWidth = { 3: 1.8, 4: 2.5, 5: 3, 6: 3.5, 8: 4, 10: 5, 14: 5.5 };
    const keyed = fixedEnds.filter((end) => end.J);
    expectOutliersListed(keyed, "J", (end) => {
      const excess = end["Drive journal d2"] - end.J - depthByWidth[end["Keyway width a"]];
      return excess > -1e-9 && excess < 0.2 + 1e-9;
    });
    expectOutliersListed(keyed, "L4", (end) => end.L4 + end.L5 < end.L2);
  });

  test.each(rowsOf("screw ends deep-groove"))("deep-groove $Screw holds two bearings and its spacer", (end) => {
    const [, spacerBore, spacerLength] = threadOf(end.Spacer.replace(/,/g, "."));
    expect(end.L2).toBe(2 * end.L3 + end.L4);
    expect(spacerLength).toBe(end.L4);
    expect(spacerBore).toBeCloseTo(end["Journal D1"] + 0.1);
    expect(threadOf(end["Circlip DIN 471"])[0]).toBe(end["Journal D1"]);
  });
});

describe("bearings", () => {
  const ratings = ["Ca", "C0a", "Radial dynamic rating", "Radial static rating", "Max speed", "Stiffness"];
  const unflanged = (bearing) => {
    const twins = rowsOf(bearing.table.replace("Kammerer ", "").replace("F", "N"));
    return twins.find((twin) => twin["Bore d"] === bearing["Bore d"]);
  };

  test("are named and rated as printed", () => {
    expect(part("Kammerer ZARF 1560 LTN")).toMatchObject({
      Ca: 24900,
      C0a: 53000,
      "Max speed": 2200,
      "Max speed with oil": 8500,
      Stiffness: 1400,
    });
    expect(part("Kammerer ZKLF 40100 2RS")).toMatchObject({ Ca: 34500, C0a: 57000, "Max speed": 1800 });
  });

  test.each(ofType("bearing"))("$Part spells its bore and outside diameter", (bearing) => {
    expect(bearing.Size).toBe(`${String(bearing["Bore d"]).padStart(2, "0")}${bearing["Outside diameter D"]}`);
    expect(bearing["Shaft diameter"]).toBe(bearing["Bore d"]);
  });

  test.each([...rowsOf("ZARF"), ...rowsOf("ZKLF")])("$Part is rated as its twin without a flange", (bearing) => {
    expect(ratings.map((name) => bearing[name])).toEqual(ratings.map((name) => unflanged(bearing)[name]));
  });

  test("that are printed twice agree", () => {
    expect(zklf.rows.slice(0, 2)).toEqual(zkln.rows.slice(0, 2));
  });

  test.each(["ZARN light", "ZARN heavy", "ZKLN"])("%s get stronger, stiffer and slower with size", (name) => {
    for (const column of ["Ca", "C0a", "Stiffness"]) expectRising(rowsOf(name), column);
    expectRising(rowsOf(name).reverse(), "Max speed");
  });

  test("with a flange weigh more by their wider ring, within a factor of two", () => {
    expectOutliersListed([...rowsOf("ZARF"), ...rowsOf("ZKLF")], "Mass", (bearing) => {
      const twin = unflanged(bearing);
      const ring = ringMass(bearing["Outside diameter D"], twin["Outside diameter D"], bearing.C ?? bearing["Width B"]);
      return Math.abs(Math.log2((bearing.Mass - twin.Mass) / ring)) < 1;
    });
  });
});

describe("lock nuts", () => {
  const kmt = ofType("lock nut").filter((nut) => nut.Family === "KMT");

  test("keep permissible and breaking loads apart", () => {
    expect(part("Kammerer KMT 5")).toMatchObject({ Size: "M25x1.5", "Permissible axial load": 130000 });
    expect(part("Kammerer ZM 06")["Axial breaking load"]).toBe(16600);
    expect(part("Kammerer ZM 06")).not.toHaveProperty("Permissible axial load");
  });

  test("grow with their thread", () => {
    for (const column of ["Permissible axial load", "Breakaway torque", "d1", "d2", "d3", "d4", "Width B", "Mass"]) {
      expectRising(kmt, column);
    }
  });

  test("weigh between rings of their smaller and larger outside diameters", () => {
    expectOutliersListed(kmt, "Mass", (nut) => {
      const ring = (outside) => ringMass(outside, threadOf(nut.Size)[0], nut["Width B"]);
      return nut.Mass > ring(nut.d1) && nut.Mass < ring(nut.d2);
    });
  });
});

describe("spiral covers", () => {
  const all = ofType("cover");

  test("spell their bore and lengths", () => {
    const spelled = all.map((cover) => `${cover["Inside diameter D1"]}/${cover["Max length"]}/${cover["Min length"]}`);
    expect(spelled).toEqual(all.map((cover) => cover.Size));
  });

  test("that are printed twice agree", () => {
    expect(new Set(covers.rows.map(String)).size).toBe(all.length);
  });

  test("get wider with their bore and their length", () => {
    expectOutliersListed(all, "Outside diameter Da", (cover) => {
      const smaller = all.filter(
        (other) =>
          other !== cover &&
          other["Min length"] === cover["Min length"] &&
          other["Max length"] <= cover["Max length"] &&
          other["Inside diameter D1"] <= cover["Inside diameter D1"],
      );
      const floor = Math.max(cover["Inside diameter D1"], ...smaller.map((other) => other["Outside diameter Da"]));
      return cover["Outside diameter Da"] > floor;
    });
  });

  test.each(rowsOf("cover series"))("$Screw has a series that clears it", (row) => {
    const cover = all.find(({ Family }) => Family === row["Cover series"]);
    expect(cover["Inside diameter D1"]).toBeGreaterThan(row["Nominal diameter"]);
  });
});
