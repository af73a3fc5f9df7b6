import { callsOurFunctions, plainFormula } from "../../files/formula-names";

test.each([
  "_xldudf_BALLSCREW_LIFE",
  "_xldudf_BALLSCREW.LIFE",
  "_XLDUDF_ballscrew_life",
  "Book.xla!BALLSCREW.LIFE",
  "Book.xla!_xldudf_BALLSCREW_LIFE",
  "'C:\\Tom''s files\\Book.xlam'!BALLSCREW.LIFE",
  "[1]!BALLSCREW.LIFE",
  "ballscrew.life",
])("%s is our function", (name) => {
  const formula = `=SUM(${name}(A1#,"x"),2*${name}(Sheet1!B2,1))`;
  expect(plainFormula(formula)).toBe('=SUM(BALLSCREW.LIFE(A1#,"x"),2*BALLSCREW.LIFE(Sheet1!B2,1))');
  expect(callsOurFunctions(formula)).toBe(true);
});

test.each([
  '="say ""_xldudf_BALLSCREW_LIFE("" now"',
  "=_xldudf_CONTOSO_ADD(1)",
  "=_xldudf_CONTOSO_BALLSCREW_LIFE(1)",
  "=Other.xla!MYBALLSCREW.LIFE(1)",
  "='ballscrew.life(1)'!A1",
  "=Table1[ballscrew.life(h)]",
  "=BALLSCREW_LIFE(1)",
])("%s stays as it is", (formula) => {
  expect(plainFormula(formula)).toBe(formula);
  expect(callsOurFunctions(formula)).toBe(false);
});
