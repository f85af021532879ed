const { mkdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder } = require("./scratch-folder");

const root = join(__dirname, "..");

/**
 * A folder in which this checkout is installed as `tagwise`. It is inside the
 * checkout, so that React, Babel and the other development packages resolve.
 */
function projectWithTagwise(files = {}) {
  const folder = scratchFolder({ "package.json": "{}", ...files }, join(root, ".scratch"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/tagwise"));
  symlinkSync(join(root, "packages/cli/dist/bin.cjs"), join(folder, "node_modules/.bin/tagwise"));
  return folder;
}

module.exports = { projectWithTagwise };
