import { expectNear, failure } from "../call";
import { block, records } from "../design/design-tables";
import { LANGUAGES, listed } from "../motor/motor-rig";

const G = 9.80665;

describe.each(LANGUAGES)("SCREW.CYCLE in $language", ({ language, say, math }) => {
  const cycle = (moves, design) => records("SCREW.CYCLE", moves, block({ mass: 100, language, ...design }));
  const SLOPE = { inclination: 30, "guide friction": 0.1 };

  test("names the stretches of a move", () => {
    const names = say(["speed up", "run", "slow down", "dwell"], ["Anfahren", "Fahren", "Bremsen", "Pause"]);
    expect(cycle([[400, 200, 2000, 0, 1]], SLOPE).map(({ Phase }) => Phase)).toEqual(
      names.map((name) => `Move 1: ${name}`),
    );
  });

  test("turns friction, inertia and the process force round on the way down, and drops them in the dwell", () => {
    const [start, , , dwell] = cycle([[-400, 200, 2000, 50, 1]], SLOPE);
    expectNear(start["Force [N]"], 100 * (G * (0.5 - (0.1 * Math.sqrt(3)) / 2) - 2) - 50);
    expect(start.Note).toBe(math`F = 100·(${G}·(sin 30° − ${0.1}·cos 30°) − 2) − 50.`);
    expectNear(dwell["Force [N]"], 50 * G);
  });

  test("lets a process force without travel act through the dwell", () => {
    const rows = cycle([[0, 0, 2000, 50, 3]], SLOPE);
    expect(rows).toMatchObject([{ "Feed [mm/s]": 0, "Time [s]": 3 }]);
    expectNear(rows[0]["Force [N]"], 50 * G + 50);
  });

  test("names what it assumes, and in a dwell only the slope", () => {
    const assumed = cycle([[400, 200, 0, 50, 1]], {}).map(({ Note }) => listed(Note, say("Assumed", "Angenommen")));
    const level = say("horizontal", "waagerecht");
    expect(assumed).toEqual([
      [
        level,
        say("no guide friction", "keine Führungsreibung"),
        say("no force to accelerate", "keine Beschleunigungskraft"),
      ],
      [level],
    ]);
  });
});

test("a move without a mass is refused by name", () => {
  expect(failure("SCREW.CYCLE", [[400, 200, 2000, 0, 1]], block({ inclination: 90 }))).toMatch(
    /Move 1 has no mass. Give mass in the design/,
  );
});
