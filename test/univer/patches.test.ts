/** Each test holds Univer to the behaviour that one of our patches relies on, so an upgrade that changes it is seen. */
import { BaseReferenceObject, ErrorValueObject } from "@univerjs/engine-formula";
import { CellError } from "../../functions/cells/cell";
import { calculateWorkbook } from "../../hosts/univer/headless";

async function resultOf(...formulas) {
  const cellData = { 0: Object.fromEntries(formulas.map((f, column) => [column, { f }])) };
  const workbook = await calculateWorkbook({ sheets: { s: { id: "s", rowCount: 9000, columnCount: 9000, cellData } } });
  const result = workbook.result("s", 0, formulas.length - 1);
  workbook.dispose();
  return result;
}

test("the methods that we extend exist", () => {
  const { getCellValueObject, iterator } = BaseReferenceObject.prototype;
  const inherited = Object.getPrototypeOf(ErrorValueObject.prototype).getCustomData;
  for (const method of [getCellValueObject, iterator, inherited]) expect(method).toBeInstanceOf(Function);
});

test("IF passes a whole range on, and takes no text for TRUE", async () => {
  expect(await resultOf("=1", "=5", "=MAX(IF(A1=1,A1:B1,0))")).toEqual([[5]]);
  expect(await resultOf('=IF("x",1,2)')).toMatchObject([[{ code: "#VALUE!" }]]);
});

test("an error keeps its message through a reference", async () => {
  const [[error]] = await resultOf('=SCREW.FEED("fast",5)', "=A1*2");
  expect(error).toBeInstanceOf(CellError);
  expect(error.message).toContain("fast");
});

test("a vast range meets our limit, and the other formulas are still calculated", async () => {
  const cellData = { 0: { 0: { f: "=SUM(OFFSET(B2,0,0,8000,8000))" }, 1: { f: "=1+1" } } };
  const workbook = await calculateWorkbook({ sheets: { s: { id: "s", rowCount: 9000, columnCount: 9000, cellData } } });
  expect(workbook.run("s", 0, 0).fault).toContain("30,000,000");
  expect(workbook.cell("s", 0, 1)).toBe(2);
  workbook.dispose();
});
