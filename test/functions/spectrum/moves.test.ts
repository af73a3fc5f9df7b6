import { evaluateText } from "../../workings/arithmetic";
import { expectNear, failure } from "../call";
import { block, records } from "../design/design-tables";

const G = 9.80665;

describe("SCREW.CYCLE", () => {
  const cycle = (moves, design) => records("SCREW.CYCLE", moves, block({ mass: 100, ...design }));
  const SLOPE = { inclination: 30, "guide friction": 0.1 };

  test.each([
    ["en", ["speed up", "run", "slow down", "dwell"]],
    ["de", ["Anfahren", "Fahren", "Bremsen", "Pause"]],
  ])("names the stretches of a move in %s", (language, names) => {
    expect(cycle([[400, 200, 2000, 0, 1]], { ...SLOPE, language }).map(({ Phase }) => Phase)).toEqual(
      names.map((name) => `Move 1: ${name}`),
    );
  });

  test("turns friction, inertia and the process force round on the way down, and drops them in the dwell", () => {
    const [start, , , dwell] = cycle([[-400, 200, 2000, 50, 1]], SLOPE);
    expectNear(start["Force [N]"], 100 * (G * (0.5 - (0.1 * Math.sqrt(3)) / 2) - 2) - 50);
    expectNear(dwell["Force [N]"], 50 * G);
  });

  test("lets a process force without travel act through the dwell", () => {
    const rows = cycle([[0, 0, 2000, 50, 3]], SLOPE);
    expect(rows).toMatchObject([{ "Feed [mm/s]": 0, "Time [s]": 3 }]);
    expectNear(rows[0]["Force [N]"], 50 * G + 50);
  });

  test("notes an equation that gives each phase's force", () => {
    for (const row of cycle([[-400, 200, 2000, 50, 1]], SLOPE))
      expect(evaluateText(row.Note.split(" = ")[2]) / evaluateText("1 N") / row["Force [N]"]).toBeCloseTo(1, 3);
  });

  test("names what it assumes, and in a dwell only the slope", () => {
    const assumed = cycle([[400, 200, 0, 50, 1]], {}).map(({ Note }) => Note.split("Assumed: ")[1].split("; "));
    expect(assumed.map(({ length }) => length)).toEqual([3, 1]);
  });
});

test("a move without a mass is refused by name", () => {
  expect(failure("SCREW.CYCLE", [[400, 200, 2000, 0, 1]], block({ inclination: 90 }))).toMatch(
    /Move 1 has no mass. Give mass in the design/,
  );
});
