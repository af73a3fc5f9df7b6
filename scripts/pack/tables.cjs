// A webpack loader for the data files in functions.js. It stores `rows` column by column, which gzip packs tighter.
const path = require("node:path");

const unpacker = path.join(__dirname, "../../functions/excel/packed-rows.ts");

/**
 * @param {unknown} rows
 * @returns {boolean}
 */
function isGrid(rows) {
  return (
    Array.isArray(rows) &&
    rows[0]?.length > 0 &&
    rows.every((row) => Array.isArray(row) && row.length === rows[0].length)
  );
}

/**
 * @param {unknown} value
 * @returns {string} An expression that gives the same value
 */
function expressionOf(value) {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(expressionOf)}]`;
  const { rows, ...rest } = value;
  if (!isGrid(rows)) {
    return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${expressionOf(member)}`)}}`;
  }
  const columns = rows[0].map((_, column) => rows.map((row) => row[column]));
  return `withRows(${expressionOf(rest)},${expressionOf(columns)})`;
}

/**
 * @param {string} json
 * @returns {string}
 */
module.exports = function tablesLoader(json) {
  return `import { withRows } from ${JSON.stringify(unpacker)};\nexport default /*#__PURE__*/ (() => (${expressionOf(JSON.parse(json))}))();`;
};
