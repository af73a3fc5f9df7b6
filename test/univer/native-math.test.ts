/** The results are the examples of Microsoft's function reference, or follow by hand from the units' definitions. */
import { calculateWorkbook } from "../../hosts/univer/headless";

const INPUTS = [{ v: "2.25", t: 1 }, { v: -1.25 }, { v: 1, t: 3 }, {}, { f: '=SCREW.FEED("fast",5)' }];

// prettier-ignore
const CASES = Object.entries({
  "ROUND(1.005,2)": 1.01, "ROUND(-1.475,2)": -1.48, "ROUND(626.3,-3)": 1000, "ROUND(1E-7,8)": 1e-7, "ROUND(2.5,)": 3,
  "ROUND(1.5,400)": 1.5, "ROUND(A1,1.9)": 2.3, "ROUNDUP(0.1+0.2,1)": 0.3, "ROUNDUP(-3.14159,1)": -3.2,
  "ROUNDDOWN(4.35*100,0)": 435, "TRUNC(-8)": -8, "TRUNC(-7.5,5)": -7.5, "INT(-8.9)": -9,
  "MROUND(1.3,0.2)": 1.4, "MROUND(6.05,0.1)": 6, "MROUND(7.05,0.1)": 7.1, "MROUND(5,-2)": "#NUM!", "MROUND(A3,1)": "#VALUE!",
  "CEILING(-2.5,2)": -2, "CEILING(-2.5,-2)": -4, "CEILING(0.07,0.01)": 0.07, "CEILING(2,-1)": "#NUM!",
  "FLOOR(0.3,0.1)": 0.3, "FLOOR(-2.5,-2)": -2, "FLOOR(1,0)": "#DIV/0!",
  "CEILING.MATH(6.7)": 7, "CEILING.MATH(-5.5,2,-1)": -6, "CEILING.MATH(-5.5,,1)": -6, "CEILING.MATH(5.5,A4)": 0,
  "FLOOR.MATH(-5.5,2,-1)": -4, "FLOOR.MATH(-8.1,2)": -10, "CEILING.PRECISE(-4.3,-2)": -4, "FLOOR.PRECISE(-3.2,-1)": -4,
  "EVEN(-1)": -2, "ODD(0)": 1, "ODD(2)": 3, "ODD(-1)": -1, "MOD(-3,2)": 1, "MOD(3,-2)": -1, "MOD(-4,2)": 0,
  "MOD(1,0)": "#DIV/0!", "QUOTIENT(-10,3)": -3,
  "SQRT(A1)": 1.5, "SQRT(A2)": "#NUM!", "ABS(A3)": 1, "COS(A4)": 1, 'ABS("x")': "#VALUE!", 'ABS("")': "#VALUE!",
  "LOG(8,2)": 3, "LOG(1000)": 3, "LOG(8,1)": "#DIV/0!", "LN(0)": "#NUM!", "FACT(5.9)": 120, "FACT(1E+300)": "#NUM!",
  "DEGREES(ATAN2(-1,1))": 135, "ATAN2(0,0)": "#DIV/0!", "SIN(RADIANS(30))": 0.5, "ACOS(2)": "#NUM!",
  "SUM(ABS(A1:A4))": 4.5, "SUM(ROUND({1.26;2.34},{0,1}))": 6.6, "SUM(CEILING(7,{2,5}))": 18,
  'CONVERT(1,"mm3","m3")': 1e-9, 'CONVERT(1,"in^2","mm2")': 645.16, 'CONVERT(1,"psi","Pa")': 6894.757293168361,
  'CONVERT(A1,"kN","N")': 2250, 'CONVERT(68,"F","C")': 20, 'CONVERT(20,"C","K")': 293.15, 'CONVERT(1,"flb","J")': 1.3558179483314,
  'CONVERT(1,"PS","kW")': 0.73549875, 'CONVERT(36,"km/h","mm/s")': 10000, 'CONVERT(1,"kibyte","bit")': 8192,
  'CONVERT(1,"min","s")': 60, 'SUM(CONVERT(1,{"in","ft"},"mm"))': 330.2,
  'CONVERT(1,"ft","sec")': "#N/A", 'CONVERT(1,"MM","m")': "#N/A", 'CONVERT(1,"klbf","N")': "#N/A", 'CONVERT(1,"bar","Pa")': "#N/A",
});

let workbook;

beforeAll(async () => {
  const formulas = ["ROUND(ABS(A5),1)", ...CASES.map(([formula]) => formula)];
  const cellData = { ...formulas.map((formula, row) => ({ 0: INPUTS[row] ?? {}, 1: { f: `=${formula}` } })) };
  workbook = await calculateWorkbook({ sheets: { s: { id: "s", rowCount: 200, columnCount: 5, cellData } } });
});

afterAll(() => workbook.dispose());

test("the message of an error passes through", () => {
  expect(workbook.result("s", 0, 1)[0][0].message).toContain("fast");
});

test.each(CASES.map((entry, index) => [...entry, index + 1]))("%s is %s", (_, expected, row) => {
  const [[result]] = workbook.result("s", row, 1);
  if (typeof expected === "string") expect(result.code).toBe(expected);
  else expect(Number(result.toPrecision(14))).toBe(Number(expected.toPrecision(14)));
});
