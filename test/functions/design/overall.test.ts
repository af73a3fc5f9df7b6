import { callRange } from "../call";
import { block, check, near } from "./design-tables";

/** ATLANTA's Tr 30x6 with a nut of 46 mm: 5 N/mm² on 46·27·π/2 = 1951 mm² carry 9755 N. */
const NUT = "87 30 005";
const CAPACITY = (5 * 46 * 27 * Math.PI) / 2;
const AXIS = { force: 8000, feed: 20, length: 500, mounting: 2 };
const overall = (labels, part = NUT) => check("TR", part, { ...AXIS, ...labels }).Overall;

test("the table has the documented columns", () => {
  expect(callRange("TR.CHECK", NUT, block(AXIS))[0].join("|")).toBe(
    "Check|Value|Limit|Unit|Utilisation|Verdict|Working|Source",
  );
});

test("a part that passes is named with the check that has the least reserve", () => {
  expect(overall({})).toMatchObject({
    Unit: "",
    Utilisation: near(8000 / CAPACITY),
    Verdict: "OK",
    Working: expect.stringMatching(/87 30 005.*Surface pressure/),
  });
});

test("a request that is not met outweighs every ratio, and what is open is listed too", () => {
  expect(overall({ hand: "left", lead: 5, "duty cycle": 0.5 })).toMatchObject({
    Utilisation: "",
    Verdict: "FAIL",
    Working: expect.stringMatching(/Hand, Lead.*Duty cycle/),
  });
});

test("a load at the limit passes, and a millionth more fails", () => {
  expect([1, 1.000001].map((share) => overall({ force: share * CAPACITY }).Verdict)).toEqual(["OK", "FAIL"]);
});

describe("the Notes row", () => {
  test("warns that a bare thread has the nominal root", () => {
    expect(check("TR", "Tr30x6", AXIS).Notes).toMatchObject({
      Unit: "",
      Verdict: "",
      Working: expect.stringContaining("nominal"),
    });
  });

  test("joins a part's notes, and is left out where it has none", () => {
    const catalog = [
      ["Part", "Size", "Root diameter", "Notes"],
      ["A", "Tr 30x6", "", "From stock."],
      ["B", "Tr 30x6", 22, ""],
    ];
    expect(check("TR", "A", AXIS, undefined, catalog).Notes.Working).toMatch(/^From stock\. Root diameter: not given/);
    expect(check("TR", "B", AXIS, undefined, catalog).Notes).toBeUndefined();
  });
});
