import { callAtCursor } from "../../taskpane/design-at-cursor";
import { cellAddress } from "../../workbook/area";

/** A sheet with a formula in each of the given rows, where a reference reads as its own text. */
function sheetWith(formulas, cursorRow = 0) {
  return {
    cursor: async () => ({ sheet: "S", row: cursorRow, column: 0 }),
    readFormulas: async () =>
      Object.entries(formulas).map(([row, formula]) => ({ row: Number(row), column: 0, formula })),
    readRange: async (reference) => [[`<${reference}>`]],
  };
}

test("a nested call gives its references, constants and gaps", async () => {
  const formula = `=IF(A1="TR.CHECK(",0,VLOOKUP("x",ballscrew.check('a,(b'!$A$1, {"say ""a;b""",-1.5e3;"d",30%},,A1#),2))`;
  const { name, args } = await callAtCursor(sheetWith({ 0: formula }));
  expect(name).toBe("BALLSCREW.CHECK");
  expect(args).toEqual([
    [["<'a,(b'!$A$1>"]],
    [
      ['say "a;b"', -1500],
      ["d", 0.3],
    ],
    null,
    [["<A1#>"]],
  ]);
});

test("the nearest call is taken, also under the name that Excel stores", async () => {
  const formulas = { 2: "=TR.CHECK(A1,B1:C9)", 17: "=TR.SELECT(B1:C9)", 20: "=_xldudf_JACK_SYSTEM(jack,B1:C9)" };
  expect((await callAtCursor(sheetWith(formulas, 5))).name).toBe("TR.CHECK");
  expect(await callAtCursor(sheetWith(formulas, 17))).toMatchObject({ name: "JACK.SYSTEM", place: { row: 20 } });
  expect((await callAtCursor(sheetWith(formulas, 17), /^TR\.CHECK$/)).name).toBe("TR.CHECK");
  expect(await callAtCursor(sheetWith({ 0: "=SUM(A1:A3)" }))).toBeUndefined();
});

test.each(["INDEX(A1:A9,2)", 'A1&"x"', "A1+1"])("the argument %s is refused by name", async (written) => {
  await expect(callAtCursor(sheetWith({ 3: `=TR.CHECK(${written},B1:C9)` }))).rejects.toThrow(
    `A4 has the expression ${written}`,
  );
});

test("addresses go beyond column Z", () => {
  expect([25, 26, 702].map((column) => cellAddress({ sheet: "S", row: 0, column }))).toEqual(["Z1", "AA1", "AAA1"]);
});
