import { expectNear } from "../call";
import { ARM, BARE, checkRound, cycleOf, LANGUAGES, PUSH } from "./motor-rig";

describe.each(LANGUAGES)("in $language", ({ language, say, math }) => {
  test.each([
    [100, {}, 3000, "OK", say("Limit: rated speed", "Grenze: Nenndrehzahl")],
    [300, {}, 3000, "OPEN", say("torque curve", "Motorkennlinie")],
    [400, {}, 4000, "FAIL", say("Limit: maximum speed", "Grenze: Höchstdrehzahl")],
    [400, { "Max speed": undefined }, 3000, "OPEN", say("torque curve", "Motorkennlinie")],
  ])(
    "%d mm/s at 5 mm a turn, on a motor with %j, is held against %d min⁻¹: %s",
    (feed, changes, Limit, Verdict, why) => {
      const row = checkRound({ ...BARE, ...PUSH, language, feed, "gear ratio": 2 }, undefined, changes).Speed;
      expect(row).toMatchObject({ Limit, Verdict, Working: expect.stringContaining(why) });
      expect(row.Working).toContain(`${say("", "Drehzahl: ")}n = 60·${feed} / 5 = ${12 * feed}.`);
    },
  );

  describe("the brake", () => {
    const brake = (design, spectrum?) => checkRound({ language, ...design }, spectrum).Brake;
    const STATED = { brake: "yes", "brake safety": 2 };
    const LOCKING = { ...PUSH, screw: "Tr70x4", "nut material": "Rg7" };
    const onlyHolds = say("It holds a load", "Sie hält die Last");
    const frictionless = say("No credit for friction.", "Ohne Reibung gerechnet.");

    test("holds a screw that runs back with its η′ at the least friction", () => {
      const helix = Math.atan(8 / (18 * Math.PI));
      const back = Math.tan(helix - Math.atan(0.05)) / Math.tan(helix);
      const row = brake({ ...PUSH, ...STATED, screw: "Tr20x8P4", "nut material": "Rg7" });
      expect(row.Working).toContain(
        math`${say("", "Bremse: ")}T = S·F·s·η′ / 2000π = 2·1000·8·${back} / 2000π = ${1600 * ARM * back}. ${onlyHolds}`,
      );
      expect([row.Limit, row.Verdict]).toEqual([10, "OK"]);
    });

    test.each([
      ["a stated efficiency or a gear", { ...BARE, ...PUSH, "gear ratio": 2 }, 5],
      ["a screw that locks", LOCKING, 4],
    ])("takes no help from %s", (_, design, travel) => {
      const [row, torque] = [brake({ ...design, ...STATED }), (2 * travel) / (2 * Math.PI)];
      expectNear(row.Value, torque);
      expect(row.Working).toContain(math`2·1000·${travel}·1 / 2000π = ${torque}. ${frictionless} ${onlyHolds}`);
    });

    test("is assumed, with a safety of 1.5, where the load can drive", () => {
      expect(brake({ ...BARE, ...PUSH }).Working).toContain(
        say("Assumed: brake safety 1.5; a motor with brake.", "Angenommen: Bremssicherheit 1,5; Motor mit Bremse."),
      );
    });

    test("is asked for where the design leaves it out", () => {
      const row = brake({ ...BARE, ...PUSH, brake: "no" });
      expect([row.Limit, row.Verdict]).toEqual([0, "FAIL"]);
      expect(row.Working).toContain(say("fit a brake", "Bremse vorsehen"));
    });

    test.each([
      ["the screw locks", LOCKING, undefined, say(/locks.*over people needs a brake/, /hemmt.*über Personen/)],
      ["no weight shows", BARE, cycleOf([100, 100, 1], [-100, -100, 1]), say(/no weight rests/, /kein Gewicht/)],
    ])("is left out with a warning where %s", (_, design, spectrum, warning) => {
      expect(brake(design, spectrum)).toMatchObject({
        Value: 0,
        Verdict: "OK",
        Working: expect.stringMatching(warning),
      });
    });
  });
});
