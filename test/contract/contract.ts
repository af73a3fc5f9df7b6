import { CellError } from "../../functions/cells/cell";
import { write } from "../../src/messages/write";
import { liftTemplate } from "../../templates/lift";
import { PaneError, type Workbook } from "../../workbook/workbook";

/** A workbook, and what a user does to it past the pane. All of that happens on the active sheet. */
export interface Host {
  workbook: Workbook;
  /** Shows a new, empty sheet. */
  addSheet(name: string): Promise<void>;
  select(address: string): Promise<void>;
  /** Enters a number, a word or a formula, and waits for its result. */
  enter(address: string, entry: string | number): Promise<void>;
  merge(address: string): Promise<void>;
  protect(on: boolean): Promise<void>;
  edit(on: boolean): Promise<void>;
  /** In pixels. */
  pictures(): Promise<{ width: number; height: number; description: string }[]>;
}

export const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const picture = { png: PIXEL, width: 400, height: 300, description: "Life against load" };
const values = [
  ["Load", "Speed"],
  [7500, 60],
];
const table = { values, target: "cursor" } as const;

/** Hosts calculate and send events in their own time. */
async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 100) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

async function expectRefusal(attempt, english, german) {
  const error = await attempt.catch((reason) => reason);
  expect(error).toBeInstanceOf(PaneError);
  expect(write(error.text)).toMatch(english);
  expect(write(error.text, { language: "de" })).toMatch(german);
}

