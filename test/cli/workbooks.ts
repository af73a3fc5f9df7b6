import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { book } from "../xlsx/recalculate-book";

export const RELEASED = path.join(__dirname, "../released/workbooks");
export const CHECK = '_xldudf_TR_CHECK("87 30 005",A1:B5)';

/** A user's own sheet: a design in A1:B5, and further cells. */
export function ownSheet(cells, options?) {
  const labels = { A1: "mass", A2: "feed", A3: "length", A4: "mounting", A5: "maker" };
  return book({ Own: { ...labels, B1: 500, B2: 58, B3: 1000, B4: 2, B5: "ATLANTA", ...cells } }, options);
}

/** Gives each test an empty folder and a silent console. */
export function inFolder() {
  let folder;
  let said;
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
    said = [];
    for (const stream of ["log", "error"] as const)
      jest.spyOn(console, stream).mockImplementation((text) => said.push(text));
  });
  afterEach(() => {
    jest.restoreAllMocks();
    rmSync(folder, { recursive: true });
  });
  const file = (name, bytes?) => {
    if (bytes) writeFileSync(path.join(folder, name), bytes);
    return path.join(folder, name);
  };
  return { file, said: () => said.join("\n") };
}
