/* global beforeAll */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder } = require("../test/scratch-folder");
const { shell, tarballOf } = require("./shell");

/** A folder outside the checkout that, before the tests, gets what e2e/<name> locks, and Tagwise. */
function templateProject(name) {
  const manifests = ["package.json", "package-lock.json"].map((file) => [
    file,
    readFileSync(join(__dirname, name, file)),
  ]);
  const project = scratchFolder(Object.fromEntries(manifests));
  // With the lockfile in place, this one command installs the locked versions too.
  beforeAll(() => void shell(`npm install "${tarballOf()}"`, project));
  return project;
}

module.exports = { templateProject };
