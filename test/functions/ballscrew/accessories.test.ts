import { expectNear } from "../call";
import { checkNut } from "./ballscrew-tables";

const none = undefined;

// Kammerer's ends for a 40x10 screw:
//   bearing                 journal   Ca       C0a       grease   oil    lock nut
//   ZARF 2590, ZARN 2572    25        80 000   199 000   1400     4900   KMT 5, 130 kN
//   ZKLF 3080               30        23 400    36 000   2200            KMT 6, 160 kN
//   6206, floating          30
const ZARF = "Kammerer ZARF 2590 LTN";
const ZKLF = "Kammerer ZKLF 3080 2RS";
/** It takes a ZKLN 0832, which two of Kammerer's tables list, with a ZM 08 that breaks at 23.3 kN. */
const SMALL = { Size: "12x4", "Root diameter": 10 };

describe("the end bearing", () => {
  test.each([
    ["a light load, where speed governs", {}, ZKLF, "ZARF 2590 LTN, ZARN 2572 TN"],
    ["a load at the ball bearing's limit", { force: 18000 }, ZARF, "ZARN 2572 TN, ZKLF 3080 2RS"],
    ["a load beyond it", { force: 18001 }, ZARF, "ZARN 2572 TN"],
    ["a life beyond the ball bearing's 593 km", { "life km": 600 }, ZARF, "ZARN 2572 TN"],
    ["1800 min⁻¹ on grease", { feed: 300 }, ZKLF, none],
    ["1800 min⁻¹ on oil", { feed: 300, lubrication: "oil" }, ZARF, "ZARN 2572 TN, ZKLF 3080 2RS"],
    ["a root as thick as the journal", { nut: { "Root diameter": 30 } }, ZKLF, "ZARF 2590 LTN, ZARN 2572 TN"],
    ["a root too thin for it", { nut: { "Root diameter": 29.9 } }, ZARF, "ZARN 2572 TN"],
    ["a family that the design names", { "end bearing": "ZARN" }, "Kammerer ZARN 2572 TN", none],
    ["a bearing that is listed twice", { nut: SMALL, force: 500, feed: 10 }, "Kammerer ZKLN 0832 2RS", none],
  ])("is the one with most reserve for %s", (_, labels, bearing, others) => {
    const row = checkNut(labels)["End bearing"];
    expect(row.Value).toBe(bearing);
    expect(row.Working.match(/Also passing: (.*?)\./)?.[1]).toBe(others);
  });

  test.each([
    [{ "Root diameter": 30 }, ["ZARF 2590", "KMT 5", "6206"]],
    [{ "Root diameter": 29.9 }, ["ZARF 2590", "KMT 5"]],
    [{ Size: "40x5" }, ["ZARF 2575", "KMT 5", "6206"]],
  ])("comes with its lock nut, and a floating bearing that fits %j", (nut, parts) => {
    expect(checkNut({ nut, "end bearing": "ZARF" })["End bearing"].Working.match(/([A-Z]+ )?\d+\b/g)).toEqual(parts);
  });

  test.each(["fixed-fixed", "fixed-free"])("names no floating bearing for %s", (mounting) => {
    expect(checkNut({ mounting, "end bearing": "ZARF" })["End bearing"].Working).not.toContain("6206");
  });

  test.each([
    { "end bearing": "own" },
    { nut: { Size: "42x4" } },
    { nut: { Size: "40x20", "Root diameter": none } },
    { nut: { "Nut type": "driven" } },
  ])("is left to the designer with %j", (labels) => {
    const rows = checkNut(labels);
    expect(rows["End bearing"]).toMatchObject({ Value: "", Verdict: "" });
    expect(rows).not.toHaveProperty("Bearing load");
  });

  test.each([none, "ZARF"])("is open without the root that its journal must fit, with the family %s", (family) => {
    expect(checkNut({ nut: { "Root diameter": none }, "end bearing": family })["End bearing"]).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringContaining("Root diameter"),
    });
  });

  test.each([
    [{}, "ZKLN", "ZARF, ZARN, ZKLF"],
    [{ Size: "40x20" }, "ZKLN", "none"],
    [SMALL, "ZARF", "ZKLN"],
  ])("fails where %j has no %s, and names each family that it has", (nut, family, Value) => {
    expect(checkNut({ nut, "end bearing": family })["End bearing"]).toMatchObject({
      Value,
      Limit: family,
      Verdict: "FAIL",
    });
  });
});

describe("the checks of the fixed end", () => {
  const rows = (labels) => checkNut({ "end bearing": "ZARF", ...labels });

  test("leave the nut's preload out of the bearing's load and life", () => {
    const revolutions = (80000 / 6000) ** 3 * 1e6;
    const byHours = rows({ preload: 6000, "life hours": 1000 });
    expect(byHours["Bearing load"]).toMatchObject({ Value: 6000, Limit: 199000 / 2 });
    expectNear(byHours["Bearing life"].Value, revolutions / (60 * 600));
    expect(byHours["Bearing life"].Working).not.toMatch(/preload/);
    expectNear(rows({ "life km": 1000 })["Bearing life"].Value, (revolutions * 10) / 1e6);
  });

  test("have no life where the design asks for none", () => expect(rows({})).not.toHaveProperty("Bearing life"));

  test.each([
    [{}, 1400],
    [{ lubrication: "grease" }, 1400],
    [{ lubrication: "oil" }, 4900],
    [{ lubrication: "oil", "end bearing": "ZKLF" }, 2200],
  ])("with %j allow %d min⁻¹", (labels, Limit) => {
    expect(rows(labels)["Bearing speed"]).toMatchObject({ Value: 600, Limit, Verdict: "OK" });
  });

  test("leave the speed open without a feed", () => {
    expect(rows({ feed: none })["Bearing speed"]).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringContaining("feed"),
    });
  });

  const small = { nut: SMALL, "end bearing": "ZKLN" };
  test.each([
    [{ "static safety": 4 }, 130000, "OK"],
    [{ ...small, "static safety": 4 }, 5825, "FAIL"],
    [small, 11650, "OK"],
  ])("put the safety on a lock nut's breaking load, not on its permissible one: %j", (labels, Limit, Verdict) => {
    expect(rows(labels)["Lock nut"]).toMatchObject({ Value: 6000, Limit, Verdict });
  });
});

describe("the spiral cover", () => {
  const cover = (labels) => checkNut(labels)["Spiral cover"];

  // An order code gives the inside diameter, then the longest and the shortest length.
  test.each([
    [120, "SF 55/150/30", 120],
    [121, "SF 55/250/50", 200],
    [201, "SF 55/250/30", 220],
  ])("for a stroke of %d mm is %s, the one with the least travel to spare", (stroke, code, travel) => {
    expect(cover({ stroke })).toMatchObject({
      Value: `Kammerer ${code}`,
      Verdict: "",
      Working: expect.stringContaining(`${travel} mm`),
    });
  });

  test("shows the misprints of its row", () => {
    const row = cover({ stroke: 1180, nut: { Size: "100x10" } });
    expect(row.Value).toBe("Kammerer SF 110/1300/120");
    expect(row.Working).toMatch(/no other page gives it\. .*The order code gives it\./);
  });

  test.each([none, 371])("is only a series with a stroke of %s, as the longest SF 20 travels 370 mm", (stroke) => {
    expect(cover({ nut: SMALL, stroke }).Value).toBe("SF 20");
  });

  test("has no row where no series suits the screw", () => {
    expect(cover({ stroke: 100, nut: { Size: "40x20" } })).toBeUndefined();
  });
});
