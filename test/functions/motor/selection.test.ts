import { check, select } from "../design/design-tables";
import { BARE, catalogOf, checkRound, PUSH, ROUND } from "./motor-rig";

const MOVE = { ...PUSH, "moved mass": 20, acceleration: 500, length: 500 };
const choose = (design, motors, count?) =>
  select("MOTOR", { ...MOVE, ...design }, undefined, catalogOf(...motors), count);
const motor = (Part, rated, peak, rest?) => ({ ...ROUND, Part, "Rated torque": rated, "Peak torque": peak, ...rest });

test("motors rank by rated torque, then by peak torque, and one that lacks either comes last", () => {
  const parts = (...motors) => choose(BARE, motors).map(({ Part }) => Part);
  expect(parts(motor("A", 6, 10), motor("B", 4, 20), motor("C", 4, 12))).toEqual(["C", "B", "A"]);
  expect(parts(motor("A", undefined, 10), motor("B", 4, undefined))).toEqual(["B", "A"]);
});

test("a short list shows other sizes before a second winding", () => {
  const rows = select("MOTOR", { ...BARE, ...MOVE }, undefined, undefined, 2);
  expect(rows.map(({ Maker, Size }) => `${Maker} ${Size}`)).toEqual(["Servomech BM 82 L", "Servomech BM 102 S"]);
});

test.each([
  [BARE, "P = 10 mm", "P = 10 mm"],
  [{ screw: "84 32 332" }, "32x5", "ATLANTA 84 32 332"],
  [{ screw: "Tr20x8P4" }, "Tr20x8P4", "Tr20x8P4"],
  [{ jack: "MA 25 BS 32x10 Mod.A RV", feed: 20 }, "32x10", "MA 25 BS 32x10 Mod.A RV"],
])("SELECT names the screw of %j, and CHECK what the motor drives", (design, Screw, name) => {
  expect(choose(design, [ROUND])).toMatchObject([{ Part: "Round", Maker: "", Size: "Round", Screw }]);
  expect(checkRound({ ...MOVE, ...design }).Overall.Working).toContain(`Round, ${name}.`);
});

test("the notes tell of a brake and of a torque to limit", () => {
  const notes = (design, peak) => choose({ feed: 20, ...design }, [motor("BM 82 S", 4, peak)])[0].Notes;
  const [jack, brake] = [{ jack: "MA 25 BS 32x10 Mod.A RV" }, "With brake."];
  expect(notes({ screw: "Tr30x3", "nut material": "Rg7", feed: 5 }, 15)).toBe("");
  // The jack's 25 kN take 25000·10 / (2000π·6·0.71) = 9.3 N·m.
  expect(notes(jack, 9)).toBe(brake);
  expect(notes(jack, 10)).toContain(`${brake} Limit its torque`);
});

describe("a catalog without motors", () => {
  const nuts = catalogOf({ Part: "Nut", Size: "40x10", Ca: 50000 });
  const on = (design) => check("MOTOR", "BM 102 S 400 V", { ...MOVE, ...design }, undefined, nuts);

  test("serves for the screw, beside the built-in motors", () => {
    expect(on({ screw: "Nut" }).Speed).toMatchObject({ Value: 600, Limit: 3000 });
  });

  test.each([BARE, { screw: "84 32 332" }])("is refused where it does not hold the screw of %j either", (design) => {
    expect(() => on(design)).toThrow(/holds no motor.*Rated torque/);
  });
});
