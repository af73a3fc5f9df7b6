/** `npm run mutate -- --mutate "src/shaft/*.ts"` changes the code in small ways, and lists what no test notices. */
module.exports = {
  testRunner: "jest",
  jest: { config: { testMatch: ["<rootDir>/test/functions/**/*.test.ts", "<rootDir>/test/workings/*.test.ts"] } },
  mutate: ["src/shaft/*.ts"],
  // Tests assert figures and verdicts, not sentences.
  mutator: { excludedMutations: ["StringLiteral"] },
  ignoreStatic: true,
  ignorePatterns: ["dist", "docs"],
  tempDirName: "test-results/stryker",
  reporters: ["clear-text", "progress"],
  clearTextReporter: { reportTests: false },
  dryRunTimeoutMinutes: 30,
};
