// Excel must load functions.js before the first result, so that file gets only the English entries that its code names,
// with numbers for keys. The other languages go into the chunk "translations", which functions/excel/main.ts loads.
// The loader puts a placeholder in the place of src/messages/catalogs.ts, and the plugin fills it once the code is known.
const path = require("node:path");
const { buildSync } = require("esbuild");
const { Compilation, sources } = require("webpack");

const catalogsFile = path.join(__dirname, "../../src/messages/catalogs.ts");
const PLACEHOLDER = "__WORDING__";

/** Input is recognised by these entries in every language, so even an English result needs their translations. */
const READ_BACK = /^(term\.|driveTrace\.sorted$)/;

/** @typedef {Record<string, Record<string, string>>} Groups */

/** @returns {Record<string, Groups>} */
function readCatalogs() {
  const { outputFiles } = buildSync({ entryPoints: [catalogsFile], bundle: true, format: "cjs", write: false });
  const loaded = { exports: { CATALOGS: {} } };
  new Function("module", outputFiles[0].text)(loaded);
  return loaded.exports.CATALOGS;
}

/**
 * Code names an entry by its whole key, by `group.${…}`, or by a check's group. test/messages.test.ts holds it to that.
 * @param {string} code
 * @param {Record<string, Groups>} catalogs
 * @returns {{ code: string, first: object, later: object }}
 */
function packWording(code, { en, ...others }) {
  const keys = Object.entries(en).flatMap(([group, entries]) => Object.keys(entries).map((name) => `${group}.${name}`));
  /** @type {(key: string) => string[]} */
  const partsOf = (key) => key.split(/\.(.*)/);
  const spelledOut = keys.filter((key) => {
    const [group, name] = partsOf(key);
    const isOfCheck = ["name", "source"].includes(name) && code.includes(`"${group}"`);
    return isOfCheck || READ_BACK.test(key) || code.includes(`\`${group}.\${`);
  });

  // A numbered key, such as ".12", is a place in the group "". Keys that the code puts together cannot be numbered.
  const free = new Set(keys.filter((key) => !spelledOut.includes(key)));
  /** @type {string[]} */
  const numbered = [];
  const shortened = code.replace(/"(\w+\.[\w.]+)"/g, (literal, key) => {
    if (!free.has(key)) return literal;
    if (!numbered.includes(key)) numbered.push(key);
    return `".${numbered.indexOf(key)}"`;
  });

  /** @type {(groups: Groups, named: string[], listed: string[]) => object} */
  const catalogOf = (groups, named, listed) => {
    /** @type {Groups} */
    const catalog = {};
    for (const [group, name] of named.map(partsOf)) (catalog[group] ??= {})[name] = groups[group]?.[name];
    return { "": listed.map(partsOf).map(([group, name]) => groups[group]?.[name]), ...catalog };
  };
  /** @type {(named: string[], listed: string[]) => object} */
  const ofOthers = (...lists) =>
    Object.fromEntries(Object.entries(others).map(([language, groups]) => [language, catalogOf(groups, ...lists)]));
  const readBack = keys.filter((key) => READ_BACK.test(key));
  return {
    code: shortened,
    first: { en: catalogOf(en, spelledOut, numbered), ...ofOthers(readBack, []) },
    later: ofOthers(spelledOut, numbered),
  };
}

/**
 * @param {import("webpack").Compiler} compiler
 * @returns {void}
 */
function wordingPlugin(compiler) {
  compiler.hooks.thisCompilation.tap("wording", (compilation) => {
    /** @type {(chunk: string) => string} */
    const fileOf = (chunk) => [...(compilation.namedChunks.get(chunk)?.files ?? [])][0];
    /** @type {(chunk: string) => string} */
    const textOf = (chunk) => compilation.assets[fileOf(chunk)].source().toString();
    /** @type {(chunk: string, text: string, wording: object) => void} */
    const fill = (chunk, text, wording) => {
      const filled = text.replace(PLACEHOLDER, () => JSON.stringify(wording));
      compilation.updateAsset(fileOf(chunk), new sources.RawSource(filled));
    };
    compilation.hooks.processAssets.tap({ name: "wording", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE }, () => {
      const { code, first, later } = packWording(textOf("functions"), readCatalogs());
      fill("functions", code, first);
      fill("translations", textOf("translations"), later);
    });
  });
}

module.exports = Object.assign(() => `export const CATALOGS = ${PLACEHOLDER};`, { catalogsFile, wordingPlugin });
