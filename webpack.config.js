const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const webpack = require("webpack");
const { thirdPartyNotices } = require("./scripts/notices.cjs");
const { lateModules } = require("./scripts/pack/late.cjs");
const { tablesPlugin } = require("./scripts/pack/tables.cjs");
const { catalogsFile, wordingPlugin } = require("./scripts/pack/wording.cjs");

const target = "es2022";

// Univer loads hyphenation patterns when it lays out text. The workbench needs them; the command line draws nothing.
const noHyphenation = new webpack.IgnorePlugin({
  contextRegExp: /@univerjs[\\/]engine-render[\\/]lib[\\/]es$/,
  resourceRegExp: /^\.\/[a-z]{2,3}-(?!skeleton-)[\w-]+\.js$/,
});

/**
 * What the builds share.
 * @param {string} name
 * @returns {import("webpack").Configuration}
 */
function build(name) {
  return {
    name,
    context: __dirname,
    mode: "production",
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
        {
          issuerLayer: "functions",
          rules: [
            { test: path.join(__dirname, "functions/excel/complete.ts"), layer: "complete" },
            { test: lateModules, loader: "./scripts/pack/late.cjs" },
            { test: catalogsFile, loader: "./scripts/pack/wording.cjs" },
            { test: /\.json$/, type: "javascript/auto", loader: "./scripts/pack/tables.cjs" },
          ],
        },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /\.(png|svg)$/, type: "asset" },
      ],
    },
    // webpack's default minifier breaks Univer without an error: the grid stays blank.
    optimization: { minimizer: [new EsbuildPlugin({ target })] },
    cache: { type: "filesystem", name, buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "minimal",
  };
}

/** @type {import("webpack").Configuration[]} */
module.exports = [
  {
    ...build("addin"),
    // The layer gives functions.js its own copy of each module, which scripts/pack/ makes smaller.
    entry: {
      functions: { import: "./functions/excel/main.ts", layer: "functions" },
      taskpane: "./hosts/excel/main.ts",
    },
    // "..." is webpack's default minifier. It is slower and packs tighter, and takes what esbuild has left.
    optimization: {
      minimizer: [new EsbuildPlugin({ target, exclude: /^functions\.js$/ }), "..."],
      minimizeOptions: { html: false },
    },
    output: {
      path: path.join(__dirname, "dist/site"),
      chunkFilename: "[name].[contenthash:8].js",
      publicPath: "",
      clean: { keep: /^workbench\b/ },
    },
    plugins: [
      thirdPartyNotices,
      tablesPlugin,
      wordingPlugin,
      new HtmlPlugin({
        template: "taskpane/taskpane.html",
        filename: "taskpane.html",
        chunks: ["functions", "taskpane"],
        chunksSortMode: "manual",
        inject: "body",
        scriptLoading: "blocking",
        // The file names are fixed by the manifest, and Excel caches hard.
        hash: true,
      }),
      new CopyPlugin({
        patterns: [
          { from: "functions*.json", context: "functions/generated" },
          { from: "functions/generated/help", to: "help" },
          { from: "functions/generated/guide", to: "guide" },
          { from: "assets", to: "assets" },
        ],
      }),
    ],
  },
  {
    ...build("workbench"),
    entry: { workbench: "./hosts/workbench/main.tsx" },
    output: {
      path: path.join(__dirname, "dist/site/workbench"),
      filename: "[name].[contenthash:8].js",
      publicPath: "",
      clean: true,
    },
    plugins: [thirdPartyNotices, new HtmlPlugin({ template: "hosts/workbench/index.html" })],
  },
  {
    ...build("cli"),
    target: "node20",
    entry: { spindlesheet: "./hosts/cli/main.ts" },
    output: { path: path.join(__dirname, "dist/cli"), clean: true },
    plugins: [
      thirdPartyNotices,
      noHyphenation,
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      (compiler) =>
        compiler.hooks.done.tap("executable", (stats) => {
          if (!stats.hasErrors()) chmodSync(path.join(compiler.outputPath, "spindlesheet.js"), 0o755);
        }),
    ],
  },
  {
    ...build("library"),
    target: "node20",
    entry: { index: "./functions/library.ts" },
    // Node finds the named exports of this form, so one file serves both `require` and `import`.
    output: { path: path.join(__dirname, "dist/library"), library: { type: "commonjs-static" }, clean: true },
    // A script's stack trace should name our functions.
    optimization: { minimize: false },
    plugins: [thirdPartyNotices],
  },
];
