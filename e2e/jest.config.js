module.exports = {
  testRegex: String.raw`e2e/[^/]+\.test\.js$`,
  transform: {},
  globalSetup: "./pack.js",
  testTimeout: 900_000,
};
