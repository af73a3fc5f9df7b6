import { kammererBallNutTables } from "../../src/catalog/kammerer/ball-nuts/tables";
import { misprintsIn } from "../../src/catalog/notes";

const table = (name) => kammererBallNutTables.find((each) => each.name === `Kammerer ${name}`);
const valuesOf = (...names) => names.flatMap((name) => table(name).rows.map(({ values }) => values));
const allRows = kammererBallNutTables.flatMap(({ rows }) => rows);
const row = (id) => allRows.find(({ values }) => values.Part === id);
const ids = (nuts) => nuts.map((nut) => nut.Part);

const standard = valuesOf("EFM", "DpfM", "EM", "DpM", "EZM", "MFM", "driven");
const large = [...standard, ...valuesOf("Herkules")];
const miniature = valuesOf("miniature EFM", "miniature EM", "miniature EZM");
const nuts = [...large, ...miniature];

const SCREW = ["Nominal diameter", "Ball diameter"];
const CIRCUIT = ["Size", "Ball diameter", "Turns"];

const same = (one, other, columns) => columns.every((column) => one[column] === other[column]);
const inDoubt = (nut, column) =>
  misprintsIn(row(nut.Part)).some(
    (one) => one.column === column && one.printed === nut[column] && one.used === one.printed,
  );

/** The pairs that share some columns yet break a rule, unless one of the two is flagged in the column at stake. */
function conflicts(group, shared, column, holds = (one, other) => one[column] === other[column]) {
  const trusted = group.filter((nut) => column in nut && !inDoubt(nut, column));
  expect(trusted.length).toBeGreaterThan(1);
  return trusted.flatMap((one) =>
    trusted
      .filter((other) => same(one, other, shared) && !holds(one, other))
      .map((other) => `${one.Part} against ${other.Part}`),
  );
}

describe("Kammerer's ball nut tables", () => {
  test.each([
    ["EFM", 58, "single", 5],
    ["DpfM", 58, "double", 10],
    ["EM", 58, "single", 5],
    ["DpM", 58, "double", 10],
    ["EZM", 16, "single", 5],
    ["MFM", 16, "single", 5],
    ["driven", 21, "driven", 5],
    ["Herkules", 25, "single", undefined],
    ["miniature EFM", 48, "single", undefined],
    ["miniature EM", 46, "single", undefined],
    ["miniature EZM", 46, "single", undefined],
  ])("%s has %i %s nuts", (family, count, nutType, preload) => {
    const found = valuesOf(family).map((nut) => [nut.Family, nut["Nut type"], nut["Stiffness preload"]]);
    expect(found).toEqual(Array(count).fill([family, nutType, preload]));
  });

  test.each([
    ["miniature screws", 24],
    ["mean diameters", 24],
    ["screw diameters", 14],
  ])("%s has %i rows", (name, count) => expect(table(name).rows).toHaveLength(count));

  test("450 nuts have ids of their own and all that a check needs", () => {
    const needed = ["Nominal diameter", "Lead", "Root diameter", "Ball diameter", "Turns", "Ca", "C0a", "Nut length"];
    expect(new Set(ids(nuts)).size).toBe(450);
    expect(ids(nuts.filter((nut) => !needed.every((column) => nut[column] > 0)))).toEqual([]);
  });

  test.each([
    ["EFM 50x20-7.5-4", { Ca: 89400, C0a: 177100, Stiffness: 832, "Outer diameter": 48 }],
    ["EFM 50x5-3.5-6", { "Root diameter": 44.9 }],
    ["Herkules 80x40P20-15-6", { Size: "80x40", Lead: 40 }],
    ["driven 50x10-7.5-5", { "Root diameter": 40.8, "Max speed": 3000 }],
    ["driven 63x10-6.35-5", { "Root diameter": 53.65, "Outer diameter": 60 }],
    ["miniature EM-B 8x2.5-1.6-3", { "Nut diameter": 15, "Nut length": 21, Ca: 2050, "Root diameter": 6.4 }],
    ["SP-4-0.5", { "Order code": "SP-4-0,5", Lead: 0.5 }],
  ])("%s", (id, values) => expect(row(`Kammerer ${id}`).values).toMatchObject(values));

  test("the misprinted EFM 50x5 keeps its printed id as an alias", () => {
    expect(row("Kammerer EFM 50x5-3.5-6").aliases).toEqual(["Kammerer EFM 50x5-7.5-5"]);
  });
});

