import fc from "fast-check";
import { importSpectrum } from "../../files/spectrum/import";
import { NumberReader } from "../../files/spectrum/numbers";
import { previewSpectrum } from "../../files/spectrum/preview";
import { openTable, openText } from "../../files/table";
import { parseNumberText } from "../../functions/cells/quantities/number-text";
import { readSpectrum } from "../../functions/cells/spectrum/read";
import { workbookBytes } from "../files/workbook-bytes";
import { traceRows, traceText } from "./trace";

/** Chunks of two rows put a border beside every row. */
function fileOf(...lines) {
  const rows = lines.map((line) => line.split(";").map((cell) => cell || null));
  return {
    format: "test",
    *chunks() {
      for (let at = 0; at < rows.length; at += 2) yield { rows: rows.slice(at, at + 2), progress: at / rows.length };
    },
  };
}
const tableOf = async (...lines) => (await importSpectrum(fileOf(...lines))).table;
const repeated = (line, count = 300) => Array(count).fill(line);

test("a short spectrum keeps its rows, names and units, without its total", async () => {
  expect(
    await tableOf("Axis Z", "", "Phase;F [kN];n;q", "=cmd;7,5;1.200;25", "", "1:4;25 kN;60;75", "Total;1;1;100"),
  ).toEqual([
    ["Phase", "Force [kN]", "Speed [min⁻¹]", "Share [%]"],
    ["=cmd", 7.5, 1200, 25],
    ["1:4", 25, 60, 75],
  ]);
});

test("an error cell in a workbook is named with its place", async () => {
  const file = openTable(workbookBytes('<row r="2"><c><v>1</v></c><c t="e"><v>#DIV/0!</v></c></row>'), "a.xlsx");
  await expect(importSpectrum(file)).rejects.toThrow("row 2, column 2: the cell holds the error #DIV/0!.");
});

test("a row of dashes is no phase", async () => {
  expect(await tableOf("F;n;t", "-;-;-", "100;60;2")).toHaveLength(2);
});

test("200 000 rows keep the sums taken directly from them", async () => {
  const rows = traceRows(200_000);
  const { table, before, after } = await importSpectrum(openText(traceText(rows)));
  const { phases } = readSpectrum(table);
  expect([before.rows, after.rows <= 50]).toEqual([200_000, true]);
  const timed = rows.slice(0, -1);
  const travel = timed.reduce((sum, [, , feed]) => sum + Math.abs(feed) / 1000, 0);
  expect(after.meanSpeed / (travel / 199.999)).toBeCloseTo(1, 5);
  expect(after.topSpeed).toBe(250);
  for (const sign of [1, -1]) {
    const damage = (force, distance) => Math.max(sign * force, 0) ** 3 * Math.abs(distance);
    const direct = timed.reduce((sum, [, force, feed]) => sum + damage(force, feed / 1000), 0);
    const kept = phases.reduce((sum, { force, speed, time }) => sum + damage(force, speed * time), 0);
    expect(kept / direct).toBeCloseTo(1, 5);
    const peak = rows.reduce((most, [, force]) => Math.max(most, sign * force), 0);
    expect(sign > 0 ? after.peakPositive : -after.peakNegative).toBe(peak);
  }
  const power = rows.reduce((most, [, force, feed]) => Math.max(most, Math.abs(force * feed)), 0);
  const covered = Math.max(...phases.map(({ peak, topSpeed }) => Math.abs(peak) * topSpeed)) / power;
  expect(covered).toBeGreaterThanOrEqual(1);
  expect(covered).toBeLessThan(1.25);
}, 60_000);

test.each([
  ["F;t", "100;1", "uniform"],
  ["F;n;v;duration", "100;600;50;1", "speed"],
  ["m;v;s", "100;50;10", "feed"],
  ["F;F to;v;peak feed;duration", "-100;300;50;80;1", "feed"],
])("a long table of %s comes to the same figures", async (header, line, motion) => {
  const result = await importSpectrum(fileOf(header, ...repeated(line)));
  expect(result).toMatchObject({ reduced: true, motion });
  const short = (await importSpectrum(fileOf(header, line, line))).before;
  for (const key of ["meanLoad", "meanSpeed", "topSpeed", "peakPositive", "peakNegative"])
    expect(result.after[key]).toBeCloseTo(short[key], 3);
});

