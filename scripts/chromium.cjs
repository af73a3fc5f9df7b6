const { existsSync } = require("node:fs");
const path = require("node:path");

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const macApplications = ["Google Chrome", "Chromium", "Microsoft Edge"];
const windowsPrograms = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** @returns {string[]} */
function usualPlaces() {
  const { CHROME_BIN, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const folders = PATH.split(path.delimiter).filter(Boolean);
  const windowsRoots = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA];
  return [
    ...(CHROME_BIN ? [CHROME_BIN] : []),
    ...commands.flatMap((command) => folders.map((folder) => path.join(folder, command))),
    ...macApplications.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsRoots.flatMap((root) => (root ? windowsPrograms.map((program) => path.join(root, program)) : [])),
  ];
}

/** @returns {string | undefined} */
function playwrightChromium() {
  const executable = require("playwright-core").chromium.executablePath();
  return existsSync(executable) ? executable : undefined;
}

/**
 * The executable of an installed Chromium, Chrome or Edge. CHROME_BIN overrides the search.
 * @returns {string | undefined}
 */
function findChromium() {
  return usualPlaces().find((place) => existsSync(place)) ?? playwrightChromium();
}

module.exports = { findChromium };
