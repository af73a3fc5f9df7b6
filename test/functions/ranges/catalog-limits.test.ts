import { block, check, select } from "../design/design-tables";
import { BARE, catalogOf, checkRound, PUSH } from "../motor/motor-rig";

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
  const rowsAt = (design, head, limit) => {
    const columns = block({ Part: "X", ...figures, [head]: limit });
    const catalog = [columns.map(([name]) => name), columns.map(([, value]) => value)];
    return check(prefix, "X", { ...short, force: 500, ...design }, null, catalog);
  };
  const rowAt = (force, head, limit) => rowsAt({ force }, head, limit)["Permissible load"];

  test.each([
    ["Permissible load", 9806.65],
    ["Permissible axial load [kN]", 9.80665],
    ["Permissible load Fp [kN]", 9.80665],
    ["Max. axial load (kgf)", 1000],
    ["zulässige Axiallast [daN]", 980.665],
    ["Max. static axial force [N]", 9806.65],
    ["Allowable dynamic thrust (kN)", 9.80665],
    ["Fmax [kN]", 9.80665],
  ])("keeps to its column %s", (head, limit) => {
    expect(rowAt(9800, head, limit)).toMatchObject({ Limit: expect.closeTo(9806.65, 2), Verdict: "OK" });
    expect(rowAt(9810, head, limit).Verdict).toBe("FAIL");
  });

  // The leads are 10 and 7 mm, and the diameters 32 and 40 mm.
  test.each([
    ["vmax [m/min]", 6, "feed", 100, "Permissible speed"],
    ["Max. linear speed", 100, "feed", 100, "Permissible speed"],
    ["DN value", 16_000, "speed", prefix === "TR" ? 400 : 500, "Permissible speed"],
    ["Permissible rotational speed (rpm)", 200, "speed", 200, prefix === "TR" ? "Permissible speed" : "Speed limit"],
    ["Max. screw length [m]", 1, "length", 1000, "Permissible length"],
    ["Max. operating temperature [°F]", 140, "temperature", 60, "Permissible temperature"],
  ])("keeps to its column %s", (head, limit, label, most, row) => {
    const motion = label === "speed" ? { feed: undefined } : {};
    const verdictAt = (value) => rowsAt({ ...motion, [label]: value }, head, limit)[row].Verdict;
    expect([verdictAt(0.99 * most), verdictAt(1.01 * most)]).toEqual(["OK", "FAIL"]);
  });

  // Ramps of 0.2 s raise the top feed of a stroke of 2 s by a ninth.
  test.each([
    [170, "OK"],
    [190, "OPEN"],
  ])("with a stroke of %i mm in 2 s and at most 100 mm/s, is %s", (stroke, verdict) => {
    const rows = rowsAt({ feed: undefined, stroke, "stroke time": 2 }, "Max feed", 100);
    expect(rows["Permissible speed"].Verdict).toBe(verdict);
  });

  test("is OPEN where its limit is no figure", () => {
    expect(rowAt(100, "Max load", "on request").Verdict).toBe("OPEN");
  });

  test.each(["Max. radial load [N]", "Max load [Nm]", "Min load"])("takes no axial limit from %s", (head) => {
    expect(rowAt(9810, head, 100)).toBeUndefined();
  });

  test("has no such row where the cell is empty", () => {
    expect(rowAt(9810, "Permissible load", "")).toBeUndefined();
  });
});

test.each([
  ["Dynamic load [N]", ["FAIL", "OK"]],
  ["Static load [N]", ["FAIL", "FAIL"]],
])("a sliding nut's %s is a limit", (head, verdicts) => {
  const catalog = catalogOf({ Part: "X", Size: "Tr 20x4", "Nut length": 40, "Nut material": "bronze", [head]: 1500 });
  const verdictAt = (moving, resting) => {
    const spectrum = [
      ["force", "feed", "duration"],
      [moving, 5, 1],
      [resting, 0, 9],
    ];
    return check("TR", "X", { length: 300, mounting: 4 }, spectrum, catalog)["Permissible load"].Verdict;
  };
  expect([verdictAt(1600, 100), verdictAt(1400, 1600)]).toEqual(verdicts);
});

// The rotor has 3 kg·cm², and the default limit is 10.
test.each([
  [{ "Allowable load moment of inertia [kg·cm²]": 15 }, 5],
  [{ "Max. inertia ratio": 4 }, 4],
  [{ "Max. inertia ratio": 30 }, 10],
])("a motor with %j may have an inertia ratio of %i", (columns, limit) => {
  const rows = checkRound({ ...BARE, ...PUSH, "moved mass": 20, brake: "no" }, undefined, columns);
  expect(rows["Inertia ratio"].Limit).toBeCloseTo(limit, 9);
});
