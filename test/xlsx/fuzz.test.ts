import fc from "fast-check";
import { SaxesParser } from "saxes";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { readContents } from "../../hosts/xlsx/read/parts";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { InputError } from "../../src/errors";
import { sound, withDamagedBytes, withDamagedXml } from "./damage";
import { partsOf } from "./fixtures";

/** FUZZ_SCALE=50 FUZZ_SEED=2 makes a longer run on other inputs. */
const scale = Number(process.env.FUZZ_SCALE ?? 1);
const runs = (count) => ({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: count * scale });
jest.setTimeout(60_000 * scale);

const EDITS = [
  { sheet: "Design", row: 1, column: 0, kind: "constant", value: "typed" },
  { sheet: "Design", row: 1, column: 1, kind: "cached", value: 300 },
  { sheet: "Design", row: 2, column: 0, kind: "spill", value: 1, rows: 3, columns: 1 },
  { sheet: "Design", row: 7, column: 5, kind: "constant", value: 0.25 },
] as const;
const patch = (bytes) => patchWorkbook(bytes, [...EDITS]);

async function setLoad(bytes) {
  const { edits } = await recalculate(bytes, [{ name: "load", value: 150 }]);
  expect(edits.flatMap(Object.values).filter((value) => typeof value === "number" && !isFinite(value))).toEqual([]);
  return patchWorkbook(bytes, edits);
}

/** What `work` gives, or nothing if it refuses with an error of ours. */
async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
}

const cellsOf = (bytes) => readContents(bytes).sheets.map(({ values }) => values);

describe.each([
  ["the patcher", patch, 200, [7, 5, 0.25]],
  ["recalculation", setLoad, 80, [1, 1, 300]],
])("%s", (_, change, count, [row, column, value]) => {
  test("changes the sound workbook", async () => {
    expect(cellsOf(await change(sound))[0][row][column]).toBe(value);
  });

  test("refuses damaged bytes, or gives what it gives for sound ones", async () => {
    const expected = cellsOf(await change(sound));
    const holds = async (bytes) => {
      // Damage in a part that is only copied stays there, for the next reader to refuse.
      const cells = await unlessRefused(async () => cellsOf(await change(bytes)));
      if (cells) expect(cells).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(withDamagedBytes(), holds), runs(count));
  });

  test("refuses damaged XML, or adds no damage of its own", async () => {
    const holds = async (bytes) => {
      const changed = await unlessRefused(() => change(bytes));
      if (!changed) return;
      const before = partsOf(bytes);
      for (const [name, xml] of Object.entries(partsOf(changed)).filter(([name, xml]) => xml !== before[name])) {
        new SaxesParser().write(xml).close();
        for (const word of ["NaN", "undefined", "Infinity"])
          if (!Object.values(before).join().includes(word)) expect([name, xml.includes(word)]).toEqual([name, false]);
      }
      if (await unlessRefused(() => cellsOf(bytes))) expect(cellsOf(changed)).toHaveLength(cellsOf(bytes).length);
    };
    await fc.assert(fc.asyncProperty(withDamagedXml(), holds), runs(count));
  });
});
