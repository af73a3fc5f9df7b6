const { availableParallelism } = require("node:os");

/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }] },
  // Jest on Node 20 cannot load the ES modules that Univer and the charts require.
  moduleNameMapper: {
    "^lodash-es$": "lodash",
    "^kdbush$": "<rootDir>/node_modules/kdbush/kdbush.js",
    "^(d3-[a-z-]+)$": "<rootDir>/node_modules/$1/dist/$1.js",
    "^franc-min$": "<rootDir>/test/univer/franc.ts",
  },
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // Many tests start a process or a browser, which a busy machine makes slow.
  testTimeout: 240_000,
  // Concurrent calls into Excel's runtime share one batch; five at a time would each wait for their own.
  maxConcurrency: 500,
};