/** What every Workbook must do. `open` is called before each test, and may give the same host again. */
export function workbookContract(open: () => Host) {
  let host: Host;
  let workbook: Workbook;
  let sheet: string;
  let count = 0;
  const read = (reference) => workbook.readRange(reference, sheet);

  beforeEach(async () => {
    host = open();
    workbook = host.workbook;
    sheet = `Case_${++count}`;
    await host.addSheet(sheet);
    await host.select("B2");
  });

  test("writes at the cursor, and text stays text", async () => {
    const texts = ["=cmd", "1:4", "+1", "-1", "'x", "007", "<b>", "6-10", "1e3", "50%", "TRUE", "#N/A", " a ", "@x"];
    const rows = texts.map((text, index) => [text, index - 0.5]);
    expect(await workbook.cursor()).toEqual({ sheet, row: 1, column: 1 });
    expect(await workbook.insertTable({ ...table, values: rows })).toEqual({
      status: "done",
      address: `${sheet}!B2:C15`,
    });
    expect(await read("$B$2:c15")).toEqual(rows);
    expect(await workbook.readFormulas(sheet)).toEqual([]);
  });

  test.each([
    ["a zero", () => host.enter("C3", 0)],
    ["a formula that shows nothing", () => host.enter("C3", '=""')],
    ["another formula's spill", () => host.enter("A3", "={1,2}")],
    ["a spill of empty text", () => host.enter("A3", '={1,""}')],
    ["merged cells", () => host.merge("C3:D4")],
  ])("asks before it overwrites %s", async (_, prepare) => {
    await prepare();
    await host.select("B2");
    const before = await read("A1:D4");
    const occupied = { status: "occupied", address: `${sheet}!B2:C3` };
    expect(await workbook.insertTable(table)).toEqual(occupied);
    expect(await workbook.insertTable({ ...table, formula: "={1,2;3,4}" })).toEqual(occupied);
    expect(await workbook.insertTable({ ...table, overwrite: `${sheet}!B2:C4` })).toEqual(occupied);
    expect(await read("A1:D4")).toEqual(before);
    expect(await workbook.insertTable({ ...table, overwrite: occupied.address })).toMatchObject({ status: "done" });
    await eventually(async () => expect(await read("B2:C3")).toEqual(values));
  });

  test("does not ask for cells next to the table", async () => {
    for (const at of ["A2", "B1", "D3", "C4"]) await host.enter(at, 1);
    expect(await workbook.insertTable(table)).toMatchObject({ status: "done" });
  });

  test("clears the room for a live formula", async () => {
    await host.enter("C3", "old");
    await workbook.insertTable({ ...table, formula: '={"Load","Speed";7500,60}', overwrite: `${sheet}!B2:C3` });
    await eventually(async () => expect(await read("B2#")).toEqual(values));
    expect(await workbook.readFormulas(sheet)).toEqual([{ row: 1, column: 1, formula: '={"Load","Speed";7500,60}' }]);
  });

  test("gives a new sheet a name that is allowed and free", async () => {
    const insertion = { values: [["a", "b"], [1]], target: { newSheet: "Tom's [1/2]" } };
    expect((await workbook.insertTable(insertion)).address).toBe("'Tom''s 1 2'!A1:B2");
    const { address } = await workbook.insertTable(insertion);
    expect(await workbook.cursor()).toEqual({ sheet: "Tom's 1 2 (2)", row: 0, column: 0 });
    expect(await read(address)).toEqual([
      ["a", "b"],
      [1, null],
    ]);
  });

  test("writes a table of more than 5 MB", async () => {
    const rows = Array.from({ length: 1500 }, (_, index) => [index, "ä".repeat(2000)]);
    await workbook.insertTable({ ...table, values: rows });
    expect(await read("B2:B1501")).toEqual(rows.map(([index]) => [index]));
    expect(await read("B1501:C1502")).toEqual([rows[1499], [null, null]]);
  });

  test("refuses what no sheet can hold", async () => {
    await expectRefusal(workbook.insertTable({ ...table, values: [Array(16_384).fill(1)] }), /edge/, /Rand/);
    await expectRefusal(workbook.insertTable({ ...table, values: [[1], [NaN]] }), /Row 2/, /Zeile 2/);
    await expectRefusal(workbook.insertTable({ ...table, values: [] }), /nothing/, /nichts/);
    expect(await read("B2")).toEqual([[null]]);
  });

  test.each([
    ["protect", /is protected/, /ist geschützt/],
    ["edit", /being edited/, /bearbeitet/],
  ])("writes nothing after the user began to %s", async (action, english, german) => {
    await host[action](true);
    await expectRefusal(workbook.insertTable(table), english, german);
    await expectRefusal(workbook.insertPicture(picture), english, german);
    await host[action](false);
    expect([await read("B2"), await host.pictures()]).toEqual([[[null]], []]);
  });

  test("reads whole columns as far as the sheet is used, and errors as errors", async () => {
    await host.enter("A2", "=1/0");
    await host.enter("B3", "={5;6}");
    const cells = await read("A:B");
    expect(cells).toEqual([
      [null, null],
      [expect.any(CellError), null],
      [null, 5],
      [null, 6],
    ]);
    expect(cells[1][0]).toMatchObject({ code: "#DIV/0!" });
    expect(await read("3:3")).toEqual([[null, 5]]);
  });

  test("names what it cannot read", async () => {
    await expectRefusal(read("Gone!A1"), /no sheet “Gone”/, /kein Blatt/);
    await expectRefusal(read("nonsense"), /nonsense does not refer/, /verweist nicht/);
    await expectRefusal(read("A1#"), /A1# does not refer/, /verweist nicht/);
  });

  test("floats a picture", async () => {
    await workbook.insertPicture(picture);
    expect(await host.pictures()).toEqual([{ width: 400, height: 300, description: picture.description }]);
  });

  test("tells of moves and edits until it is told to stop", async () => {
    const [stopped, running] = [jest.fn(), jest.fn()];
    const stops = [workbook.onChange(stopped), workbook.onChange(running)];
    await eventually(async () => {
      await host.select("C5");
      expect(stopped).toHaveBeenCalled();
    });
    stops[0]();
    await workbook.cursor();
    jest.clearAllMocks();
    await host.enter("A1", 1);
    await eventually(() => expect(running).toHaveBeenCalled());
    expect(stopped).not.toHaveBeenCalled();
    stops[1]();
  });

  test("repairs our calls on every sheet, and no others", async () => {
    const others = await workbook.repairFormulas();
    const foreign = '=_xldudf_CONTOSO_ADD("_xldudf_BALLSCREW_LIFE(")';
    await host.enter("A1", "=_xldudf_BALLSCREW_LIFE(9000,3000)");
    await host.enter("A2", "=BALLSCREW.LIFE(9000,3000)");
    await host.enter("A3", foreign);
    await host.addSheet(`${sheet}_other`);
    expect(await workbook.repairFormulas()).toBe(others + 2);
    const plain = "=BALLSCREW.LIFE(9000,3000)";
    expect((await workbook.readFormulas(sheet)).map(({ formula }) => formula)).toEqual([plain, plain, foreign]);
  });

  test("writes text into one cell, whatever it looks like", async () => {
    await host.enter("B2", "=1+1");
    for (const text of ["6-10", "=A1", "8432332"]) {
      await workbook.writeText({ sheet, row: 1, column: 1 }, text);
      expect(await read("B2")).toEqual([[text]]);
    }
    expect(await workbook.readFormulas(sheet)).toEqual([]);
  });

  test("builds a template whose names can be read from any sheet", async () => {
    expect(await workbook.insertTemplate(liftTemplate)).toBe("Lift");
    expect(await read("Stroke_Time")).toEqual([[12]]);
    expect(await read(`lift!${liftTemplate.names.mass}`)).toEqual([[500]]);
  });
}
