import { strFromU8, unzipSync } from "fflate";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { newCommand } from "../../hosts/cli/new";
import { templates } from "../../templates";

let folder;
let log;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
  log = jest.spyOn(console, "log").mockImplementation(() => undefined);
});
afterEach(() => {
  log.mockRestore();
  rmSync(folder, { recursive: true });
});

test("without arguments it lists the templates", async () => {
  expect(await newCommand([])).toBe(0);
  const lines = log.mock.calls[0][0].split("\n");
  expect(lines.map((line) => line.split(" ")[0])).toEqual(templates.map(({ id }) => id));
});

test("it replaces a file only with --force", async () => {
  const file = path.join(folder, "Hub Bühne.xlsx");
  writeFileSync(file, "mine");
  await expect(newCommand(["lift", file])).rejects.toThrow(/exists already.*--force/);
  expect(readFileSync(file, "utf8")).toBe("mine");
  expect(await newCommand(["--force", "lift", file])).toBe(0);
  expect(strFromU8(unzipSync(readFileSync(file))["xl/worksheets/sheet1.xml"])).toContain("_xldudf_TR_CHECK(");
  expect(readdirSync(folder)).toEqual(["Hub Bühne.xlsx"]);
});

test.each([
  [["lfit", "a.xlsx"], /Did you mean lift\?/],
  [["servo", "a.xlsx"], /Did you mean servo-axis\?/],
  [["jack"], /a template and one file/],
  [["jack", "a.xls"], /must end in \.xlsx/],
  [["jack", "a.xlsx", "--froce"], /Unknown option --froce/],
  [["spectrum", "missing/a.xlsx"], /folder/],
])("new %j is refused", async (args, message) => {
  const inFolder = args.map((arg) => (arg.includes(".xls") ? path.join(folder, arg) : arg));
  await expect(newCommand(inFolder)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
});
