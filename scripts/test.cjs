const { spawnSync } = require("node:child_process");
const { root, run } = require("./commands.cjs");
const { installChromium, installPackages } = require("./install.cjs");

installPackages();
installChromium();
run("npm run --silent generate -- --no-docs");
run("npx prettier --cache --check --log-level warn .");
run("npm run --silent lint");
run("npm run --silent types");
run("npm run --silent bundle");

const jest = [require.resolve("jest/bin/jest"), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, jest, { cwd: root, stdio: "inherit" }).status ?? 1;
