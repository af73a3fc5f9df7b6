const path = require("node:path");
const { buildIfChanged } = require("./build-state.cjs");
const { root, run } = require("./commands.cjs");
const { installPackages } = require("./install.cjs");

installPackages();
buildIfChanged(root, () => {
  run("npm run --silent generate -- --no-docs");
  run("npx webpack --config-name addin --config-name workbench --config-name cli");
});

// Serving from this very process means that stopping it leaves no server behind.
const cli = path.join(root, "dist/cli/spindlesheet.js");
process.argv.splice(1, 1, cli, "serve");
require(cli);
