import { BUILT_IN } from "../../src/catalog/catalog";
import { call, callRange, expectNear, failure } from "../functions/call";
import { block, check, select } from "../functions/design/design-tables";

const partsOfThk = (type) => BUILT_IN.ofType(type).filter(({ values }) => values.Maker === "THK");

describe("THK's ball nuts", () => {
  const AXIS = { feed: 100, length: 600, mounting: 3, "life km": 100 };

  test("the horizontal example, pp. A-722 to A-735, runs by the part's name", () => {
    const moves = [
      [1000, 1000, 6667, 15, 0],
      [-1000, 1000, 6667, 15, 5.2],
    ];
    const cycle = callRange("SCREW.CYCLE", moves, block({ mass: 80, "guide friction": 0.003 }));
    const design = { length: 1100, mounting: 3, "life hours": 30000, shock: 1.5, "life method": "worse" };
    const rows = check("BALLSCREW", "WTF2040-2", design, cycle);
    expectNear(rows.Life.Value, 171000, 0.02);
    expectNear(rows["Critical speed"].Limit, 2180, 0.03);
    expect(rows.Overall.Verdict).not.toBe("FAIL");
  });

  test("a name that exists ground and rolled needs that word", () => {
    expect(call("SCREW.PART", "BLK 1510-5.6 rolled", "Ca")).toBe(9800);
    expect(call("SCREW.PART", "THK BLK1510-5.6 ground", "Ca")).toBe(14300);
    expect(failure("SCREW.PART", "BLK 1510-5.6", "Ca")).toMatch(/ground.*rolled/);
  });

  test("every nut is found by its name, with or without the space", () => {
    for (const part of partsOfThk("ball nut")) {
      const name = part.id.replace("THK ", "");
      expect([name, name.replace(" ", "")].map((text) => BUILT_IN.find(text).id)).toEqual([part.id, part.id]);
    }
  });

  // SBK prints 2 x 3.8 turns, but is rated like an SBN with 3.8: its two starts preload each other.
  test.each([
    ["BIF 2005-5", 2.5],
    ["BNFN 2005-5", 5],
    ["SBK 3620-7.6", 3.8],
  ])("%s has %s loaded turns", (name, turns) => {
    expect(call("SCREW.PART", name, "Turns")).toBe(turns);
  });

  // F = F_pr·(1 + F/(2.83·F_pr))^1.5 on the loaded flank, with a preload of 10 % of Ca.
  test.each([
    ["BIF 2005-5", 8300, 5],
    ["BNFN 2005-2.5", 8300, 5],
    ["JPF 2005-6", 6000, 5],
  ])("the preload of %s shortens its life", (name, rating, lead) => {
    const flank = 0.1 * rating * (1 + 300 / (2 ** 1.5 * 0.1 * rating)) ** 1.5;
    const { Life } = check("BALLSCREW", name, { ...AXIS, force: 300 });
    expect(Life.Value).toBeLessThanOrEqual(1.001 * lead * (rating / flank) ** 3);
  });

  test("BALLSCREW.LIFE counts a single nut's preload as it does a double nut's", () => {
    const life = (name) => call("BALLSCREW.LIFE", name, 300);
    expect(life("BIF 2005-5")).toBe(life("BNFN 2005-2.5"));
    expect(life("BIF 2005-5")).toBeLessThan(life("BNF 2005-2.5"));
  });

  test("a nut without preload has its nominal life", () => {
    expectNear(check("BALLSCREW", "BNF 2005-2.5", { ...AXIS, force: 300 }).Life.Value, 5 * (8300 / 300) ** 3);
  });

  test("the axis counts 80 % of the printed stiffness", () => {
    const screw = (Math.PI * 17.2 ** 2 * 210000) / (4 * 600) / 1000;
    const rows = check("BALLSCREW", "BIF 2005-5", { ...AXIS, force: 300, stiffness: 10, "bearing stiffness": 100 });
    expectNear(rows.Stiffness.Value, 1 / (1 / screw + 1 / (0.8 * 390) + 1 / 100), 1e-6);
  });

  test.each([
    ["BNFN 2008-2.5", "Ca", 11100],
    ["DIK 4016-4", "C0a", 96800 / 2],
    ["DK 2006-3", "Stiffness", 410 / 2],
  ])("%s takes the %s of its sister", (name, column, figure) => {
    expect(call("SCREW.PART", name, column)).toBe(figure);
  });
});

test.each([
  ["Ca", 6660],
  ["Permissible load", 3250],
  ["Drive end diameter", 10],
])("THK's BK12 has the %s of pp. A-805 and B-770", (column, figure) => {
  expect(call("SCREW.PART", "THK BK12", column)).toBe(figure);
});

describe("THK's sliding nuts", () => {
  const EXAMPLE = { force: 1080, feed: 50, length: 500, mounting: 3 };

  test("the example of p. A-835 has its pressure and speed, and stays open for want of a p·v limit", () => {
    const rows = check("TR", "THK DCM 32", EXAMPLE);
    expectNear(rows["Surface pressure"].Value, 0.5, 0.01);
    expectNear(rows["Sliding speed"].Value, 45.6, 0.01);
    expect([rows["pv value"].Verdict, rows.Overall.Verdict]).toEqual(["OPEN", "OPEN"]);
  });

  test("a nut fails just above its permissible thrust", () => {
    for (const { id, values } of partsOfThk("trapezoidal nut")) {
      const at = (share) => check("TR", id, { ...EXAMPLE, feed: 1, force: share * values["Permissible thrust"] });
      expect([0.99, 1.01].map((share) => at(share)["Surface pressure"].Verdict)).toEqual(["OPEN", "FAIL"]);
    }
  });

  test.each(["maker", "strict", "ATLANTA", "PTS", "Kammerer"])("no nut is OK under the rules %s", (rules) => {
    const rows = select("TR", { ...EXAMPLE, feed: 5, maker: "THK", rules });
    expect(new Set(rows.map((row) => row.Verdict))).toEqual(new Set(["OPEN"]));
  });

  test("an open nut does not displace one that passes", () => {
    expect(select("TR", { ...EXAMPLE, feed: 5 })[0].Verdict).toBe("OK");
  });
});
