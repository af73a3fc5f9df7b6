import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { newCommand } from "../../hosts/cli/new";
import { recalcCommand } from "../../hosts/cli/recalc";
import { readContents } from "../../hosts/xlsx/read/parts";
import { valuesCopy } from "../../hosts/xlsx/values-copy";
import { book, dynamic, plain } from "../xlsx/recalculate-book";
import { CHECK, inFolder, ownSheet, RELEASED } from "./workbooks";

const { file } = inFolder();
const valuesIn = (bytes) => readContents(bytes).sheets[0].values;

test("the copy has the same values, and no trace of the add-in", () => {
  const bytes = readFileSync(`${RELEASED}/2/servo-axis.xlsx`);
  const copy = valuesCopy(bytes);
  expect(valuesIn(copy)).toEqual(valuesIn(bytes));
  const parts = Object.entries(unzipSync(copy)).map(([name, data]) => name + strFromU8(data));
  expect(parts.filter((part) => /xldudf|webextension|ANCHORARRAY/i.test(part))).toEqual([]);
});

test("a native formula stays, unless it needs a spill or a name that calls the add-in", () => {
  const cells = {
    A1: dynamic("_xldudf_SCREW_FEED({600;1200},5)", "A1:A2", 50),
    A2: 100,
    B1: plain("SUM(_xlfn.ANCHORARRAY(A1))", 150),
    C1: plain("A1*2", 100),
    D1: plain("speed+1", 51),
  };
  const names = '<definedName name="speed">_xldudf_SCREW_FEED(600,5)</definedName>';
  const copy = readContents(valuesCopy(book({ Own: cells }, { names })));
  expect(copy.sheets[0].formulas.map(({ text }) => text)).toEqual(["A1*2"]);
  expect(copy.sheets[0].values).toEqual([[50, 150, 100, 51], [100]]);
  expect(copy.names).toEqual([]);
});

test("it refuses to overwrite its input, or to fix a stale verdict", async () => {
  const input = file(
    "own.xlsx",
    ownSheet({ B1: plain("RAND()*C1", 250), C1: 500, D1: plain(`INDEX(${CHECK},2,6)`, "OK") }),
  );
  await expect(recalcCommand([input, "--values", "-o", input])).rejects.toThrow(/would replace/);
  await expect(recalcCommand([input, "--values"])).rejects.toThrow(/-o/);
  expect(await recalcCommand([input, "--values", "--set", "Own!C1=90000", "-o", file("copy.xlsx")])).toBe(2);
  expect(existsSync(file("copy.xlsx"))).toBe(false);
});

const withLibreOffice = spawnSync("soffice", ["--version"]).status === 0 ? test : test.skip;

withLibreOffice(
  "LibreOffice reads the copies as the add-in calculated them",
  async () => {
    const ids = ["lift", "servo-axis"];
    for (const id of ids) {
      await newCommand([id, file(`${id}.xlsx`)]);
      await recalcCommand([file(`${id}.xlsx`), "--values", "-o", file(`copies/${id}.xlsx`)]);
    }
    const profile = `-env:UserInstallation=${pathToFileURL(file("profile")).href}`;
    const copies = ids.map((id) => file(`copies/${id}.xlsx`));
    spawnSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", file("read"), ...copies]);
    const shown = (name) =>
      valuesIn(readFileSync(file(name)))
        .flat()
        .filter((cell) => cell !== null && cell !== "")
        .map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(10)) : cell));
    for (const id of ids) expect(shown(`read/${id}.xlsx`)).toEqual(shown(`${id}.xlsx`));
  },
  180_000,
);
