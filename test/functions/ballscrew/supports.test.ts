import { expectNear } from "../call";
import { check } from "../design/design-tables";
import { checkNut, figuresOf } from "./ballscrew-tables";

// The makers' figures:
//   support      screws       Ca       permissible   N/µm   min⁻¹    drive journal
//   THK BK12     14, 15, 16   6660     3250          88              10
//   THK FK12     14, 15, 16   6660     3250          88              10
//   HIWIN FK12                6000     2200                 22 000
//   THK BK20     25, 28, 32   12 700   7550          140             17
//   THK FK20     25, 28, 32   17 900   9500          170             17
//   THK BK30     40, 45       28 000   16 300        195             25
const SMALL = { Size: "16x5", "Root diameter": 13 };
const small = (bearing, labels = {}) => checkNut({ nut: SMALL, force: 2000, "end bearing": bearing, ...labels });

describe("a named support", () => {
  test.each(["BK12", "bk 12", "THK BK12", "BK-12 (THK)", "BK12/BF12", "BK/BF12", "BK12-C5", "BK"])(
    "is read from %s",
    (name) => {
      expect(small(name)["End bearing"].Value).toBe("THK BK12");
    },
  );

  test.each([
    ["BF12", /floating/],
    ["THK FF 15", /floating/],
    ["BK13", /BK12/],
    ["HIWIN BK12", /THK BK12/],
    ["BK12 or BK15", /not one listed/],
  ])("is refused as %s", (name, cause) => expect(() => small(name)).toThrow(cause));

  test.each([
    [{ force: 3250 }, 3250, "OK"],
    [{ force: 3251 }, 3250, "FAIL"],
    [{ "static safety": 2 }, 1625, "FAIL"],
  ])("with %j may carry %d N", (labels, Limit, Verdict) => {
    expect(small("BK12", labels)["Bearing load"]).toMatchObject({ Limit, Verdict });
  });

  test("has the life of its rating, a drive journal, and no speed limit that is not printed", () => {
    const rows = small("BK12", { "life km": 100 });
    expectNear(rows["Bearing life"].Value, (6660 / 2000) ** 3 * 5);
    expect(rows["Drive journal"].Working).toContain("10 mm");
    expect(rows).not.toHaveProperty("Bearing speed");
  });

  test("is the weaker maker's unless one is named", () => {
    expect(small("FK12")).toMatchObject({
      "End bearing": { Value: "HIWIN FK12", Working: expect.stringContaining("THK FK12") },
      "Bearing load": { Limit: 2200 },
      "Bearing speed": { Limit: 22000 },
    });
    expect(small("THK FK12")["Bearing load"].Limit).toBe(3250);
  });

  test.each([
    ["BK15", "FAIL"],
    ["BK10", "OPEN"],
  ])("%s on a 16 mm screw is %s", (name, Verdict) => {
    expect(small(name)["End bearing"]).toMatchObject({ Verdict, Working: expect.stringContaining("THK BK12") });
  });

  test("that is listed for the screw, but wider than its root, is checked and open", () => {
    const rows = small("BK10", { nut: { Size: "12x4", "Root diameter": 9.6 } });
    expect(rows).toMatchObject({ "End bearing": { Verdict: "OPEN" }, "Bearing load": { Limit: 3100 } });
  });

  test("that is too soft names the stiffer ones", () => {
    // The screw has π·27²·210/(4·500) = 240 N/µm, so with the nut's 1000 the axis needs a bearing of 152.
    const nut = { Size: "32x5", "Root diameter": 27, Stiffness: 1000 };
    const labels = { nut, force: 2000, length: 500, mounting: "fixed-supported", stiffness: 85 };
    const { Stiffness } = checkNut({ ...labels, "end bearing": "BK20" });
    expect(Stiffness.Verdict).toBe("FAIL");
    expect(Stiffness.Working).toContain("THK FK20");
    expect(Stiffness.Working).not.toContain("BK20");
    expect(checkNut({ ...labels, "end bearing": "THK FK20" }).Stiffness.Verdict).toBe("OK");
  });
});

describe("without a named end bearing", () => {
  const nut = { Size: "40x20" };

  test("a size that Kammerer has no end for takes a support that passes", () => {
    expect(checkNut({ nut, force: 16000 })).toMatchObject({
      "End bearing": { Value: "THK BK30" },
      "Bearing load": { Limit: 16300, Verdict: "OK" },
    });
  });

  test("a support that is too light does not fail the user's own nut", () => {
    expect(checkNut({ nut, force: 17000 })["End bearing"]).toMatchObject({ Value: "", Verdict: "" });
  });

  test("a THK screw takes THK's support, and is open where none carries the load", () => {
    const rows = (force) => check("BALLSCREW", "THK WTF 2040-2", { force, feed: 1000 });
    expect(rows(550)["End bearing"].Value).toBe("THK BK15");
    expect(rows(6000)["End bearing"].Verdict).toBe("OPEN");
  });
});

test.each([
  [{ "Stiffness load": 30 }, { force: 2250 }],
  [{ "Stiffness preload": 10 }, { force: 1000, preload: 750 }],
])("a nut's stiffness printed at %j is halved at an eighth of that force, and 80 %% of it counts", (basis, labels) => {
  const nut = { Stiffness: 500, "Stiffness share": 80, ...basis };
  expectNear(figuresOf("axisStiffness", { nut, length: 500, mounting: "fixed-supported", ...labels }).R_n, 200);
});
