// This runs before node_modules exists, so it may use nothing but Node.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { findChromium } = require("./chromium.cjs");
const { attempt, root, run } = require("./commands.cjs");

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesOf(file) {
  return JSON.parse(readFileSync(file, "utf8")).packages;
}

/**
 * Compares the lockfile with the record that npm writes at the end of an install.
 * @param {string} folder
 * @returns {boolean}
 */
function packagesAreCurrent(folder) {
  const record = path.join(folder, "node_modules/.package-lock.json");
  if (!existsSync(record)) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(path.join(folder, "package-lock.json"))).every(([place, { version, optional }]) => {
    if (place === "") return true;
    if (!installed[place]) return optional === true;
    return installed[place].version === version && existsSync(path.join(folder, place));
  });
}

/** @returns {void} */
function installPackages() {
  if (!packagesAreCurrent(root)) run("npm ci --include=dev --no-audit --no-fund");
}

/** @returns {void} */
function installChromium() {
  if (findChromium()) return;
  const isRoot = process.getuid?.() === 0;
  // Ubuntu's package only forwards to a snap, which a container cannot run.
  if (isRoot && existsSync("/etc/debian_version") && !/^ID=ubuntu$/m.test(readFileSync("/etc/os-release", "utf8"))) {
    attempt("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation");
  }
  if (!findChromium()) attempt(`npx playwright-core install ${isRoot ? "--with-deps " : ""}chromium`);
  if (findChromium()) return;
  console.error("The tests need Chromium, Chrome or Edge. Install one, or set CHROME_BIN to its executable.");
  process.exit(1);
}

if (require.main === module) installPackages();

module.exports = { installChromium, installPackages, packagesAreCurrent };
