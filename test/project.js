const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder, writeFiles } = require("./scratch-folder");

const BIN = join(__dirname, "../packages/cli/dist/bin.cjs");
const sharedCache = scratchFolder();

/** A bare folder of files, and the built command run in it. */
function project(files) {
  const folder = scratchFolder(files);
  const env = { ...process.env, TAGWISE_CACHE_DIR: sharedCache };

  function run(args, options = {}) {
    const words = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
    const settings = { cwd: folder, encoding: "utf8", ...options, env: { ...env, ...options.env } };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], settings);
    return { status, stdout, stderr };
  }

  return {
    folder,
    env,
    run,
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    write: (changes) => writeFiles(folder, changes),
    /** Standard output of a run that must succeed in silence. */
    out(args, options) {
      const { stdout, ...rest } = run(args, options);
      expect(rest).toEqual({ status: 0, stderr: "" });
      return stdout;
    },
    /** Standard error of a run that must fail, print no result, and show none of our stack. */
    fails(args, status = 1) {
      const { stderr, ...rest } = run(args);
      expect(rest).toEqual({ status, stdout: "" });
      expect(stderr).not.toMatch(/\/dist\/|node:internal/);
      return stderr;
    },
  };
}

module.exports = { BIN, project };
