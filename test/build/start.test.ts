import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildIfChanged } from "../../scripts/build-state.cjs";

test("a start builds again only after a source or a built file has changed", () => {
  const root = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
  const put = (name, text) => {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  };
  const build = jest.fn(() => put("dist/cli/spindlesheet.js", "built"));
  const buildsAfter = (change) => {
    change();
    buildIfChanged(root, build);
    return build.mock.calls.length;
  };
  expect(buildsAfter(() => put("src/life.ts", "one"))).toBe(1);
  expect(buildsAfter(() => {})).toBe(1);
  expect(buildsAfter(() => put("src/life.ts", "another"))).toBe(2);
  expect(buildsAfter(() => rmSync(path.join(root, "dist/cli"), { recursive: true }))).toBe(3);
  rmSync(root, { recursive: true });
});
