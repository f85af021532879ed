const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder, writeFiles } = require("./scratch-folder");

const BIN = join(__dirname, "../packages/cli/dist/bin.cjs");

const toWords = (args) => (typeof args === "string" ? args.split(" ").filter(Boolean) : args);

/** Standard output of a run that must succeed in silence. */
function expectSuccess({ stdout, ...rest }) {
  expect(rest).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** Standard error of a run that must fail, print no result, and show none of our stack. */
function expectFailure({ stderr, ...rest }, status = 1) {
  expect(rest).toEqual({ status, stdout: "" });
  expect(stderr).not.toMatch(/\/dist\/|packages\/[\w-]+\/src\/|node:internal/);
  return stderr;
}

/** A bare folder of files, and the built command run in it. */
function project(files) {
  const folder = scratchFolder(files);
  const env = { ...process.env };

  function run(args, options = {}) {
    const settings = { cwd: folder, encoding: "utf8", ...options, env: { ...env, ...options.env } };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [BIN, ...toWords(args)],
      settings,
    );
    return { status, stdout, stderr };
  }

  return {
    folder,
    env,
    run,
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    write: (changes) => writeFiles(folder, changes),
    out: (args, options) => expectSuccess(run(args, options)),
    fails: (args, status) => expectFailure(run(args), status),
  };
}

module.exports = { BIN, expectFailure, expectSuccess, project, toWords };
