const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");

const heading = "The files in this folder hold code from these packages, each under its own licence.";
const packageFolder = /^(.*[\\/])?node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").trim());
  const credit = author ? `, by ${author.name ?? author}` : "";
  return [`${name} ${version} (${license ?? "see below"})${credit}`, ...texts].join("\n\n");
}

/**
 * A webpack plugin that puts the licences of the bundled packages beside the bundle, so that they travel with it.
 * @param {import("webpack").Compiler} compiler
 * @returns {void}
 */
function thirdPartyNotices(compiler) {
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    compilation.hooks.processAssets.tap({ name: "notices", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
      const files = [...compilation.modules].flatMap((module) => module.nameForCondition() ?? []);
      const folders = new Set(
        files.flatMap((file) => packageFolder.exec(path.relative(compiler.context, file))?.[0] ?? []),
      );
      const notices = new Set([...folders].map((folder) => noticeOf(path.join(compiler.context, folder))).sort());
      const text = [heading, ...notices].join(`\n\n${"-".repeat(80)}\n\n`);
      if (notices.size > 0) compilation.emitAsset("THIRD-PARTY-NOTICES.txt", new sources.RawSource(`${text}\n`));
    });
  });
}

module.exports = { thirdPartyNotices };
