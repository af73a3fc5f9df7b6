import { PROVEN } from "../../hosts/univer/native";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { readWorkbook } from "../../hosts/xlsx/read";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { cellAddress } from "../../workbook/area";
import { array, book, dynamic, plain } from "./recalculate-book";

// These tests are about reading formulas, and have no saved values that could prove an unlisted function.
for (const native of ["LAMBDA", "SUBTOTAL"]) (PROVEN as Set<string>).add(native);

const name = (word, formula, scope = "") => `<definedName name="${word}" ${scope}>${formula}</definedName>`;
const set = (bytes, settings = {}) =>
  recalculate(bytes, Object.entries(settings).map(([name, value]) => ({ name, value })) as never);
const values = ({ edits }) =>
  Object.fromEntries(edits.map((edit) => [cellAddress(edit), edit.value?.code ?? edit.value]));
const check = (force) =>
  `_xldudf_BALLSCREW_CHECK("84 32 332",_xlfn.VSTACK(_xlfn.HSTACK("force",${force}),{"feed",100;"length",1000;"mounting",2;"life km",336;"maker","ATLANTA"}))`;

test("follows names, their scopes, other sheets and shared formulas", async () => {
  const names = [
    name("Load", "'It''s in'!$A$1"),
    name("factor", "2"),
    name("factor", "1+2", 'localSheetId="1"'),
    name("left", "Sums!XFD1"),
    name("twice", "_xlfn.LAMBDA(_xlpm.x,2*_xlpm.x)"),
  ].join("");
  const Sums = {
    A2: plain("load*factor"),
    B2: plain("A2+$A$2", undefined, 't="shared" si="0" ref="B2:C2"'),
    C2: plain("", undefined, 't="shared" si="0"'),
    D2: plain("left+1"),
    E2: plain("twice(4)+_xlfn.LET(_xlpm.y,3,_xlpm.y*Load)"),
    F2: plain('"00"&Load'),
  };
  const result = await set(book({ "It's in": { A1: 1, B1: plain("Load*factor", 2) }, Sums }, { names }), { LOAD: 10 });
  expect(values(result)).toEqual({ A1: 10, B1: 20, A2: 30, B2: 60, C2: 90, D2: 91, E2: 38, F2: "0010" });
});

test("reads structured references", async () => {
  const table = `<table displayName="T" ref="A1:B4" totalsRowCount="1"><tableColumns><tableColumn name="F kN"/><tableColumn name="N"/></tableColumns></table>`;
  const row = plain("T[[#This Row],[F kN]]*1000");
  const S = {
    A1: "F kN",
    B1: "N",
    A2: 2,
    A3: 3,
    B2: row,
    B3: row,
    B4: plain("SUBTOTAL(109,T[N])"),
    D1: plain("SUM(T[])+ROWS(T[#All])"),
  };
  expect(values(await set(book({ S }, { table })))).toEqual({ B2: 2000, B3: 3000, B4: 5000, D1: 5009 });
});

test("intersects in plain formulas, and keeps the size of legacy arrays", async () => {
  const S = {
    ...{ A1: 1, A2: 4, A3: 9 },
    B2: plain("SQRT(A1:A3)+SUM(A:A)"),
    B5: plain("A1:A3"),
    C1: plain("{7;8}"),
    D1: array("A1:A2*2", "D1:D3"),
    E1: array("SUM(A1:A3*A1:A3)", "E1"),
    F3: dynamic("_xlfn.SINGLE(A:A)", "F3"),
  };
  expect(values(await set(book({ S })))).toEqual({
    B2: 16,
    B5: "#VALUE!",
    C1: 7,
    D1: 2,
    D2: 8,
    D3: "#N/A",
    E1: 98,
    F3: 9,
  });
});

describe("a spill", () => {
  const S = { A1: 2, B1: dynamic("_xlfn.SEQUENCE(A1)", "B1:B2", 1), B2: 2, C1: plain("SUM(_xlfn.ANCHORARRAY(B1))", 3) };
  test.each([
    ["stays", 2, {}, undefined],
    ["grows", 3, { B1: 1, B3: 3, C1: 6 }, 3],
    ["shrinks", 1, { B1: 1, B2: null, C1: 1 }, 1],
    ["is blocked", 4, { B1: "#SPILL!", B2: null, C1: "#REF!" }, 1],
  ])("%s", async (_, count, changes, rows) => {
    const result = await set(book({ S: { ...S, B4: "note" } }), { "S!A1": count });
    expect(values(result)).toEqual({ A1: count, ...changes });
    expect(result.edits.find((edit) => edit.kind === "spill")?.rows).toBe(rows);
  });

  test("grows far past the content of its sheet", async () => {
    expect(values(await set(book({ S }), { "S!A1": 2000 })).C1).toBe((2000 * 2001) / 2);
  });
});

