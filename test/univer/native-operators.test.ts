import { calculateWorkbook } from "../../hosts/univer/headless";

const CASES = [
  ["SUM(3*{1,2,3})", 18],
  ["SUM(-{1;2})", -3],
  ["SUM(--({1,2}={1,3}))", 1],
  ['--"5"', 5],
  ["-2^2", 4],
  ['"1,000"+"$5"', 1005],
  ['ISERROR("1,5"+0)', true],
  ['ISERROR("2/3/2020"+0)', true],
  ['"12:00"*2', 1],
  ["0.1+0.2=0.3", true],
  ['"a"="A"', true],
  ['"1"=1', false],
  ["1/4&TRUE", "0.25TRUE"],
  ["MAX(IF(1=1,A1:A2,0))", 7],
  ["SUM(IF(A1:A2>5,A1:A2))", 7],
  ["SUM(IF(A1:A2,1,0))", 2],
  ["IF(1,A9)", 0],
  ['IF(1,A9)&"x"', "x"],
  ['ISERROR(IF("a",1,2))', true],
  ["IF(0,1)", false],
  ["IF(0,1,)", 0],
  ["SUM(CHOOSE(2,1,A1:A2))", 10],
  ["SUM(IFERROR(1/{1,0},5))", 6],
  ["AND(A1:A9)", true],
  ["ISBLANK(A9)", true],
  ["ISNUMBER(A3)", false],
  ["A3*2", 10],
  ["N(A3)+N(A1)", 3],
  ["T(A1)&T(A3)", "5"],
  ["LET(x,A1:A2,y,2,SUM(x*y))", 20],
  ["LET(x,A1,IF(x>1,x,0)+x)", 6],
];

test("operators and logic give Excel's documented results", async () => {
  const inputs = [
    { v: 3, t: 2 },
    { v: 7, t: 2 },
    { v: "5", t: 1 },
  ];
  const cellData = Object.fromEntries(
    CASES.map(([formula], row) => [row, { 0: inputs[row] ?? {}, 2: { f: `=${formula}` } }]),
  );
  const workbook = await calculateWorkbook({
    id: "book",
    sheetOrder: ["Sheet"],
    sheets: { Sheet: { id: "Sheet", name: "Sheet", cellData } },
  });
  expect(CASES.map(([formula], row) => [formula, workbook.cell("Sheet", row, 2)])).toEqual(CASES);
});