describe("screws", () => {
  const withPrintedRoot = large.filter((nut) => nut.Family !== "driven");

  test("a groove takes 0.75 to 1 ball diameter off the screw", () => {
    const share = (nut) => (nut["Outer diameter"] - nut["Root diameter"]) / nut["Ball diameter"];
    expect(ids(withPrintedRoot.filter((nut) => share(nut) < 0.75 || share(nut) > 1))).toEqual([]);
  });

  test("a ball cuts the same groove on every screw", () => {
    const depth = (nut) => (nut["Outer diameter"] - nut["Root diameter"]).toFixed(1);
    const equallyDeep = (one, other) => depth(one) === depth(other);
    expect(conflicts(withPrintedRoot, ["Ball diameter"], "Root diameter", equallyDeep)).toEqual([]);
  });

  test("a screw has one root in every family", () => expect(conflicts(nuts, SCREW, "Root diameter")).toEqual([]));

  test("outer diameters are those of the overview", () => {
    const outer = Object.fromEntries(valuesOf("screw diameters").map((size) => [size.Size, size["Outer diameter"]]));
    expect(ids(large.filter((nut) => nut["Outer diameter"] !== outer[`KGT ${nut["Nominal diameter"]}`]))).toEqual([]);
  });

  test("a ball is smaller than the lead, or a miniature's equal to it", () => {
    expect(ids(large.filter((nut) => nut["Ball diameter"] >= nut.Lead))).toEqual([]);
    expect(ids(miniature.filter((nut) => nut["Ball diameter"] > nut.Lead))).toEqual([]);
  });

  test("mean diameters lie halfway between outer and root diameter", () => {
    const pairs = valuesOf("mean diameters").flatMap((screw) =>
      standard.filter((nut) => same(nut, screw, ["Size", "Ball diameter"])).map((nut) => [screw, nut]),
    );
    // Three of the 24 screws are smaller than any standard nut.
    expect(new Set(pairs.map(([screw]) => screw)).size).toBe(21);
    for (const [screw, nut] of pairs) {
      const mean = (nut["Outer diameter"] + nut["Root diameter"]) / 2;
      expect(Math.abs(screw["Mean diameter"] - mean)).toBeLessThan(0.051);
    }
  });

  test("weights are those of a steel bar of the mean diameter, with g rounded to 10", () => {
    for (const screw of valuesOf("mean diameters")) {
      const weight = (Math.PI / 4) * screw["Mean diameter"] ** 2 * 7850e-6 * 10;
      expect(Math.abs(screw["Weight per metre"] / weight - 1)).toBeLessThan(0.01);
    }
  });

  test("miniature screws match their order codes, and every miniature nut has one", () => {
    const screws = valuesOf("miniature screws");
    expect(ids(screws)).toEqual(screws.map((screw) => `Kammerer SP-${screw["Nominal diameter"]}-${screw.Lead}`));
    const orphans = miniature.filter((nut) => !screws.some((screw) => same(nut, screw, ["Size", "Ball diameter"])));
    expect(ids(orphans.filter((nut) => !inDoubt(nut, "Size")))).toEqual([]);
  });
});

describe.each([
  ["Ca", 0.86],
  ["C0a", 1],
])("%s", (rating, turnsExponent) => {
  // Kammerer's large nuts are rated with 0.29 of a turn unloaded, its miniatures on every turn.
  const perTurn = (nut, unloaded) => nut[rating] / (nut.Turns - unloaded) ** turnsExponent;
  const agree = (unloaded, tolerance) => (one, other) =>
    perTurn(one, unloaded) / perTurn(other, unloaded) < 1 + tolerance;

  test("is the same in every family", () => expect(conflicts(nuts, CIRCUIT, rating)).toEqual([]));

  test("follows the turns within 5 % on one screw diameter and ball, whatever the lead", () => {
    expect(conflicts(large, SCREW, rating, agree(0.29, 0.05))).toEqual([]);
  });

  test("follows the turns within 8 % on one miniature screw, whose ratings are coarsely rounded", () => {
    expect(conflicts(miniature, ["Size"], rating, agree(0, 0.08))).toEqual([]);
  });

  test.each([
    ["Nominal diameter", "Ball diameter"],
    ["Ball diameter", "Nominal diameter"],
  ])("grows with %s", (growing, fixed) => {
    const grows = (one, other) => one[growing] >= other[growing] || perTurn(one, 0.29) < perTurn(other, 0.29);
    expect(conflicts(large, [fixed], rating, grows)).toEqual([]);
  });

  test("of a miniature stays below that of the 16x10 nut, scaled to its screw, ball and turns", () => {
    // The number of balls goes with d/D; a ball carries D^1.8 in fatigue, shared as z^(2/3), and D² at rest.
    const scale = ({ "Nominal diameter": screw, "Ball diameter": ball }) =>
      rating === "Ca" ? (screw / ball) ** (2 / 3) * (ball / screw) ** 0.3 * ball ** 1.8 : screw * ball;
    const level = (nut) => perTurn(nut, 0) / scale(nut);
    const limit = level(row("Kammerer EFM 16x10-2.38-3").values);
    expect(ids(miniature.filter((nut) => level(nut) > limit))).toEqual([]);
  });
});

