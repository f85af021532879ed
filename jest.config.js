module.exports = {
  roots: ["<rootDir>/packages", "<rootDir>/fixtures", "<rootDir>/examples", "<rootDir>/test"],
  testRegex: String.raw`\.test\.(jsx?|mjs)$`,
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  // One copy for `import` and `require`, so that the seed reaches both.
  moduleNameMapper: { "^fast-check$": require.resolve("fast-check") },
  setupFiles: ["<rootDir>/test/seed-properties.js"],
  // Jest would leave a core idle, and so run in one process on two.
  maxWorkers: "100%",
  testTimeout: 120_000,
};
