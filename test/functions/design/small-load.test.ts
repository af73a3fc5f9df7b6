import { check, select } from "./design-tables";

const AXIS = { feed: 10, length: 1000, mounting: 2 };
const JACK = "MA 50 BS 40x10 Mod.A RV";
const overall = (prefix, part, labels, ...rest) => check(prefix, part, { ...AXIS, ...labels }, ...rest).Overall;

describe("a load that looks like kN typed as N", () => {
  test("is questioned, and the verdict stands", () => {
    const { Verdict, Working } = overall("TR", "87 30 005", { force: 4.9 });
    expect(Verdict).toBe("OK");
    expect(Working).toMatch(/^The largest load is only 4\.9 N\. Was kN meant\? ATLANTA 87 30 005/);
  });

  test.each([
    [{ force: 4.9, language: "de" }, "Die größte Last beträgt nur 4,9 N. Waren kN gemeint? "],
    [{ mass: 2 }, "The largest load is only 19.613 N. Were tonnes meant? "],
    [{ mass: 2, language: "de" }, "Die größte Last beträgt nur 19,613 N. Waren Tonnen gemeint? "],
  ])("%j is shown as it was read", (labels, question) => {
    expect(overall("TR", "Tr24x5", labels).Working).toContain(question);
  });

  test.each([
    ["TR", "Tr12x3", {}, 50],
    ["TR", "Tr60x9", {}, 60 ** 2 / 10],
    ["BALLSCREW", "84 32 332", {}, 32 ** 2 / 10],
    ["JACK", JACK, {}, 500],
    ["JACK", JACK, { jacks: 4 }, 4 * 500],
  ])("%s.CHECK of %s %j asks below %d N", (prefix, part, labels, least) => {
    expect(overall(prefix, part, { ...labels, force: least - 1 }).Working).toContain(`only ${least - 1} N. Was kN`);
    expect(overall(prefix, part, { ...labels, force: least }).Working).not.toContain("?");
  });

  test.each([
    ["TR", 50],
    ["BALLSCREW", 50],
    ["JACK", 500],
  ])("%s.SELECT asks in every row below %d N", (prefix, least) => {
    const notes = (force) => select(prefix, { ...AXIS, force }, undefined, undefined, 2).map(({ Notes }) => Notes);
    const question = expect.stringMatching(`^The largest load is only ${least - 1} N. Was kN meant\\?`);
    expect(notes(least - 1)).toEqual([question, question]);
    expect(notes(least).join()).not.toContain("?");
  });

  test("a spectrum is judged by its largest force, of either sign", () => {
    const working = (force) =>
      overall("TR", "Tr20x4", {}, [
        ["Force", "Time"],
        [3, 1],
        [force, 1],
      ]).Working;
    expect(working(-7)).toContain("only 7 N.");
    expect(working(-7000)).not.toContain("?");
  });
});