test("follows a chain of spills through their spilled cells, against the order of the sheet", async () => {
  const step = (from, at) => dynamic(`${from}2+SEQUENCE(2,1,0)`, at);
  const S = {
    A1: plain("B2"),
    B1: step("C", "B1"),
    C1: step("D", "C1"),
    D1: step("E", "D1"),
    E1: step("F", "E1"),
    F2: 10,
  };
  expect(values(await set(book({ S }))).A1).toBe(14);
});

test("keeps the saved results of an iterated circle", async () => {
  const S = { A1: 1, B1: plain("A1+C1", 2), C1: plain("B1/2", 1) };
  const result = await set(book({ S }), { "S!A1": 3 });
  expect(values(result)).toEqual({ A1: 3 });
  expect(result.unevaluated).toHaveLength(2);
});

test("reports verdicts that change, and nothing once the edits are in", async () => {
  const empty = book({ S: { A1: 4960, A3: dynamic(check("A1"), "A3") } });
  const saved = patchWorkbook(empty, (await set(empty)).edits);
  expect(await set(saved)).toMatchObject({
    edits: [],
    verdicts: [{ address: "S!A3", before: "OK", after: "OK", stale: false }],
  });
  const [overloaded] = (await set(saved, { "s!a1": 500_000 })).verdicts;
  expect(overloaded).toMatchObject({
    kind: "check",
    before: "OK",
    after: "FAIL",
    title: expect.stringContaining("84 32 332"),
  });
  expect(overloaded.changedChecks).toContainEqual(expect.objectContaining({ before: "OK", after: "FAIL" }));
  expect(await set(saved, { "S!A1": "heavy" })).toMatchObject({
    verdicts: [{ before: "OK", after: "ERROR" }],
    errors: [{ address: "S!A3", code: "#VALUE!", message: expect.stringContaining("heavy") }],
  });
});

test.each([
  "_xldudf_OTHER_LOAD(A1)",
  "[1]Loads!A1",
  "'[1]My loads'!A1",
  "[1]!Load",
  "RAND()",
  "SUM(One:Two!A1)",
  "A1+1",
])("%s keeps its saved 4960, and so does what depends on it", async (formula) => {
  const S = {
    A1: 1,
    B1: plain(formula, 4960),
    C1: plain("SUM(loads)", 4960),
    D1: plain("A1*2", 2),
    A3: dynamic(check("C1"), "A3"),
  };
  const result = await set(book({ S }, { names: name("loads", "S!$B$1:$B$2") }), { "S!A1": 5 });
  expect(values(result)).toEqual({ A1: 5, D1: 10 });
  expect(result.unevaluated.map(({ address }) => address)).toEqual(["S!B1", "S!C1", "S!A3"]);
  expect(result.verdicts).toMatchObject([{ stale: true }]);
});

test("reports the verdict cell of a sheet without a check table", async () => {
  const bytes = book({ S: { A1: 1, B1: plain('IF(A1<2,"OK","FAIL")', "OK") } }, { names: name("verdict", "S!$B$1") });
  expect((await set(bytes, { "S!A1": 3 })).verdicts).toMatchObject([{ kind: "cell", before: "OK", after: "FAIL" }]);
});

test.each([
  ["lod", 'Did you mean "load"'],
  ["both", "several cells"],
  ["S!B1", "result of a formula"],
  ["S!B2", "result of a formula"],
  ["gravity", "not a cell"],
  ["Other!A1", "Its sheets are: S"],
])("refuses to set %s", async (input, message) => {
  const names = name("load", "S!$A$1") + name("both", "S!$A$1:$A$2") + name("gravity", "9.81");
  await expect(set(book({ S: { B1: dynamic("{1;2}", "B1:B2") } }, { names }), { [input]: 1 })).rejects.toThrow(message);
});

test("a host gets typed formulas without old spills, and foreign ones as constants", () => {
  const S = { A1: dynamic("_xlfn._xlws.SORT({2;1})", "A1:A2", 1), A2: 2, B1: plain("_xll.OTHER()", 7) };
  const { data, foreign } = readWorkbook(book({ S }));
  expect(data.sheets?.S.cellData).toEqual({ 0: { 0: { f: "=SORT({2;1})" }, 1: { v: 7, t: 2 } }, 1: {} });
  expect(foreign).toMatchObject([{ row: 0, column: 1, reason: expect.stringContaining("OTHER") }]);
});
