/** The tests that need nothing built. */
module.exports = {
  ...require("./jest.config.js"),
  testMatch: [
    "<rootDir>/test/{functions,workings,catalog,diagrams,files,import}/**/*.test.ts",
    "<rootDir>/test/*.test.ts",
  ],
};
