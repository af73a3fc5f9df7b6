import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { templates } from "../../templates";
import { offered } from "./offered";

describe("the public contract", () => {
  const file = path.join(__dirname, "contract.txt");
  const read = () => readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean);
  let now;
  beforeAll(() => {
    now = offered();
    if (process.env.EXTEND_CONTRACT) writeFileSync(file, `${[...new Set([...read(), ...now])].sort().join("\n")}\n`);
  });

  test("is still offered in full", () => {
    const kept = new Set(now);
    expect(read().filter((line) => !kept.has(line))).toEqual([]);
  });

  test("lists all that is offered; EXTEND_CONTRACT=1 adds what is new", () => {
    const listed = new Set(read());
    expect(now.filter((line) => !listed.has(line))).toEqual([]);
  });
});

describe("saved workbooks", () => {
  const folder = path.join(__dirname, "workbooks");
  const saved = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".xlsx"));

  test("there is one for each template", () => {
    expect(saved.map((name) => path.basename(name, ".xlsx"))).toEqual(
      expect.arrayContaining(templates.map(({ id }) => id)),
    );
  });

  test.each(saved)("%s opens whole, and keeps its verdicts", async (name) => {
    const { errors, unevaluated, verdicts } = await recalculate(readFileSync(path.join(folder, name)), []);
    expect({ errors, unevaluated }).toEqual({ errors: [], unevaluated: [] });
    expect(verdicts.filter(({ before, after }) => before !== after)).toEqual([]);
  });
});
