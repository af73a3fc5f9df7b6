import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { spindlesheet } from "./spindlesheet";

const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-column-"));
afterAll(() => rmSync(folder, { recursive: true }));

function range(name, text) {
  writeFileSync(path.join(folder, name), text);
  return ["--range", `${name}=${path.join(folder, name)}`];
}
const columns = (...choices) => choices.flatMap((choice) => ["--column", choice]);

test("each range takes the columns after it", () => {
  const run = spindlesheet([
    ...["eval", "BALLSCREW.MEANLOAD(A)", "BALLSCREW.MEANLOAD(B)"],
    ...[...range("A", "3;1\n1;2\n"), ...columns("duration=1", "force [kN]=2")],
    ...[...range("B", "Ch 1;Ch 2;Force\nms;daN;N\n3;1;7\n1;2;7\n"), ...columns("duration=ch1", "force=Ch 2")],
  ]);
  // 1 for three parts of the time and 2 for one
  const [first, second] = run.stdout.split("\n").map(Number);
  expect(first).toBeCloseTo(1000 * Math.cbrt(11 / 4), 6);
  expect(second).toBeCloseTo(10 * Math.cbrt(11 / 4), 6);
});

test("a mistyped role is refused", () => {
  const run = spindlesheet(["eval", "ROWS(A)", ...range("A", "3;1\n1;2\n"), ...columns("sped=1")]);
  expect([run.status, run.stdout]).toEqual([2, ""]);
  expect(run.stderr).toContain('"sped"');
});
