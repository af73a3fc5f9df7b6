import { block, check, select } from "../design/design-tables";

const short = { feed: 5, length: 300, mounting: 4, "load type": "tension" };

describe("a nut whose permissible load we lack", () => {
  // THK prints Ca = 102.9 kN for the first and 6 kN for the second.
  test.each([
    ["THK HBN 3210-5", 10_290],
    ["THK JPF 2005-6", 600],
  ])("%s passes up to a tenth of Ca, %i N, and is OPEN above", (nut, tenth) => {
    const design = { ...short, "life km": 1, "end bearing": "own" };
    expect(check("BALLSCREW", nut, { ...design, force: 0.99 * tenth }).Overall.Verdict).toBe("OK");
    const above = check("BALLSCREW", nut, { ...design, force: 1.01 * tenth });
    expect([above.Overall.Verdict, above["Permissible load"].Verdict]).toEqual(["OPEN", "OPEN"]);
  });

  test("is not selected as OK for a press", () => {
    const rows = select("BALLSCREW", { ...short, force: 80_000, "life hours": 5000, family: "HBN" });
    expect(new Set(rows.map(({ Verdict }) => Verdict))).toEqual(new Set(["OPEN"]));
  });
});

describe.each([
  ["BALLSCREW", { Size: "32x10", "Ca [kN]": 100, "C0a [kN]": 190, "Root diameter": 26 }],
  ["TR", { Size: "Tr 40x7", "Nut length": 120, "Nut material": "CuSn12" }],
])("%s.CHECK of the user's own nut", (prefix, figures) => {
  const rowAt = (force, head, limit) => {
    const columns = block({ Part: "X", ...figures, [head]: limit });
    const catalog = [columns.map(([name]) => name), columns.map(([, value]) => value)];
    return check(prefix, "X", { ...short, force }, null, catalog)["Permissible load"];
  };

  test.each([
    ["Permissible load", 9806.65],
    ["Permissible axial load [kN]", 9.80665],
    ["Permissible load Fp [kN]", 9.80665],
    ["Max. axial load (kgf)", 1000],
    ["zulässige Axiallast [daN]", 980.665],
  ])("keeps to its column %s", (head, limit) => {
    expect(rowAt(9800, head, limit)).toMatchObject({ Limit: expect.closeTo(9806.65, 2), Verdict: "OK" });
    expect(rowAt(9810, head, limit).Verdict).toBe("FAIL");
  });

  test("has no such row where the cell is empty", () => {
    expect(rowAt(9810, "Permissible load", "")).toBeUndefined();
  });
});
