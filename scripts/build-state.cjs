const { createHash } = require("node:crypto");
const { existsSync, readdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const SOURCES = [
  "src",
  "functions",
  "files",
  "templates",
  "workbook",
  "report",
  "taskpane",
  "hosts",
  "scripts",
  "assets",
  "docs",
];
const SETTINGS = ["package.json", "package-lock.json", "webpack.config.js", "tsconfig.json", "manifest.xml"];
const OUTPUTS = ["dist/site", "dist/cli"];

/**
 * The names, sizes and times of the sources, and of what was built from them.
 * @param {string} root
 * @returns {string}
 */
function fingerprint(root) {
  const hash = createHash("sha256");
  for (const entry of [...SOURCES, ...SETTINGS, ...OUTPUTS]) {
    const place = path.join(root, entry);
    if (!existsSync(place)) continue;
    const names = statSync(place).isDirectory() ? readdirSync(place, { recursive: true, encoding: "utf8" }) : [""];
    for (const name of names.sort()) {
      const stats = statSync(path.join(place, name));
      if (stats.isFile()) hash.update(`${entry}/${name} ${stats.size} ${stats.mtimeMs}\n`);
    }
  }
  return hash.digest("hex");
}

/**
 * Runs `build`, unless nothing has changed since it last ran.
 * @param {string} root
 * @param {() => void} build
 * @returns {void}
 */
function buildIfChanged(root, build) {
  const record = path.join(root, "dist/built-from.txt");
  if (existsSync(record) && readFileSync(record, "utf8") === fingerprint(root)) return;
  build();
  writeFileSync(record, fingerprint(root));
}

module.exports = { buildIfChanged };
