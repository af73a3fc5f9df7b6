// npm runs this for `npm pack` and for an install from git, which need dist/, and after installing a clone's own
// packages, which does not: `npm start` and `npm test` build for themselves.
const { realpathSync } = require("node:fs");
const { root, run } = require("./commands.cjs");
const { installPackages } = require("./install.cjs");

/** @typedef {Record<string, string | undefined>} Environment what npm tells its scripts */

/**
 * An install from git runs this script twice: when npm has installed our packages in its clone, and when it packs it.
 * @param {Environment} env
 * @returns {boolean}
 */
function needsBuild(env) {
  // npm 10 runs this script for `npm pack` even with --ignore-scripts.
  if (env.npm_config_ignore_scripts === "true") return false;
  const project = env.npm_config_local_prefix;
  if (project === undefined || realpathSync(project) !== realpathSync(root)) return true;
  if (env.npm_config_global === "true") return !env._PACOTE_NO_PREPARE_;
  return env.npm_command !== "ci" && env.npm_command !== "install";
}

/**
 * npm would report success, and leave a link to the temporary clone that it then deletes.
 * @param {Environment} env
 * @returns {boolean}
 */
function linksTemporaryClone(env) {
  return (
    Boolean(env._PACOTE_NO_PREPARE_) && env.npm_config_global === "true" && env.npm_config_install_links !== "true"
  );
}

/** @returns {void} */
function prepare() {
  if (linksTemporaryClone(process.env)) {
    console.error("To install Spindlesheet globally from git, add --install-links to the npm command.");
    process.exit(1);
  }
  if (!needsBuild(process.env)) return;
  // The build tools belong in this folder, wherever the package goes.
  delete process.env.npm_config_global;
  installPackages();
  run("npm run --silent build");
}

if (require.main === module) prepare();

module.exports = { needsBuild };
