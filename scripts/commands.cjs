const { spawnSync } = require("node:child_process");
const path = require("node:path");

const root = path.join(__dirname, "..");

/**
 * Runs a command line in the project's folder. The shell is what finds npm.cmd on Windows.
 * @param {string} command
 * @returns {boolean} whether it succeeded
 */
function attempt(command) {
  console.log(`> ${command}`);
  return spawnSync(command, { cwd: root, stdio: "inherit", shell: true }).status === 0;
}

/**
 * Runs a command line, and ends this process if it fails.
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  if (attempt(command)) return;
  console.error(`Failed: ${command}`);
  process.exit(1);
}

module.exports = { attempt, root, run };