test.each([
  ["timestamp [ms]", "0", "500", "2000"],
  ["timestamp", "23:59:59.000", "23:59:59,500", "00:00:01"],
  ["time", "2026-03-29T01:59:59+01:00", "2026-03-29T00:59:59.5Z", "2026-03-29T03:00:01+0200"],
  ["Zeit", "2026/03/31 23:59:59", "2026/03/31 23:59:59.5", "2026/4/1 00:00:01"],
  ["Zeit", "2026-03-31 23:59:59.5", "2026-04-01", "2026-04-01 00:00:01.5"],
  ["Zeit", "9.3.2026 23:59:59", "9.3.2026 23:59:59,5", "10.3.2026 0:00:01"],
  ["Zeit", "31.12.2026 23:59:59", "31.12.2026 23:59:59,5", "01.01.2027 00:00:01"],
])("%s such as %s", async (heading, ...stamps) => {
  const table = await tableOf(`${heading};F;v`, ...stamps.map((stamp, row) => `${stamp};${row}00;${row}`));
  expect(readSpectrum(table).phases.map(({ time }) => time)).toEqual([0.5, 1.5, 0]);
});

test("the last row settles how the first reads, or the user does", async () => {
  const peakWith = async (last, decimalMark = undefined) => {
    const file = fileOf("F;n;duration", "7.500;10;1", ...repeated("1;10;1"), last);
    const layout = { ...previewSpectrum(file).layout, decimalMark };
    return (await importSpectrum(file, { layout })).after.peakPositive;
  };
  expect(await peakWith("1;10;0,5")).toBe(7500);
  expect(await peakWith("1;10;0.5 s")).toBe(7.5);
  expect(await peakWith("1;10;1", ",")).toBe(7500);
  for (const last of ["1;10;1", "1;1.5;0,5"]) await expect(peakWith(last)).rejects.toThrow(/^row 2, .*reads two ways/);
});

test.each([
  [["F;n;duration", ...repeated("1;1;1"), "1x;1;1"], /^row 302, column 1 \(force\): /],
  [["F;n;duration", ...repeated("1;1;1"), ";1;1"], /^row 302 has no force/],
  [["F;n;duration", ...repeated("1;0;1")], /never moves/],
  [["F;n;timestamp", ...repeated("1;1;5"), "", "1;1;4"], /^row 303: its timestamp is before/],
  [["F;n;t", "1;1;08:00:00", "1;1;08:00:01"], /may be timestamps/],
  [["F;n;t", "1;1;46085.99375", "1;1;46085.99444", "1;1;46085.99514"], /may be timestamps/],
  [["F;n;t", "1;1;3981829800 s", "1;1;3981829860 s", "1;1;3981829920 s"], /may be timestamps/],
  [["F;n;t", "1;1;04/03/2026 08:00:00", "1;1;04/03/2026 08:00:01"], /^row 2, .* reads two ways/],
  [["F;n;q", ...repeated("1;1;1")], /add up to 300 %/],
  [["F;v;duration;acceleration", ...repeated("1;1;1;5")], /cannot keep their accelerations/],
  [["F;n;t;Extra", "1;1;1;5"], /"Extra", which is not known/],
  [["F;n;t"], /no phases/],
])("fault %#", (lines, message) => expect(tableOf(...lines)).rejects.toThrow(message));

test("unknown columns leave a guess to correct", () => {
  const { layout, headings } = previewSpectrum(fileOf("Log", "t;Cell 1;n", "ms;kN;1/min", "1;2;3"));
  expect(layout).toMatchObject({ firstRow: 3, columns: [{ role: "time", unit: "ms" }, { role: "speed" }] });
  expect(headings[1]).toEqual({ text: "Cell 1", unit: "kN" });
});

test("cancelling stops at the next chunk", async () => {
  const controller = new AbortController();
  const onProgress = jest.fn(() => controller.abort(new Error("stopped")));
  const file = fileOf("F;n;duration", ...repeated("1;1;1"));
  await expect(importSpectrum(file, { signal: controller.signal, onProgress })).rejects.toThrow("stopped");
  expect(onProgress).toHaveBeenCalledTimes(1);
});

test("the fast way reads a number as a cell does, or leaves it", () => {
  const texts = fc.stringMatching(/^[+-]?\d{0,5}[.,]?\d{0,4}(\d{12})?(e-?\d)?$/);
  fc.assert(
    fc.property(texts, fc.constantFrom(".", ","), (text, mark) => {
      const value = new NumberReader(mark).plain(text);
      if (!Number.isNaN(value)) expect(value + 0).toBe(parseNumberText(text, () => mark).value + 0);
    }),
    { seed: 7, numRuns: 2000 },
  );
});
