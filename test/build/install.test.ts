import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { packagesAreCurrent } from "../../scripts/install.cjs";

const one = { "node_modules/one": { version: "1.0.0" } };
let folder: string;
const write = (file: string, packages: object) => writeFileSync(path.join(folder, file), JSON.stringify({ packages }));

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
  mkdirSync(path.join(folder, "node_modules/one"), { recursive: true });
  write("node_modules/.package-lock.json", one);
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ["the same packages", true, { "": {}, ...one }],
  ["a package for another platform", true, { ...one, "node_modules/two": { version: "1.0.0", optional: true } }],
  ["a new package", false, { ...one, "node_modules/two": { version: "1.0.0" } }],
  ["another version", false, { "node_modules/one": { version: "1.0.1" } }],
])("with %s in the lockfile, the install is current: %s", (_, current, locked) => {
  write("package-lock.json", locked);
  expect(packagesAreCurrent(folder)).toBe(current);
});

test.each(["node_modules", "node_modules/one"])("without %s, it is not", (missing) => {
  write("package-lock.json", one);
  rmSync(path.join(folder, missing), { recursive: true });
  expect(packagesAreCurrent(folder)).toBe(false);
});
