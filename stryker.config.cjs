/** `npm run mutate -- --mutate "src/shaft/*.ts"` changes the code in small ways, and lists what no test notices. */
module.exports = {
  testRunner: "jest",
  jest: {
    config: { testMatch: ["<rootDir>/test/functions/**/*.test.ts", "<rootDir>/test/workings/*.test.ts"] },
    // Jest indexes only test/, so it would find no test related to a source file.
    enableFindRelatedTests: false,
  },
  mutate: ["src/shaft/*.ts"],
  // Tests assert figures and verdicts, not sentences.
  mutator: { excludedMutations: ["StringLiteral"] },
  ignoreStatic: true,
  ignorePatterns: ["dist"],
  tempDirName: "test-results/stryker",
  reporters: ["clear-text", "progress"],
  clearTextReporter: { reportTests: false },
  // Jest loads every test file for each mutant. With less time, survivors would count as timed out, and so as caught.
  timeoutMS: 300_000,
  dryRunTimeoutMinutes: 30,
};
