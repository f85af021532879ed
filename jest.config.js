module.exports = {
  roots: ["<rootDir>/packages", "<rootDir>/fixtures", "<rootDir>/examples", "<rootDir>/test"],
  testRegex: String.raw`\.test\.(jsx?|mjs)$`,
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  setupFiles: ["<rootDir>/test/seed-properties.js"],
  testTimeout: 120_000,
};
