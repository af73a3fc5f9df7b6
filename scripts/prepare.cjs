// npm runs this for `npm pack` and for an install from git, which need dist/, and after installing a clone's own
// packages, which does not: `npm start` and `npm test` build for themselves.
const { realpathSync } = require("node:fs");
const { root, run } = require("./commands.cjs");
const { installPackages } = require("./install.cjs");

/**
 * @param {Record<string, string | undefined>} env what npm tells its scripts
 * @returns {boolean}
 */
function needsBuild({ npm_command: command = "", npm_config_local_prefix: project, npm_config_ignore_scripts: skip }) {
  // npm 10 runs this script for `npm pack` even with --ignore-scripts.
  if (skip === "true") return false;
  const inOwnFolder = project !== undefined && realpathSync(project) === realpathSync(root);
  return !(inOwnFolder && ["ci", "install"].includes(command));
}

if (require.main === module && needsBuild(process.env)) {
  installPackages();
  run("npm run --silent build");
}

module.exports = { needsBuild };
