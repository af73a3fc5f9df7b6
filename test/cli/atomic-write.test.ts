import fs from "node:fs";
import promises from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeAtomically } from "../../hosts/cli/atomic-write";

const NEW = Buffer.from("new");
const onPosix = process.platform === "win32" ? test.skip : test;
let folder, file;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "atomic-"));
  file = join(folder, "lift.xlsx");
  fs.writeFileSync(file, "old");
});
afterEach(() => {
  jest.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

async function expectRefusal(path, reason) {
  await expect(writeAtomically(path, NEW)).rejects.toThrow(`Cannot write ${path}: ${reason}`);
  expect(fs.readFileSync(file, "utf8")).toBe("old");
  expect(fs.readdirSync(folder)).toEqual(["lift.xlsx"]);
}

test.each(["lift.xlsx", "other.xlsx"])("writes %s and leaves nothing else", async (name) => {
  await writeAtomically(join(folder, name), NEW);
  expect(fs.readFileSync(join(folder, name), "utf8")).toBe("new");
  expect(new Set(fs.readdirSync(folder))).toEqual(new Set(["lift.xlsx", name]));
});

onPosix("keeps the mode", async () => {
  fs.chmodSync(file, 0o660);
  await writeAtomically(file, NEW);
  expect(fs.statSync(file).mode & 0o777).toBe(0o660);
});

onPosix.each(["lift.xlsx", "missing.xlsx"])("follows a link to %s", async (name) => {
  const link = join(folder, "link");
  fs.symlinkSync(name, link);
  await writeAtomically(link, NEW);
  expect(fs.readlinkSync(link)).toBe(name);
  expect(fs.readFileSync(join(folder, name), "utf8")).toBe("new");
});

test("names a missing folder, a folder in place of a file, and a read-only file", async () => {
  await expectRefusal(join(folder, "missing", "a.xlsx"), "its folder does not exist");
  await expectRefusal(folder, "it is a folder");
  fs.chmodSync(file, 0o444);
  await expectRefusal(file, "it is read-only");
});

test("a locked file stays whole", async () => {
  jest.spyOn(promises, "rename").mockRejectedValue({ code: "EBUSY" });
  await expectRefusal(file, "it is open in another program");
});

test("a disk that fills up halfway leaves the old file whole", async () => {
  const { open } = promises;
  jest.spyOn(promises, "open").mockImplementation(async (...parameters) => {
    const handle = await open(...parameters);
    handle.writeFile = () => handle.write("n").then(() => Promise.reject({ code: "ENOSPC" }));
    return handle;
  });
  await expectRefusal(file, "the disk is full");
});
