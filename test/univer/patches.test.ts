/** Each test holds Univer to the behaviour that one of our patches relies on, so an upgrade that changes it is seen. */
import { ArrayValueObject, BaseReferenceObject, ErrorValueObject } from "@univerjs/engine-formula";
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
  expect(String(ArrayValueObject.prototype.multiply)).toContain("_batchOperator");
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

test.each(["=SUM(OFFSET(B2,0,0,8000,8000))", "=SUM(SEQUENCE(6000)*SEQUENCE(1,6000))"])(
  "%s meets our limit",
  (formula) => expect(resultOf(formula)).rejects.toThrow("30,000,000"),
);
