import fc from "fast-check";
import { CellError } from "../../functions/cells/cell";
import { callRange } from "./call";

fc.configureGlobal({ seed: 9, numRuns: 600 });

/** Text made of a parser's own words, which gets much deeper than random characters do. */
const textOf = (words) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 9 }, fc.string({ unit: "binary", maxLength: 2 })), {
      maxLength: 8,
    })
    .map((parts) => parts.join(""));

const NUMBERS = ["0", "1", "5", "24", "1,5", "1.500", "999999", "e9", "-", ".", ",", " ", "/"];
const UNITS = [
  "N",
  "kN",
  "kg",
  "mm",
  "m",
  "s",
  "%",
  "1/min",
  "h",
  "km",
  "[",
  "]",
  "(",
  ")",
  " in ",
  "constructor",
  "__proto__",
];
const quantity = textOf([...NUMBERS, ...UNITS]);
const cell = fc.oneof(
  quantity,
  fc.integer({ min: -5, max: 3000 }),
  fc.constantFrom(null, true, "oil", "fixed-free", "de", "Total"),
);
const heading = (names) =>
  fc.tuple(fc.constantFrom(...names), fc.oneof(fc.constant(""), textOf(UNITS))).map((parts) => parts.join(" "));

function expectAnswer(name, ...args) {
  for (const result of callRange(name, ...args).flat()) {
    if (result instanceof CellError) expect(result.message).toMatch(/^(?!Internal error)\S/);
    else if (typeof result === "string") expect(result).not.toMatch(/NaN|Infinity|undefined/);
    else expect(Number.isFinite(result)).toBe(true);
  }
}

test("designations", () => {
  fc.assert(
    fc.property(textOf([...NUMBERS, "Tr", "Sq", "T", "x", "P", "LH", "ACME", " start", "Tr24x5", "1/2-10"]), (text) =>
      expectAnswer("TR.DIM", text),
    ),
  );
});

test("quantities", () => {
  fc.assert(fc.property(quantity, quantity, (force, lead) => expectAnswer("SCREW.TORQUE", force, lead, 0.9)));
});

test("spectra with headers", () => {
  const header = fc.array(
    heading(["F", "mass", "force to", "n", "v", "t", "q", "s", "timestamp", "peak feed", "phase"]),
    { minLength: 3, maxLength: 3 },
  );
  const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { maxLength: 3 });
  fc.assert(fc.property(header, rows, (top, body) => expectAnswer("BALLSCREW.MEANSPEED", [top, ...body], 5)));
});

test.each([
  ["TR", "87 30 005"],
  ["BALLSCREW", "DpM 32x5"],
  ["JACK", "SJ 50 BS 40x10 Mod.B RV"],
])("design blocks of %s", (prefix, part) => {
  const label = heading([
    "feed",
    "stroke",
    "length",
    "mounting",
    "life km",
    "preload",
    "duty cycle",
    "stiffness",
    "jacks",
    "lead",
    "maker",
  ]);
  fc.assert(
    fc.property(fc.array(fc.tuple(label, cell), { maxLength: 3 }), (rows) =>
      expectAnswer(`${prefix}.CHECK`, part, [["force", 5000], ...rows]),
    ),
  );
});

test("order codes", () => {
  const code = textOf([
    ...NUMBERS,
    "MA 50 BS 40x10 Mod.A RV ",
    "HS 50 R2 BS 40x10 ",
    "SJ ",
    "Mod.B ",
    "Vers.3 ",
    "U-RH ",
    "C300 ",
    "IT 5 ",
    "TF ",
    "T ",
    "B ",
  ]);
  fc.assert(
    fc.property(code, code, (jack, options) => {
      expectAnswer("JACK.OPTIONS", jack);
      expectAnswer("JACK.ORDERCODE", jack, 300, options);
    }),
  );
});
