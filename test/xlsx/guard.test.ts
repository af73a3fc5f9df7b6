import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import path from "node:path";
import { statusOf } from "../../hosts/cli/recalc-report";
import { unprovenIn } from "../../hosts/cli/unproven";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { savedValues } from "../../hosts/xlsx/read/contents";
import { readContents } from "../../hosts/xlsx/read/parts";
import { areaAt } from "../../hosts/xlsx/read/references";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { book, plain } from "./recalculate-book";

async function run(bytes, settings = {}) {
  const result = await recalculate(bytes, Object.entries(settings).map(([name, value]) => ({ name, value })) as never);
  const written = patchWorkbook(bytes, result.edits, { recalculateOnOpening: result.stale.length > 0 });
  const contents = readContents(written);
  return {
    ...result,
    kept: result.unevaluated.map(({ address }) => address.slice(2)),
    status: statusOf({ ...result, file: "in", written: "out" }),
    asks: /fullCalcOnLoad="1"/.test(strFromU8(unzipSync(written)["xl/workbook.xml"])),
    at: (address) => savedValues(contents, areaAt("S", address))[0][0],
  };
}

const fault = (name) => readFileSync(path.join(__dirname, "../workbooks", `${name}.xlsx`));

test.each([
  ["if-picks-a-range", {}, "F2", 6.6623, 1],
  ["lookup-with-equal-keys", {}, "A3", 5.922, 1],
  ["lookup-after-set", { x: 20 }, "A3", 5.922, 1],
  ["stale-after-set", { x: 20 }, "A3", 10.2078, 0],
  ["manual-calculation", {}, "A2", -8, 0],
  ["offset-fraction", {}, "A1", 0, 0],
])("%s gives its right result", async (name, settings, address, value, status) => {
  const result = await run(fault(name), settings);
  expect(result.at(address)).toBeCloseTo(value, 3);
  expect(result).toMatchObject({ status, kept: [], asks: false });
});

test.each([
  ["iteration", {}, "A2", 100 / 6, false],
  ["iteration", { x: 50 }, "A2", 100 / 6, true],
  ["precision-as-displayed", { x: 20 }, "A3", 4000, true],
  ["subtotal-filter", { x: 2 }, "A6", 2, true],
])("%s with %j is reported, and keeps its value", async (name, settings, address, value, stale) => {
  const result = await run(fault(name), settings);
  expect(result.at(address)).toBeCloseTo(value, 9);
  expect(result).toMatchObject({ kept: expect.arrayContaining([address]), status: Number(stale), asks: stale });
});

describe("an unlisted function", () => {
  // 600 rpm on a lead of 5 mm are 50 mm/s. DELTA is 1 for equal numbers.
  const sheet = (feed?) =>
    book(
      {
        S: {
          ...{ A1: 1, B1: 1, A2: plain("A1*A1", 1) },
          A3: plain("_xldudf_SCREW_FEED(600*DELTA(A2,1),5)", feed),
          A4: plain('IF(A3<60,"OK","FAIL")', "OK"),
        },
      },
      { names: '<definedName name="verdict">S!$A$4</definedName>' },
    );

  test.each([{}, { "S!B1": 2 }, { "S!A1": 1 }, { "S!A1": -1 }])("is proven by its saved value with %j", async (set) => {
    expect(await run(sheet(50), set)).toMatchObject({ kept: [], status: 0, asks: false });
  });

  test.each([
    [50, { "S!A1": 2 }],
    [55, {}],
    [undefined, {}],
  ])("is not proven by %j with %j", async (feed, set) => {
    const result = await run(sheet(feed), set);
    expect(result).toMatchObject({ kept: ["A3", "A4"], verdicts: [{ stale: true }], status: 1, asks: true });
    expect(result.at("A3")).toBe(feed ?? null);
  });

  test.each([
    ["SCREW.FEED(DELTA(1,1),5)", ["DELTA"], true],
    ["LET(n,DELTA(1,1),SCREW.FEED(n,5))", expect.arrayContaining(["DELTA"]), true],
    ["SCREW.FEED(600,5)+delta(1,1)", ["DELTA"], false],
    ["SCREW.FEED(SQRT(4),5)", [], false],
  ])("is found in %s", (formula, names, feedsOurs) => expect(unprovenIn(formula)).toEqual({ names, feedsOurs }));
});

test.each(["A2+A1", "SUM(A:A)", "OFFSET(A1,1,0)+A1", 'INDIRECT("A2")+A1', "INDEX(A1:A3,2)+A1", "OFFSET(A1,B1,0)+A1"])(
  "%s in A2 is a circle",
  async (formula) => {
    const { unevaluated, edits } = await run(book({ S: { A1: 1, B1: plain("A1*1", 1), A2: plain(formula) } }));
    expect([unevaluated, edits]).toEqual([[{ address: "S!A2", reason: expect.stringContaining("circular") }], []]);
  },
);

test.each(["OFFSET(A1,0,0)*2", "ROW(A2)*A1", "ROWS(A1:A2)*A1", "OFFSET(B2,-1,-1)*2"])(
  "%s in A2 is no circle",
  async (text) => {
    const result = await run(book({ S: { A1: 1, A2: plain(text, 2) } }), { "S!A1": 3 });
    expect([result.kept, result.at("A2")]).toEqual([[], 6]);
  },
);

test("a formula that throws leaves the others to be calculated", async () => {
  const S = { A1: 1, A2: plain("IFERROR(SUM(OFFSET(D1,0,0,900000,900)),5)", 7), A3: plain("A2+1", 8) };
  const result = await run(book({ S, T: { A1: 2, A2: plain("A1*2") } }));
  expect([result.kept, result.edits]).toMatchObject([["A2", "A3"], [{ sheet: "T", value: 4 }]]);
});
