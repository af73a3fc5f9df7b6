import { CellError } from "../../functions/cells/cell";
import { PaneError, type Workbook } from "../../workbook/workbook";
import { WorkbenchPage } from "../browser/workbench-page";
import { type Host, workbookContract } from "./contract";

let workbench: WorkbenchPage;
const listeners = new Set<() => void>();

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
  await workbench.page.exposeFunction("tellListener", (id) => [...listeners][id]());
}, 120_000);
afterAll(() => workbench?.close());
afterEach(() => expect(workbench.faults).toEqual([]));

/** Calls the page's Workbook. Classes do not cross from the page, so errors are built again here. */
async function call(method, ...args) {
  const reply = await workbench.page.evaluate(
    ([name, json]) =>
      window.paneWorkbook[name](...JSON.parse(json, (_, value) => (value === "\0NaN" ? NaN : value))).then(
        (result) => JSON.stringify({ result }),
        (error) => JSON.stringify({ wording: error.text ?? String(error) }),
      ),
    [method, JSON.stringify(args, (_, value) => (Number.isNaN(value) ? "\0NaN" : value))],
  );
  const { result, wording } = JSON.parse(reply, (_, value) =>
    value?.code ? new CellError(value.code, value.message) : value,
  );
  if (wording) throw new PaneError(wording);
  return result;
}

function onChange(listener) {
  const id = listeners.add(listener).size - 1;
  const stop = workbench.page.evaluateHandle(
    (own) => window.paneWorkbook.onChange(() => window["tellListener"](own)),
    id,
  );
  return () => void stop.then((handle) => handle.evaluate((end) => end()));
}

const methods = [
  "insertTemplate",
  "insertTable",
  "writeText",
  "insertPicture",
  "cursor",
  "readFormulas",
  "readRange",
  "repairFormulas",
];
const workbook = {
  ...Object.fromEntries(methods.map((name) => [name, (...args) => call(name, ...args)])),
  onChange,
} as Workbook;

/** Runs `action` in the page, on the active sheet. */
async function onSheet(action, argument?) {
  const sheet = await workbench.page.evaluateHandle(() => window.univerAPI.getActiveWorkbook().getActiveSheet());
  return sheet.evaluate(action, argument) as Promise<never>;
}

const host: Host = {
  workbook,
  addSheet: (name) =>
    workbench.page.evaluate((own) => void window.univerAPI.getActiveWorkbook().insertSheet(own), name),
  select: (address) => onSheet((sheet, at) => void sheet.getRange(at).activate(), address),
  async enter(address, entry) {
    await onSheet((sheet, [at, value]) => void sheet.getRange(at).setValue(value), [address, entry]);
    await workbench.page.waitForFunction(
      (at) => (window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).getCellData()?.v ?? null) !== null,
      address,
    );
  },
  merge: (address) => onSheet((sheet, at) => void sheet.getRange(at).merge(), address),
  protect: (on) => onSheet((sheet, lock) => sheet.getWorksheetPermission()[lock ? "protect" : "unprotect"](), on),
  edit: (on) => (on ? workbench.startTyping("B2", "1") : workbench.finishTyping("Escape")),
  pictures: () =>
    onSheet((sheet) =>
      Promise.all(
        sheet.getImages().map(async (image) => {
          const { transform, description } = await image.toBuilder().buildAsync();
          return { width: transform.width, height: transform.height, description };
        }),
      ),
    ),
};

workbookContract(() => host);

test("one undo takes back a table with its widths, and brings back merges", async () => {
  await host.enter("B2", "old");
  await host.merge("B2:C2");
  const state = () =>
    onSheet((sheet) => [sheet.getRange("B2:C3").getValues(), sheet.getColumnWidth(1), sheet.getMergedRanges().length]);
  const before = await state();
  const table = {
    values: [
      ["A header that needs a wide column", "b"],
      [1, 2],
    ],
    target: "cursor",
  } as never;
  const { address } = await workbook.insertTable(table);
  await workbook.insertTable({ ...(table as object), overwrite: address } as never);
  expect(await state()).toEqual([table["values"], expect.any(Number), 0]);
  await workbench.page.evaluate(() => window.univerAPI.undo());
  expect(await state()).toEqual(before);
});

test("a repaired formula calculates and spills", async () => {
  await host.enter("A1", "=_xldudf_BALLSCREW.LIFE(9000,3000)*{1;2}");
  await workbook.repairFormulas();
  // (9000 N / 3000 N)³ million revolutions, and twice that.
  await workbench.waitForNumber("A1", 27e6);
  const { sheet } = await workbook.cursor();
  expect(await workbook.readRange("A1#", sheet)).toEqual([[27e6], [54e6]]);
});
