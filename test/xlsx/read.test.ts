import { PROVEN } from "../../hosts/univer/native";
import { readWorkbook } from "../../hosts/xlsx/read";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { cellAddress } from "../../workbook/area";
import { workbookOf, worksheet } from "./fixtures";
import { book, plain } from "./recalculate-book";

const sheetOf = (rows, parts = {}) => workbookOf({ S: worksheet(rows) }, { parts });
const valuesOf = (bytes) => readWorkbook(bytes).sheets[0].values;
const IN_1904 = {
  "xl/workbook.xml": '<workbook><workbookPr date1904="1"/><sheets><sheet name="S" r:id="rId1"/></sheets></workbook>',
};

// 5 July 2011, a Tuesday, is 40729 days after 30 December 1899, and 39267 after 1 January 1904.
test.each([
  [1900, "", 40729, "2011-07-05"],
  [1904, 'date1904="1"', 39267, undefined],
])("dates are calculated in the system of %i, or not at all", async (_, properties, day, text) => {
  // This book has no saved values that could prove the date functions.
  for (const native of ["DATE", "YEAR", "WEEKDAY"]) (PROVEN as Set<string>).add(native);
  const S = { A1: day, B1: plain("DATE(2011,7,5)"), C1: plain("YEAR(A1)"), D1: plain('TEXT(A1,"yyyy-mm-dd")') };
  const { edits } = await recalculate(book({ S: { ...S, E1: plain("WEEKDAY(A1)") } }, { properties }), []);
  const results = Object.fromEntries(edits.map((edit) => [cellAddress(edit), edit.value]));
  expect(results).toEqual({ B1: day, C1: 2011, D1: text, E1: 3 });
});

test("dates and times in ISO 8601 become days of the workbook's system", () => {
  const rows = '<row><c t="d"><v>2011-07-05T12:00:00</v></c><c t="d"><v>06:00:00</v></c></row>';
  expect(valuesOf(sheetOf(rows))).toEqual([[40729.5, 0.25]]);
  expect(valuesOf(sheetOf(rows, IN_1904))).toEqual([[39267.5, 0.25]]);
});

test("a row without a number is where its cells say", () => {
  const values = valuesOf(sheetOf('<row><c r="A5"><v>5</v></c></row><row><c><v>6</v></c></row>'));
  expect({ ...values }).toEqual({ 4: [5], 5: [6] });
});

test("text that is stored twice counts once, and a truth value may have spaces", () => {
  const rows = '<row><c t="inlineStr"><v>12</v><is><t>12</t></is></c><c t="b"><v> 1 </v></c></row>';
  expect(valuesOf(sheetOf(rows))).toEqual([["12", true]]);
});

test.each([
  ["out of order", sheetOf('<row r="1"><c r="A5"><v>5</v></c></row>')],
  ["fills cells elsewhere", sheetOf('<row><c><f t="array" ref="B2:B3">1</f></c></row>')],
  ["no name of its own", book({ S: {}, s: {} })],
  ['sheet named "constructor"', book({ constructor: {} })],
])("refuses: %s", (message, bytes) => {
  expect(() => readWorkbook(bytes)).toThrow(message);
});
