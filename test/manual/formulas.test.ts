import { lexer, type Tokens } from "marked";
import { expectAsPrinted } from "../cli/printed";
import { evaluateAll } from "../cli/spindlesheet";
import { pagesIn, read } from "./pages";

/*
 * A table headed A, B, … is part of its page's sheet. In a table headed Formula, the bold figures are the result;
 * a bold name picks the row of a check table. The figures are calculated by hand:
 *
 * Lift    500 · 9.80665 = 4903; π³ · 210 000 · d⁴ / (64 · 1000²) is 11 917 for d = 18.5, and 4 · 5851 for d = 21.9;
 *         6800 / (π · 21.5 · 2.5 · 40 / 5) = 5.03
 * Axis    ∛((4000³ + 3 · 1000³) / 4) = 2559; (20 000 / 2558.6)³ · 10⁶ / (60 · 1000) = 7960
 * Parts   (16 000 / 2000)³ · 10⁶ / (60 · 1000) = 8533
 * Trace   2π · 2 · 0.9 / 0.010 = 1131
 */
function examplesOf(page: string) {
  const tables = lexer(read(page)).filter((token) => token.type === "table") as Tokens.Table[];
  const rowsUnder = (column, head) =>
    tables
      .filter(({ header }) => header[column]?.text === head)
      .flatMap(({ rows }) => rows.map((row) => row.map(({ text }) => text)));
  const sheet = new Map(rowsUnder(1, "A").map(([row, ...cells]) => [Number(row), cells]));
  const constant = (cell) => (Number.isNaN(Number(cell)) ? `"${cell}"` : cell);
  const asArray = (_, left, top, right, bottom) => {
    const [from, to] = [left, right].map((letter) => letter.charCodeAt(0) - "A".charCodeAt(0));
    const rows = Array.from({ length: bottom - top + 1 }, (_, index) => sheet.get(Number(top) + index));
    return `{${rows.map((cells) => cells.slice(from, to + 1).map(constant)).join(";")}}`;
  };
  return rowsUnder(0, "Formula").map(([code, result]) => ({
    code,
    formula: code.slice(1, -1).replace(/\b([A-Z])(\d+):([A-Z])(\d+)/g, asArray),
    bold: [...result.matchAll(/\*\*(.*?)\*\*/g)].map(([, text]) => text),
  }));
}

const pages = ["README.md", ...pagesIn("docs/guide")];
const examples = pages.flatMap(examplesOf);
let results;
beforeAll(() => {
  results = evaluateAll(examples.map(({ formula }) => formula));
});

test("every formula of the guide stands with its result", () => {
  expect(pages.flatMap((page) => read(page).match(/`=.*?`/g) ?? [])).toEqual(examples.map(({ code }) => code));
});

test.each(examples)("$code gives $bold", ({ formula, bold }) => {
  const result = results.get(formula);
  const [found, printed] = Array.isArray(result)
    ? [result.find(([name]) => name === bold[0]).slice(1), bold.slice(1)]
    : [[result], bold];
  expect(printed).not.toEqual([]);
  printed.forEach((figure, index) => expectAsPrinted(found[index], figure.replaceAll(" ", "")));
});
