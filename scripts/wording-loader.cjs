// A webpack loader that stands in for src/messages/catalogs.ts in functions.js, which Excel must load before the first
// result. That file keeps the English entries that its code names. The other languages are the module
// "catalogs?translations", which functions/excel/main.ts loads afterwards.
const path = require("node:path");
const { buildSync } = require("esbuild");

/** Input is recognised by these entries in every language, so even an English result needs their translations. */
const READ_BACK = /^(term\.|driveTrace\.sorted$)/;

/** @typedef {Record<string, Record<string, string>>} Groups */

/**
 * @param {import("webpack").LoaderContext<unknown>} loader
 * @param {string} file
 * @param {string[]} external
 * @returns {string} The file with all that it imports
 */
function bundled(loader, file, external) {
  const options = { absWorkingDir: loader.rootContext, entryPoints: [file], external };
  const built = buildSync({ ...options, bundle: true, format: "cjs", charset: "utf8", metafile: true, write: false });
  for (const input of Object.keys(built.metafile.inputs)) loader.addDependency(path.resolve(loader.rootContext, input));
  return built.outputFiles[0].text;
}

/**
 * @param {Groups} groups
 * @param {(group: string, name: string) => boolean} isKept
 * @returns {Groups}
 */
function pruned(groups, isKept) {
  const kept = Object.entries(groups).map(([group, entries]) => [
    group,
    Object.fromEntries(Object.entries(entries).filter(([name]) => isKept(group, name))),
  ]);
  return Object.fromEntries(kept.filter(([, entries]) => Object.keys(entries).length > 0));
}

/**
 * @this {import("webpack").LoaderContext<{ entry: string }>}
 * @returns {string}
 */
module.exports = function wordingLoader() {
  const catalogs = { exports: {} };
  new Function("module", bundled(this, this.resourcePath, []))(catalogs);
  const code = bundled(this, this.getOptions().entry, ["*?translations"]);
  // The three ways to name an entry, to which test/messages.test.ts holds the code.
  const isNamed = (group, name) =>
    code.includes(`"${group}.${name}"`) ||
    code.includes(`\`${group}.\${`) ||
    (["name", "source"].includes(name) && code.includes(`"${group}"`));

  const isLater = this.resourceQuery === "?translations";
  const languages = Object.entries(catalogs.exports.CATALOGS).flatMap(([language, groups]) => {
    if (language === "en") return isLater ? [] : [[language, pruned(groups, isNamed)]];
    return [[language, pruned(groups, isLater ? isNamed : (group, name) => READ_BACK.test(`${group}.${name}`))]];
  });
  return `export const CATALOGS = ${JSON.stringify(Object.fromEntries(languages))};`;
};
