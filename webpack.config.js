const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const webpack = require("webpack");

const target = "es2022";

/**
 * What the three builds share.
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
    entry: { functions: "./functions/excel/main.ts", taskpane: "./hosts/excel/main.ts" },
    output: {
      path: path.join(__dirname, "dist/site"),
      chunkFilename: "[name].[contenthash:8].js",
      publicPath: "",
      clean: { keep: /^workbench\b/ },
    },
    plugins: [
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
          "functions/generated/functions.json",
          "functions/generated/functions.de.json",
          { from: "functions/generated/help", to: "help" },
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
    plugins: [new HtmlPlugin({ template: "hosts/workbench/index.html" })],
  },
  {
    ...build("cli"),
    target: "node20",
    entry: { spindlesheet: "./hosts/cli/main.ts" },
    output: { path: path.join(__dirname, "dist/cli"), clean: true },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      (compiler) =>
        compiler.hooks.done.tap("executable", (stats) => {
          if (!stats.hasErrors()) chmodSync(path.join(compiler.outputPath, "spindlesheet.js"), 0o755);
        }),
    ],
  },
];
