import { calculateWorkbook } from "../../hosts/univer/headless";

// A1:B4 holds the keys 10, 20, 20, 30 beside 1, 2, 3, 4. Results follow from Excel's documentation.
const CASES = [
  ["VLOOKUP(20,A1:B4,2)", 3],
  ["VLOOKUP(25,A:B,2,TRUE)", 3],
  ["VLOOKUP(20,A1:B4,2,)", 2],
  ['VLOOKUP("20",A1:B4,2,FALSE)', "#N/A"],
  ["VLOOKUP(20,A1:B4,3)", "#REF!"],
  ["SUM(VLOOKUP({10,30},A1:B4,2,0))", 5],
  ["HLOOKUP(2,{1,2,2;4,5,6},2)", 6],
  ["LOOKUP(2,1/(A1:A4=20),B1:B4)", 3],
  ['MATCH("tr2?x*",{"Tr16x4","Tr24x5"},0)', 2],
  ['MATCH("a~*",{"ab","a*"},0)', 2],
  ["MATCH(25,{30,20,10},-1)", 1],
  ["XLOOKUP(21,A1:A4,B1:B4,,1)", 4],
  ["XLOOKUP(20,A:A,B:B,,0,-1)", 3],
  ['XLOOKUP(5,A1:A4,B1:B4,"none")', "none"],
  ["SUM(B1:XLOOKUP(20,A1:A4,B1:B4))", 3],
  ["XMATCH(15,{30,20,10},1,-2)", 2],
  ["SUM(B1:INDEX(B1:B4,3))", 6],
  ["INDEX(B:B,2.9)", 2],
  ["INDEX({5,6,7},2)", 6],
  ["SUM(INDEX(A1:B4,{1,2},2))", 3],
  ["SUM(OFFSET(A1,1.9,1,2.5))", 5],
  ["SUM(OFFSET(A:A,0,1))", 10],
  ["OFFSET(A1,-1,0)", "#REF!"],
  ["ROWS(A:A)+COLUMNS(A:B)", 1048578],
  ["SUM(ROW(A2:A4))+COLUMN(B1)", 11],
  ["SUM(FILTER(B1:B4,A1:A4=20))", 5],
  ["INDEX(SORT(A1:B4,1,-1),2,2)", 2],
  ["INDEX(SORTBY(B1:B4,A1:A4,-1,B1:B4,-1),2)", 3],
  ['ROWS(UNIQUE({"a";"A";1;"1"}))', 3],
  ["INDEX(HSTACK(A1:A2,7),2,2)", "#N/A"],
  ["SUM(OFFSET(B1,0,0,2,0.9))", 3],
  ['XMATCH("x[5-9]",{"Tr16x4","Tr24x5"},3)', 2],
  ["SUM(TAKE(A1:B4,-2,-1))", 7],
  ['SUM(TAKE(A1:B4,,"1"))', 80],
  ["SUM(DROP(A1:B4,1.5,B1))", 9],
  ["SUM(CHOOSECOLS(A1:B4,-1,B2))", 20],
  ["SUM(CHOOSEROWS(A1:B4,{1,4}))", 45],
  ["INDEX(TOCOL(A1:C4,1),4)", 2],
  ["INDEX(TOCOL(A1:B4,,TRUE),5)", 1],
  ['SUM(SEQUENCE(B3,,"2",0.5))', 7.5],
];

test("lookups give Excel's results", async () => {
  const cellData = CASES.map(([formula]) => ({ 3: { f: `=${formula}` } }));
  [10, 20, 20, 30].forEach((v, row) => Object.assign(cellData[row], { 0: { v }, 1: { v: row + 1 } }));
  const sheet = { id: "s", rowCount: 60, columnCount: 8, cellData: { ...cellData } };
  const workbook = await calculateWorkbook({ sheets: { s: sheet } });
  const results = CASES.map(([formula], row) => {
    const [[cell]] = workbook.result("s", row, 3);
    return [formula, cell?.code ?? cell];
  });
  workbook.dispose();
  expect(results).toEqual(CASES);
});
