import { calculationOf } from "../../workings/hold";
import { callRange, failure } from "../call";
import { block, select } from "../design/design-tables";
import { DESIGN, HS, MA, rowsOf, SJ } from "./jack-figures";

const none = undefined;
const ROLLED = "SFN-D.40.10.5R IT7";
const WHIRLED = "SFN-D.40.10.5R IT5";
const listing = (...ids) => [["Part", "Type"], ...ids.map((id) => [id, "jack"])];
const failedRows = (jack, labels) =>
  callRange("JACK.CHECK", jack, block({ ...DESIGN, ...labels }))
    .slice(2)
    .filter((row) => row[5] === "FAIL");

describe("the nut", () => {
  test.each([
    [SJ, none, WHIRLED, true],
    [SJ, ROLLED, ROLLED, false],
    [`${SJ} IT 7`, none, ROLLED, false],
    [`${SJ} IT 7`, ROLLED, ROLLED, false],
    ["SJ 100 BS 50x10 RV", none, "SFN-D.50.10.5R IT5", false],
  ])("of %s, where the design names %s", (jack, nut, id, isAssumed) => {
    expect(rowsOf(jack, { nut }).Nut).toMatchObject({ Value: `Servomech ${id}`, Unit: "", Verdict: "" });
    const { checks } = calculationOf("JACK.CHECK", jack, block({ ...DESIGN, nut }));
    expect(
      checks
        .find(({ subject }) => subject.key === "jackNut")
        .working()
        .assumed.some(Boolean),
    ).toBe(isAssumed);
  });

  test("of a Mod.A is built in, and has no row", () => expect(rowsOf(MA).Nut).toBeUndefined());

  test("may not differ between design and order code", () => {
    expect(failure("JACK.CHECK", `${SJ} IT 7`, block({ ...DESIGN, nut: WHIRLED }))).toContain(
      `nut is Servomech ${WHIRLED}, but the order code names Servomech ${ROLLED}`,
    );
  });
});

test("a jack that is what the design asks for fails nothing", () => {
  const labels = { maker: "Servomech", family: "SJ 50", hand: "right", model: "B", ratio: "rl, rv", nut: ROLLED };
  expect(failedRows(SJ, labels)).toEqual([]);
});

test.each([
  [MA, { model: "B" }, ["Model", "A", "B"], "Bauart"],
  [MA, { ratio: "RN, RL" }, ["Ratio", "RV", "RN, RL"], "Untersetzung"],
  [SJ, { nut: "SFN-D.32.10.3R" }, ["Nut", `Servomech ${WHIRLED}`, "SFN-D.32.10.3R"], "Mutter"],
  [MA, { nut: "40x10" }, ["Nut", expect.stringContaining("Mod.A"), "40x10"], "Mutter"],
])("%s fails the request %j", (jack, labels, cells, german) => {
  const rows = failedRows(jack, { ...labels, language: "de" });
  expect(rows.map((row) => row.slice(0, 3))).toEqual([cells]);
  expect(rows[0][6]).toMatch(new RegExp(`^${german}: `));
});

describe("a catalog", () => {
  test("must list the jack that is checked", () => {
    expect(rowsOf(MA, {}, none, listing(SJ, MA)).Overall.Verdict).toBe("OK");
    expect(failure("JACK.CHECK", MA, block(DESIGN), none, listing(SJ, HS))).toContain(`does not list ${MA}`);
  });

  test("may have columns of the user's own", () => {
    const priced = [
      ["Part", "Type", "Price"],
      [MA, "jack", 1200],
    ];
    expect(rowsOf(MA, {}, none, priced).Overall.Verdict).toBe("OK");
  });
});

describe("a selection", () => {
  const LIGHT = { ...DESIGN, force: 5000, "duty cycle": 0.3 };

  test("names the nut to order, where there is a choice of nut", () => {
    expect(select("JACK", LIGHT, none, listing(MA, SJ))).toMatchObject([
      { Part: MA, Maker: "Servomech", Size: "MA 50", Screw: "40x10", Notes: expect.not.stringContaining("SFN") },
      { Part: SJ, Notes: expect.stringContaining(WHIRLED) },
    ]);
  });

  test("prefers another gear to another ratio of the same", () => {
    const slower = "MA 50 BS 40x10 Mod.A RN";
    expect(select("JACK", LIGHT, none, listing(MA, slower, SJ), 2).map(({ Part }) => Part)).toEqual([slower, SJ]);
  });

  test("turns each screw at the input speed over its own ratio", () => {
    // 10⁶·(52/25)³ turns last 700 h at 1500/7 min⁻¹, and 1400 h at 1500/14.
    const design = { ...DESIGN, "life km": none, "life hours": 1000 };
    const slower = "MA 50 BS 40x10 Mod.A RN";
    expect(select("JACK", design, none, listing(MA, slower))).toMatchObject([{ Part: slower, Verdict: "OK" }]);
  });
});
