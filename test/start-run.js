/** Sets the environment of every worker, and so of every command that a test starts. */
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = () => {
  // One compile cache, empty at first, so that only the run's first command loads Babel in full.
  const cache = mkdtempSync(join(tmpdir(), "tagwise-cache-"));
  process.env.TAGWISE_CACHE_DIR = cache;
  process.once("exit", () => rmSync(cache, { recursive: true, force: true }));
  // Node would read these certificates at every start, and no test makes a TLS connection.
  delete process.env.NODE_EXTRA_CA_CERTS;
};
