import { toUniverFormula } from "../../hosts/univer/formula";

test.each([
  ["=SUM(A1#)", "=SUM(ANCHORARRAY(A1))"],
  ["='It''s B2#'!$B$2#", "=ANCHORARRAY('It''s B2#'!$B$2)"],
  ["=Loads[@Force]", "=Loads[[#This Row],[Force]]"],
  ["=Loads[@[Force to]]", "=Loads[[#This Row],[Force to]]"],
  ['={"4,9 kN",1;"a;b",2}', '=VSTACK(HSTACK("4,9 kN",1),HSTACK("a;b",2))'],
])("%s becomes %s", (formula, rewritten) => {
  expect(toUniverFormula(formula)).toBe(rewritten);
});

test.each(['="A1# [@x] {1}"', '={1,2;"a",4}', "=IFERROR(#N/A,Loads[#All])"])("%s stays", (formula) => {
  expect(toUniverFormula(formula)).toBe(formula);
});
