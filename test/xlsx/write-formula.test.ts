import { mayGiveArray, storedFormula } from "../../hosts/xlsx/stored-formula";

test.each([
  ['=TR.PTR(A1, 40, "TR.PTR(")', '_xldudf_TR_PTR(A1, 40, "TR.PTR(")'],
  ["=tr.ptr(1,2,3)", "_xldudf_TR_PTR(1,2,3)"],
  ["=SUM(A1#,'My #1'!$B$2#)", "SUM(_xlfn.ANCHORARRAY(A1),_xlfn.ANCHORARRAY('My #1'!$B$2))"],
  ["=IFNA(SORT(A1:A3),#N/A)", "_xlfn.IFNA(_xlfn._xlws.SORT(A1:A3),#N/A)"],
  ["=Sheet1!#REF!+Loads[[#This Row],[Max(N)]]", "Sheet1!#REF!+Loads[[#This Row],[Max(N)]]"],
  ["=@A1:A3", "_xlfn.SINGLE(A1:A3)"],
  ['=LET(x,{1,2},y,x,x+y&"x")+x', '_xlfn.LET(_xlpm.x,{1,2},_xlpm.y,_xlpm.x,_xlpm.x+_xlpm.y&"x")+x'],
  ["=LET(sum,SUM(A1),sum)", "_xlfn.LET(_xlpm.sum,SUM(A1),_xlpm.sum)"],
  ["=MAP(A1:A3,LAMBDA(a,b,a*b))", "_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.a*_xlpm.b))"],
])("%s is stored as %s", (formula, stored) => {
  expect(storedFormula(formula)).toBe(stored);
  expect(storedFormula(stored)).toBe(stored);
});

test.each([
  ['=IF(TRIM($A$1)="",1.5,B2*2)', false],
  ["=SUM(A1:A3*2)", true],
  ["=A1#", true],
  ["=load*2", true],
  ["=SCREW.FEED(600,5)", true],
])("%s may give an array: %s", (formula, expected) => {
  expect(mayGiveArray(formula)).toBe(expected);
});
