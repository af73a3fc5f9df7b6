// Packs the `rows` of the data files in functions.js so that gzip does well on them. The loader writes each table column
// by column as text, which functions/excel/packed-rows.ts explains and reads. The plugin gathers these texts in one place.
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { importOfLeftOut, lateTables } = require("./late.cjs");

const unpacker = path.join(__dirname, "../../functions/excel/packed-rows.ts");
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** @typedef {string | number | null} Cell */

/**
 * @param {unknown} rows
 * @returns {rows is Cell[][]}
 */
function isPackable(rows) {
  if (!Array.isArray(rows)) return false;
  /** @type {(cell: unknown) => boolean} */
  const isPlain = (cell) =>
    cell === null || typeof cell === "number" || (typeof cell === "string" && !/[|^]/.test(cell));
  /** @type {(row: unknown) => boolean} */
  const isRow = (row) => Array.isArray(row) && row.length === rows[0].length && row.every(isPlain);
  return rows[0]?.length > 0 && rows.every(isRow);
}

/**
 * @param {string | number | null} cell
 * @param {string | number | null | undefined} above
 * @returns {string}
 */
function packedCell(cell, above) {
  if (cell === above) return "";
  if (cell === null) return "~";
  if (typeof cell === "number") return String(cell).replace(/^0\./, ".");
  const text = typeof above === "string" ? above : "";
  const most = Math.min(cell.length, LETTERS.length - 1);
  let shared = 0;
  while (shared < most && cell[shared] === text[shared]) shared++;
  return LETTERS[shared] + cell.slice(shared);
}

/**
 * @param {unknown} value
 * @returns {string} An expression that gives the same value
 */
function expressionOf(value) {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(expressionOf)}]`;
  const { rows, ...rest } = /** @type {Record<string, unknown>} */ (value);
  if (!isPackable(rows)) {
    return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${expressionOf(member)}`)}}`;
  }
  // Only src/catalog/listing.ts shows these, and it is left out.
  delete rest.title;
  delete rest.source;
  const columns = rows[0].map((_, at) =>
    rows.map((row, index) => packedCell(row[at], rows[index - 1]?.[at])).join("|"),
  );
  return `withRows(${expressionOf(rest)},__PACKED__(${JSON.stringify(columns.join("^"))}))`;
}

/**
 * @this {import("webpack").LoaderContext<object>}
 * @param {string} json
 * @returns {string}
 */
function tablesLoader(json) {
  if (lateTables.some((start) => this.resourcePath.startsWith(start))) {
    const name = JSON.stringify(JSON.parse(json).name);
    return `${importOfLeftOut}\nexport default { name: ${name}, get columns() { leftOut(); }, get rows() { leftOut(); } };`;
  }
  return `import { withRows } from ${JSON.stringify(unpacker)};\nexport default ${expressionOf(JSON.parse(json))};`;
}

/**
 * @param {import("webpack").Compiler} compiler
 * @returns {void}
 */
function tablesPlugin(compiler) {
  compiler.hooks.thisCompilation.tap("tables", (compilation) => {
    compilation.hooks.processAssets.tap({ name: "tables", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE }, () => {
      /** @type {string[]} */
      const texts = [];
      compilation.updateAsset("functions.js", (source) => {
        const code = String(source.source())
          .replace(/__PACKED__\(("[^"\\]*(?:\\.[^"\\]*)*")\)/g, (_, text) => String(texts.push(text) - 1))
          .replace("__TABLES__", () => `[${texts}]`);
        return new sources.RawSource(code);
      });
    });
  });
}

module.exports = Object.assign(tablesLoader, { tablesPlugin });
