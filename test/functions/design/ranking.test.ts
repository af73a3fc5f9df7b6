import { failure } from "../call";
import { block, check, select } from "./design-tables";

const AXIS = { force: 3000, feed: 100, length: 800, mounting: 3, "life hours": 5000 };
const HEAD = ["Part", "Size", "Ca", "C0a", "Root diameter", "Nut type"];
const nut = (id, size, type = "single", rating = 60000) => [id, size, rating, 2 * rating, 0.85 * parseInt(size), type];
const order = (labels, ...nuts) =>
  select("BALLSCREW", { ...AXIS, ...labels }, undefined, [HEAD, ...nuts]).map(({ Part }) => Part);
const OWN = { "end bearing": "own" };

describe("the ranking", () => {
  test("takes the finest lead for a slow press, and the least rating by capacity", () => {
    const press = { force: 80000, feed: 20, length: 600, mounting: 3, "life hours": 5000, maker: "Kammerer" };
    expect(select("BALLSCREW", press)[0].Size).toBe("80x20");
    const nuts = [nut("fine", "32x5"), nut("coarse", "32x10", "single", 50000)];
    expect(order(OWN, ...nuts)).toEqual(["fine", "coarse"]);
    expect(order({ ...OWN, "rank by": "capacity" }, ...nuts)).toEqual(["coarse", "fine"]);
  });

  test("puts a checked end bearing before a lower torque", () => {
    // No listed journal fits a root this thin.
    const unlisted = ["unlisted", "32x5", 60000, 120000, 16, "single"];
    expect(order({ length: 400 }, unlisted, nut("listed", "32x10"))).toEqual(["listed", "unlisted"]);
  });

  test("puts a single nut before a double one, unless the design asks for preload", () => {
    const nuts = [nut("double", "32x5", "double"), nut("single", "32x10")];
    expect(order(OWN, ...nuts)).toEqual(["single", "double"]);
    expect(order({ ...OWN, preload: 1000 }, ...nuts)).toEqual(["double", "single"]);
  });

  test("puts a driven nut first only where its screw would whirl, and it saves more than two sizes", () => {
    const driven = nut("driven", "25x10", "driven");
    expect(order(OWN, driven, nut("turning", "63x10"))).toEqual(["turning", "driven"]);
    const long = { ...OWN, force: 500, length: 3000, feed: 150 };
    expect(order(long, driven, nut("turning", "50x20"))).toEqual(["driven", "turning"]);
    expect(order(long, driven, nut("turning", "40x20"))).toEqual(["turning", "driven"]);
  });
});

describe("the filters", () => {
  const nuts = [nut("a", "25x10"), nut("b", "32x10", "double"), nut("c", "40x10", "driven")];

  test.each([
    [{ "nut type": "double" }, ["b"]],
    [{ "nut type": "driven" }, ["c"]],
    [{ "min diameter": 32 }, ["b", "c"]],
    [{ "min diameter": 32.1 }, ["c"]],
    [{ "max diameter": 32 }, ["a", "b"]],
    [{ "max diameter": 31.9 }, ["a"]],
  ])("%j leaves %j", (labels, parts) => expect(order({ ...OWN, ...labels }, ...nuts)).toEqual(parts));

  test("fail a part in CHECK", () => {
    const rows = check("BALLSCREW", "84 32 332", { ...AXIS, "nut type": "double", "max diameter": 25 });
    expect([rows["Nut type"].Verdict, rows.Diameter.Verdict]).toEqual(["FAIL", "FAIL"]);
    expect(check("TR", "Tr 20x4", { force: 1000, "min diameter": 24 }).Diameter.Verdict).toBe("FAIL");
    expect(select("TR", { force: 1000, "min diameter": 24 })[0].Size).toMatch(/^Tr 24x/);
  });

  test("refuse limits that cross", () => {
    const crossed = block({ ...AXIS, "min diameter": 40, "max diameter": 25 });
    expect(failure("BALLSCREW.SELECT", crossed)).toMatch(/min diameter/);
  });
});

test("Notes give CHECK's driving torque, the unchecked bearing and what fails the next smaller size", () => {
  const catalog = [HEAD, nut("weak", "25x10", "single", 8000), nut("strong", "32x10")];
  const [{ Notes }] = select("BALLSCREW", { ...AXIS, ...OWN }, undefined, catalog);
  const torque = check("BALLSCREW", "strong", { ...AXIS, ...OWN }, undefined, catalog)["Driving torque"].Value;
  expect(Notes).toContain(`${torque.toPrecision(3)} N·m`);
  expect(Notes).toMatch(/bearing not checked.*weak fails Life/);
});
