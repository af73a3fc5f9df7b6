const { builtinModules } = require("node:module");
const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer may import only those before it. */
const layers = ["src", "functions", "files", "templates", "workbook", "report", "taskpane", "hosts"];

const officeGlobals = ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"];
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter((name) => !(name in globals.builtin));

const noNode = { regex: `^(node:|(${builtinModules.join("|")})$)`, message: "This code also runs in a browser." };
const noUniver = { regex: "^@univerjs/", message: "Univer stays in hosts/, out of the Excel bundle." };
const noReact = { regex: "^(react|react-dom|@fluentui)(/|$)", message: "React stays in the pane and the hosts." };

/**
 * @param {string} layer
 * @param {object[]} packages what else the layer may not import
 * @returns {import("eslint").Linter.Config}
 */
function importsOf(layer, packages) {
  const above = [...layers.slice(layers.indexOf(layer) + 1), "scripts", "test", "bench"];
  const upward = {
    regex: `^(\\.\\./)+(${above.join("|")})(/|$)`,
    message: `Imports point one way: ${layers.toReversed().join(" → ")}.`,
  };
  return { files: [`${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns: [upward, ...packages] }] } };
}

const officeRules = Object.entries(Object.assign({}, ...officeAddins.configs.recommended.map(({ rules }) => rules)));

module.exports = typescript.config(
  { ignores: ["dist", "coverage", "test-results", "functions/generated", "src/catalog/generated"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-eval": "error" } },
  {
    // These rules go by method names, so they take Univer's getRange() for an Office proxy that needs loading.
    ignores: ["hosts/{univer,workbench,cli}/**", "test/{univer,browser}/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(officeRules.filter(([name]) => name.startsWith("office-addins/"))),
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  // The metadata generator knows a range of mixed cells only as any[][].
  { files: ["functions/*.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  importsOf("src", [noNode, noUniver, noReact]),
  importsOf("functions", [noNode, noUniver, noReact]),
  importsOf("files", [noNode, noUniver, noReact]),
  importsOf("templates", [noNode, noUniver, noReact]),
  importsOf("workbook", [noNode, noUniver, noReact]),
  importsOf("report", [noNode, noUniver, noReact]),
  importsOf("taskpane", [noNode, noUniver]),
  importsOf("hosts", []),
  {
    files: ["src/**", "functions/**", "templates/**"],
    ignores: ["functions/excel/**"],
    rules: { "no-restricted-globals": ["error", ...officeGlobals, ...hostGlobals] },
  },
);
