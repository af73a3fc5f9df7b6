import fc from "fast-check";
import { isNil, mapValues, omitBy } from "lodash";
import { execFileSync } from "node:child_process";
import { readZip } from "../../files/xlsx/zip";
import { CellError } from "../../functions/cells/cell";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { InputError } from "../../src/errors";
import { decoratedWorkbook, MAIN, partsOf, workbookOf, worksheet } from "./fixtures";

const SHEET = "xl/worksheets/sheet1.xml";
const edit = (kind) => (address, value, rows?, columns?) => {
  const place = { row: Number(address.slice(1)) - 1, column: address.charCodeAt(0) - 65 };
  return { sheet: "Design", ...place, kind, value, rows, columns };
};
const [cached, constant, spill] = ["cached", "constant", "spill"].map(edit);
const patched = (xml, ...edits) => partsOf(patchWorkbook(workbookOf({ Design: xml }), edits))[SHEET];
const row = (cells) => worksheet(`<row r="1">${cells}</row>`);

test("a workbook with a chart, styles, a conditional format and validation survives whole", () => {
  const before = decoratedWorkbook();
  const after = patchWorkbook(before, [constant("B1", 300), cached("B2", 600)]);
  const sheet = partsOf(before)[SHEET].replace(">100<", ">300<").replace(">200<", ">600<");
  expect(partsOf(after)).toEqual({ ...partsOf(before), [SHEET]: sheet });
  const packed = (bytes) => readZip(bytes).map(({ name, packed }) => (name === SHEET ? name : packed.data));
  expect(packed(after)).toEqual(packed(before));
});

test("edits that change nothing give the same bytes", () => {
  const bytes = decoratedWorkbook();
  expect(patchWorkbook(bytes, [])).toBe(bytes);
  expect(patchWorkbook(bytes, [constant("A1", "Load"), cached("B2", 200), cached("F9", null)])).toBe(bytes);
});

test.each([
  [`<c r="A1" s="3"/>`, constant("A1", true), `<c r="A1" s="3" t="b"><v>1</v></c>`],
  [`<c t='e' vm="2"><f>X</f><v>#N/A</v></c>`, cached("A1", 5), `<c><f>X</f><v>5</v></c>`],
  [`<c><f>X</f></c>`, cached("A1", ""), `<c t="str"><f>X</f><v></v></c>`],
  [`<c><v>1</v><extLst/></c>`, cached("A1", NaN), `<c t="e"><v>#NUM!</v><extLst/></c>`],
  [`<c/>`, cached("A1", new CellError("#DIV/0!")), `<c t="e"><v>#DIV/0!</v></c>`],
  [`<c/>`, cached("A1", new CellError("#SPILL!")), `<c t="e"><v>#VALUE!</v></c>`],
  [`<c s="1" t="inlineStr"><is><t>a</t></is></c>`, constant("A1", null), `<c s="1"></c>`],
  [`<c><f>X</f><v>1</v></c>`, constant("A1", 1), `<c><v>1</v></c>`],
  [`<c/><c/>`, constant("B1", 2), `<c/><c><v>2</v></c>`],
  [
    `<c/>`,
    constant("A1", " <&>$&\r\0_x0041_\ud800😀"),
    `<c t="inlineStr"><is><t xml:space="preserve"> &lt;&amp;&gt;$&amp;_x000D__x0000__x005F_x0041__xD800_😀</t></is></c>`,
  ],
])("changes %s (%#)", (before, change, after) => {
  expect(patched(row(before), change)).toBe(row(after));
});

test("new cells take the row's or the column's style, and widen spans and dimension", () => {
  const around = (ref) => ({ before: `<dimension ref="${ref}"/><cols><col min="1" max="2" style="4"/></cols>` });
  const before = worksheet(`<row r="2" spans="2:2" s="7" customFormat="1"/>`, around("B2"));
  expect(patched(before, cached("C3", 3), cached("A2", 2), cached("B1", 1))).toBe(
    worksheet(
      `<row r="1"><c r="B1" s="4"><v>1</v></c></row><row r="2" spans="1:2" s="7" customFormat="1"><c r="A2" s="7"><v>2</v></c></row><row r="3"><c r="C3"><v>3</v></c></row>`,
      around("A1:C3"),
    ),
  );
});

test("keeps prefixes, comments and line ends", () => {
  const sheet = (data) => `<x:worksheet xmlns:x="${MAIN}">\r\n<!-- 😀 <c> -->\r\n${data}\r\n</x:worksheet>`;
  expect(patched(sheet("<x:sheetData />"), cached("A1", 1))).toBe(
    sheet(`<x:sheetData ><x:row r="1"><x:c r="A1"><x:v>1</x:v></x:c></x:row></x:sheetData>`),
  );
});

