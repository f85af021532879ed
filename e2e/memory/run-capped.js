const { execFile } = require("node:child_process");
const { mkdtempSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { root } = require("../shell.js");

const bin = join(root, "packages/cli/dist/bin.cjs");

/** Two at a time, as each may take a core and 2 GB. */
const lanes = [Promise.resolve(), Promise.resolve()];

/**
 * Runs the command with a heap of 1 GB, in a new folder with the files that `makeFiles` gives.
 * Gives its exit code, what it printed as errors, and the size of the file after `-o`.
 */
function runCapped(command, makeFiles) {
  const result = lanes.shift().then(() => run(command.split(" "), makeFiles()));
  lanes.push(result.catch(() => {}));
  return result;
}

async function run(args, files) {
  const cwd = mkdtempSync(join(tmpdir(), "tagwise-memory-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=1024" };
    const { status, stderr } = await new Promise((resolve) =>
      execFile(process.execPath, [bin, ...args], { cwd, env }, (error, _stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stderr }),
      ),
    );
    const output = join(cwd, args[args.indexOf("-o") + 1]);
    return { status, stderr, size: statSync(output, { throwIfNoEntry: false })?.size };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

module.exports = { runCapped };
