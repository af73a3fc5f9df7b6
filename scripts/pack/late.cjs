// What functions.js leaves out. functions/excel/late.ts explains how a call that needs it gets its answer.
// The loader keeps only the names of a module's functions.
const path = require("node:path");

const root = path.join(__dirname, "../..");
/** @type {(files: string[]) => string[]} */
const inProject = (files) => files.map((file) => path.join(root, file));

const lateModules = inProject([
  "functions/ballscrew-acceptance.ts",
  "functions/jack-design.ts",
  "functions/jack-order.ts",
  "src/catalog/listing.ts",
]);

/** Files and folders of tables that no check of a screw reads */
const lateTables = inProject([
  "src/catalog/atlanta/selection.json",
  "src/catalog/guide/steel-nut-loads.json",
  "src/catalog/servomech/fittings/",
]);

const importOfLeftOut = `import { leftOut } from ${JSON.stringify(path.join(root, "functions/excel/late.ts"))};`;

/**
 * @param {string} code
 * @returns {string}
 */
function lateLoader(code) {
  const names = [...code.matchAll(/^export function (\w+)/gm)].map(([, name]) => `leftOut as ${name}`);
  return `${importOfLeftOut}\nexport { ${names} };`;
}

module.exports = Object.assign(lateLoader, { importOfLeftOut, lateModules, lateTables });