describe("formulas over several cells", () => {
  const array = (ref, rest) => row(`<c cm="1"><f t="array" ref="${ref}">X</f><v>1</v></c>${rest}`);
  const pair = array("A1:B1", `<c><f ca="1"/><v>2</v></c>`);
  const shared = row(`<c><f t="shared" si="0" ref="A1:B1">X</f></c><c><f t="shared" si="0"/></c>`);

  test("a spill grows, shrinks and goes", () => {
    expect(patched(array("A1", ""), spill("A1", 1, 1, 2), cached("B1", 2))).toBe(
      array("A1:B1", `<c r="B1"><v>2</v></c>`),
    );
    expect(patched(pair, spill("A1", 1, 1, 1))).toBe(array("A1", "<c></c>"));
    expect(patched(pair, constant("A1", 9))).toBe(row("<c><v>9</v></c><c></c>"));
  });

  test("a shared formula may go as a whole", () => {
    expect(patched(shared, constant("A1", 1), constant("B1", 2))).toBe(row("<c><v>1</v></c><c><v>2</v></c>"));
  });

  test.each([
    [/A1 .* other cells share/, shared, constant("A1", 1)],
    [/B1 .* filled by the formula in A1/, pair, constant("B1", 1)],
    [/B1 .* cannot spill/, array("A1", "<c><f>Y</f></c>"), spill("A1", 1, 1, 2)],
    [/no array formula/, row("<c><f>X</f></c>"), spill("A1", 1, 2, 1)],
    [/not well-formed/, row("<c>"), cached("A1", 1)],
    [/out of order/, row(`<c r="B1"/><c r="A1"/>`), cached("A1", 1)],
    [/no sheet "Other"/, row(""), { ...cached("A1", 1), sheet: "Other" }],
    [/does not fit/, pair, spill("A2", 1, 1_048_576, 1)],
  ])("refuses: %s", (message, xml, change) => {
    expect(() => patched(xml, change)).toThrow(message);
    expect(() => patched(xml, change)).toThrow(InputError);
  });
});

test("a replaced formula leaves the calculation chain", () => {
  const sheet = row("<c><f>1</f></c><c><f>2</f></c>");
  const calcChain = `<c r="A1" i="12"/><c r="A1" i="11"/><c r="B1"/>`;
  const bytes = workbookOf({ Design: sheet, Other: sheet }, { linked: { calcChain } });
  expect(partsOf(patchWorkbook(bytes, [constant("A1", 1)]))["xl/calcChain.xml"]).toContain(
    `><c r="A1" i="12"/><c r="B1" i="11"/></`,
  );
});

test("an empty calculation chain goes, with every mention of it", () => {
  expect(JSON.stringify(partsOf(patchWorkbook(decoratedWorkbook(), [constant("B2", 1)])))).not.toContain("calcChain");
});

/** The first sheet's values by address. The reader runs in a process of its own, as Jest cannot load its ES modules. */
function readIndependently(files) {
  const script = `
    import { convertBinary } from "@borgar/xlsx-convert";
    import { json } from "node:stream/consumers";
    const read = async (file) => (await convertBinary(Buffer.from(file, "base64"), "a.xlsx")).sheets[0].cells;
    console.log(JSON.stringify(await Promise.all((await json(process.stdin)).map(read))));`;
  const input = JSON.stringify(files.map((bytes) => Buffer.from(bytes).toString("base64")));
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { input, cwd: __dirname });
  return JSON.parse(output.toString()).map((cells) => mapValues(cells, "v"));
}

test("an independent reader finds random edits", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1 <&>\"'=$µ\n😀"), minLength: 1 });
  const value = fc.oneof(fc.double({ noNaN: true, min: 1e-300, max: 1e300 }), fc.integer(), fc.boolean(), text);
  const address = fc.tuple(fc.constantFrom(..."ABCDE"), fc.integer({ min: 1, max: 6 })).map((pair) => pair.join(""));
  const batch = fc.array(fc.tuple(address, fc.option(value), fc.constantFrom(cached, constant)));
  const cases = fc.sample(fc.array(batch, { minLength: 1, maxLength: 4 }), { seed: 8, numRuns: 60 }).map((batches) => {
    let bytes = decoratedWorkbook();
    const expected = { A1: "Load", B1: 100, A2: "Double", B2: 200 };
    for (const changes of batches) {
      for (const [address, value] of changes) expected[address] = value;
      bytes = patchWorkbook(
        bytes,
        changes.map(([address, value, make]) => make(address, value)),
      );
    }
    return { bytes, expected };
  });
  const found = readIndependently(cases.map(({ bytes }) => bytes));
  expect(found.map((values) => omitBy(values, isNil))).toEqual(cases.map(({ expected }) => omitBy(expected, isNil)));
});
