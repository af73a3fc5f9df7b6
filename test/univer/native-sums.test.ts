/** The sums, means and text functions, with results derived by hand from Excel's documentation. */
import { CellValueType } from "@univerjs/core";
import { isError } from "../../functions/cells/cell";
import { calculateWorkbook } from "../../hosts/univer/headless";

const ROWS = [
  [2, 10, "Tr24x5"],
  ["2", 20, "tr30x6"],
  [true, 30, "a*"],
  [null, 40, null],
  [6, 50, "x"],
];

const CASES = [
  ["SUM(A1:A5)", 8],
  ["SUM(A2)", 0],
  ['SUM("2",TRUE,{1,"2"})', 4],
  ['SUM("x")', "#VALUE!"],
  ["SUM(B:B)", 150],
  ["SUM(1,NA())", "#N/A"],
  ["SUM((B1:B2,B4:B5))", 120],
  ["MAX((B1:B2,B4:B5))", 50],
  ['VALUE("2/3/2023")', "#VALUE!"],
  ['COUNTIF(C1:C5,">")', 0],
  ["SUBTOTAL(9,A1:A5)", 8],
  ["SUBTOTAL(104,B1:B5)", 50],
  ["SUBTOTAL(1,A1:A5)", 4],
  ["SUBTOTAL(3,A1:A5)", 4],
  ["SUBTOTAL(7,B1:B3)", 10],
  ["SUM(INDEX(C1:C2,1))", 0],
  ["SUMSQ(A1:A5)", 40],
  ["PRODUCT(A1:A5)", 12],
  ["PRODUCT(A4)", 0],
  ["SUMPRODUCT(A1:A5,B1:B5)", 320],
  ["SUMPRODUCT(A1:A4,B1:B5)", "#VALUE!"],
  ["SUMPRODUCT(--(B1:B5>25),B1:B5)", 120],
  ["AVERAGE(A1:A5)", 4],
  ["AVERAGE(A4)", "#DIV/0!"],
  ["AVERAGE(1,)", 0.5],
  ["AVERAGEA(A1:A5)", 2.25],
  ["MIN(A4,5)", 5],
  ["MAX(-1,A2:A4)", -1],
  ["MAX(C1:C2)", 0],
  ["MEDIAN(B1:B4)", 25],
  ["GEOMEAN(2,8)", 4],
  ["SMALL({3,1,1},2)", 1],
  ["SUM(LARGE(B1:B5,{1,2}))", 90],
  ["LARGE(A1:A5,3)", "#NUM!"],
  ['COUNT(A1:A5,"2",NA())', 3],
  ["COUNTA(A1:A5)", 4],
  ["COUNTA(A4)", 0],
  ["COUNTBLANK(A1:A5)", 1],
  ["COUNTBLANK(A:A)", 1048572],
  ["STDEV(1,3,5)", 2],
  ["STDEV.P(1,3)", 1],
  ["VAR(1)", "#DIV/0!"],
  ["SLOPE(B1:B5,A1:A5)", 10],
  ["INTERCEPT(B1:B5,A1:A5)", -10],
  ["FORECAST(4,B1:B5,A1:A5)", 30],
  ["COUNTIF(A1:A5,2)", 2],
  ['COUNTIF(A1:A5,">1")', 2],
  ['COUNTIF(A1:A5,"<>2")', 4],
  ['COUNTIF(C:C,"TR*")', 2],
  ['COUNTIF(C1:C5,"?~*")', 1],
  ["COUNTIF(A1:A5,A4)", 0],
  ['SUMIF(A1:A5,">2",B1)', 50],
  ["SUM(SUMIF(A1:A5,{2,6},B1:B5))", 80],
  ['SUMIFS(B:B,C:C,"tr*",B:B,">10")', 20],
  ['AVERAGEIF(B1:B5,">99")', "#DIV/0!"],
  ['MAXIFS(B1:B5,C1:C5,"tr*")', 20],
  ['MINIFS(B1:B5,C1:C5,"")', 40],
  ["SUMIFS(B1:B4,A1:A5,2)", "#VALUE!"],
  ["CONCAT(A1:A5)", "22TRUE6"],
  ['TEXTJOIN("-",TRUE,A3:A5)', "TRUE-6"],
  ['TEXTJOIN("-",FALSE,A3:A5)', "TRUE--6"],
  ["LEFT(C1)", "T"],
  ["RIGHT(C1,0)", ""],
  ["MID(C1,3,2)", "24"],
  ["LEN(1/4)", 4],
  ['FIND("X",C1)', "#VALUE!"],
  ['SEARCH("?X",C1)', 4],
  ['SUBSTITUTE("a.b.c",".","$&",2)', "a.b$&c"],
  ['TRIM(" a  b ")', "a b"],
  ['UPPER("maß")', "MAß"],
  ['EXACT("a","A")', false],
  ['REPT("ab",2.9)', "abab"],
  ["CHAR(128)", "€"],
  ['VALUE("1,250.5")', 1250.5],
  ['VALUE("1,5")', "#VALUE!"],
  ['VALUE("12:00")', 0.5],
  ['VALUE("24x5")', "#VALUE!"],
  ['TEXT(1.005,"0.00")', "1.01"],
  ['TEXT(-2.5,"0")', "-3"],
  ['TEXT(0.256,"0.0 %")', "25.6 %"],
  ["FIXED(1234.567,-1)", "1,230"],
  ["FIXED(-1.005)", "-1.01"],
];

let workbook;
beforeAll(async () => {
  const typeOf = { number: CellValueType.NUMBER, string: CellValueType.STRING, boolean: CellValueType.BOOLEAN };
  const cellData = CASES.map(([formula], row) => ({
    ...ROWS[row]?.map((v) => (v === null ? {} : { v, t: typeOf[typeof v] })),
    4: { f: `=${formula}` },
  }));
  workbook = await calculateWorkbook({
    sheets: { s: { id: "s", rowCount: 200, columnCount: 9, cellData: { ...cellData } } },
  });
});
afterAll(() => workbook.dispose());

test.each(CASES.map((entry, row) => [...entry, row]))("%s is %p", (_, expected, row) => {
  const cell = workbook.cell("s", row, 4);
  expect(isError(cell) ? cell.code : cell).toEqual(
    typeof expected === "number" ? expect.closeTo(expected, 10) : expected,
  );
});