describe("nuts", () => {
  test("one circuit has one stiffness within 10 % at one preload, whatever the nut's wall", () => {
    const close = (one, other) => one.Stiffness / other.Stiffness < 1.1;
    expect(conflicts(standard, [...CIRCUIT, "Stiffness preload"], "Stiffness", close)).toEqual([]);
  });

  test("twice the preload stiffens by its cube root or a little more", () => {
    const stiffer = (one, other) =>
      one["Stiffness preload"] <= other["Stiffness preload"] ||
      (one.Stiffness / other.Stiffness > 1.25 && one.Stiffness / other.Stiffness < 1.45);
    expect(conflicts(valuesOf("EFM", "DpfM", "EM", "DpM"), CIRCUIT, "Stiffness", stiffer)).toEqual([]);
  });

  test("a miniature screw has one speed limit", () => expect(conflicts(miniature, ["Size"], "Max speed")).toEqual([]));

  test("a nut is long and wide enough for its balls", () => {
    const circuit = (nut) => nut.Turns * nut.Lead * (nut["Nut type"] === "double" ? 2 : 1);
    expect(ids(nuts.filter((nut) => nut["Nut length"] <= circuit(nut)))).toEqual([]);
    expect(ids(nuts.filter((nut) => nut["Nut diameter"] <= nut["Root diameter"] + 2 * nut["Ball diameter"]))).toEqual(
      [],
    );
  });

  test.each([
    ["EM", "EFM"],
    ["DpM", "DpfM"],
  ])("%s is no longer than the flanged %s", (plain, flanged) => {
    const fits = (one, other) => one.Family !== plain || one["Nut length"] <= other["Nut length"];
    expect(conflicts(valuesOf(plain, flanged), CIRCUIT, "Nut length", fits)).toEqual([]);
  });

  test("the four main families share their diameters", () => {
    expect(conflicts(valuesOf("EFM", "DpfM", "EM", "DpM"), ["Size", "Ball diameter"], "Nut diameter")).toEqual([]);
  });

  test.each(["Bolt circle", "Flange diameter D6", "Flange width L7", "Form B width L8", "Hole diameter D5"])(
    "EFM and DpfM share their %s",
    (column) => expect(conflicts(valuesOf("EFM", "DpfM"), CIRCUIT, column)).toEqual([]),
  );

  test("bolt holes lie between the nut's body and the flange's rim", () => {
    const clear = (nut) =>
      nut["Bolt circle"] - nut["Hole diameter D5"] > nut["Nut diameter"] &&
      nut["Bolt circle"] + nut["Hole diameter D5"] < nut["Flange diameter D6"];
    expect(ids(nuts.filter((nut) => "Bolt circle" in nut && !clear(nut)))).toEqual([]);
  });

  test("a flange with one flat is as wide as the mean of a round one and one with two", () => {
    const odd = valuesOf("EFM", "DpfM", "Herkules").filter(
      (nut) => nut["Form C width L9"] !== (nut["Flange diameter D6"] + nut["Form B width L8"]) / 2,
    );
    expect(ids(odd.filter((nut) => !inDoubt(nut, "Form C width L9")))).toEqual([]);
  });

  test("lubrication ports are M6 or M8x1", () => {
    const ports = nuts.map((nut) => nut["Lubrication port"]).filter(Boolean);
    expect(new Set(ports)).toEqual(new Set(["M6", "M8x1"]));
  });

  test("a keyway's width sets its depth", () => {
    expect(conflicts(valuesOf("EM", "DpM"), ["Keyway width b"], "Keyway depth t")).toEqual([]);
  });
});
