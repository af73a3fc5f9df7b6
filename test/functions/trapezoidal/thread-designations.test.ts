import { namesThreadForm, parseThread } from "../../../src/thread/designation";
import { call, failure } from "../call";
import { block, check } from "../design/design-tables";

const INCH = 25.4;

describe("the hand", () => {
  test.each(["LH", "left", "lefthand", "left hand", "left-hand", "links", "linksgängig"])("%s is left", (word) => {
    for (const text of [`Tr24x5 ${word}`, `${word} Tr24x5`, `Tr24x5${word} 7e`])
      expect(parseThread(text)).toMatchObject({ hand: "left", lead: 5 });
  });

  test.each(["", "RH", "right", "righthand", "right hand", "right-hand", "rechts", "rechtsgängig"])(
    "%j is right",
    (word) => {
      for (const text of [`Tr24x5 ${word}`, `${word} Tr24x5`, `Tr24x5${word} 7e`])
        expect(parseThread(text)).toMatchObject({ hand: "right", lead: 5 });
    },
  );

  test("a word between two figures does not join them", () => {
    for (const text of ["Tr24x1LH2", "1/2-1acme0", "Tr24x1 2 start2"]) expect(parseThread(text)).toBeUndefined();
  });
});

test.each([
  ["Tr24x5-7e", 24, 5, 5],
  ["Tr 24x5 7H/7e", 24, 5, 5],
  ["Tr24x5x1000 mm", 24, 5, 5],
  ["Tr24x5 – 7e", 24, 5, 5],
  ["Tr 24\t x  5, LH", 24, 5, 5],
  ["Tr40x14, (2 starts)", 40, 14, 7],
  ["Tr40x14, (2 starts) 7e", 40, 14, 7],
  ["Tr40x24 12-gängig", 40, 24, 2],
  ["T10x3", 10, 3, 3],
  ["1/2–10 ACME", INCH / 2, INCH / 10, INCH / 10],
  ["11/16-8 ACME", (11 / 16) * INCH, INCH / 8, INCH / 8],
  ["10 1/2-2 ACME", 10.5 * INCH, INCH / 2, INCH / 2],
  ["4-1.25 ACME 2G", 4 * INCH, INCH / 1.25, INCH / 1.25],
])("%s has a diameter of %d, a lead of %d and a pitch of %d", (text, ...expected) => {
  expect(["d", "lead", "pitch"].map((name) => call("TR.DIM", text, name))).toEqual(
    expected.map((value) => expect.closeTo(value, 9)),
  );
});

test.each(["stub 1/2-10 ACME", "Tr24x5 fine", "Tr24x5 LH RH"])("%s is not guessed at", (text) => {
  expect(parseThread(text)).toBeUndefined();
});

test.each([
  [
    "Tr8x8 1 start",
    'A pitch of 8 mm leaves no core in a diameter of 8 mm. For several starts add the pitch, as in "Tr8x8 P2".',
  ],
  ["Sq8x8", "leaves no core"],
  ["T10x3.1", "Add its pitch"],
])("%s is refused with a remedy", (text, message) => expect(failure("TR.DIM", text, "d")).toContain(message));

test("a screw whose lead and friction angles reach 90° jams", () => {
  // tan α = 100 / (9π) gives 74.212°, and μ = 0.3 gives 16.699°.
  expect(failure("TR.EFFICIENCY", "Tr10x100 P2", 0.3, 1)).toContain(
    "jams: its lead angle (74.212°) and friction angle (16.699°) must add up to less than 90°",
  );
});

describe("a thread is told from a part", () => {
  test.each([" Tr 24x5", "DIN103Tr24x5", "DIN  103  Tr. 24x5", "Sq32x8", "1/2-10 ACME"])(
    "%j names its form",
    (text) => {
      expect(namesThreadForm(text)).toBe(true);
    },
  );

  test.each(["24x5", "PTS EFM Tr 24x5", "FTr24x5", "Triple 5"])("%j does not", (text) =>
    expect(namesThreadForm(text)).toBe(false),
  );

  test.each(["24x5", "24 × 5", "24,0X5"])("TR.CHECK takes %s for a bare thread", (text) => {
    expect(check("TR", text, { force: 1000 }).Overall.Working.startsWith(`${text}. Open`)).toBe(true);
  });

  test("a nut of the user's catalog may be named by its size alone", () => {
    const catalog = [
      ["Size", "Nut length", "Nut material"],
      ["Tr 24x5", 40, "Rg7"],
    ];
    expect(check("TR", "Tr 24x5", { force: 1000 }, undefined, catalog)["Surface pressure"].Value).toBeGreaterThan(0);
  });

  test("a name that is neither is looked for in the catalog", () => {
    expect(failure("TR.CHECK", "nut 24x5 of gold", block({ force: 1000 }))).toMatch(/^#N\/A/);
  });
});
