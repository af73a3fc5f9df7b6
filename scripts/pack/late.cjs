// What functions.js leaves out. functions/excel/late.ts explains how a call that needs it gets its answer.
// The loader keeps only the names of a module's functions.
const path = require("node:path");

const root = path.join(__dirname, "../..");
/** @type {(files: string[]) => string[]} */
const inProject = (files) => files.map((file) => path.join(root, file));

const lateModules = inProject([
  "functions/ballscrew-acceptance.ts",
  "functions/ballscrew-tolerance.ts",
  "functions/cells/spectrum/drive-trace.ts",
  "functions/jack-design.ts",
  "functions/jack-order.ts",
  "src/catalog/listing.ts",
  "src/jack/check-and-select.ts",
  "src/jack/motor-flanges.ts",
]);

/** How the paths start of tables that no check of a screw reads */
const lateTables = inProject([
  "src/catalog/atlanta/selection.json",
  "src/catalog/guide/steel-nut-loads.json",
  ...["a1", "a2", "a3", "e5", "e6", "e7", "e8", "e9", "e10", "e11", "e12"].map(
    (name) => `src/catalog/kammerer/iso/${name}`,
  ),
  "src/catalog/kammerer/running/greases.json",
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
