/** As project.js, but the command runs in the test's own process, which is far cheaper. */
const { expectFailure, expectSuccess, project, toWords } = require("./project");

const printed = { stdout: "", stderr: "" };
const STREAMS = "../packages/cli/src/terminal/streams.ts";
jest.doMock(STREAMS, () => ({
  ...jest.requireActual(STREAMS),
  printOut: (text) => (printed.stdout += text),
  printError: (text) => (printed.stderr += text),
}));
const { main } = require("../packages/cli/src/commands/main.ts");

/**
 * `run`, `out` and `fails` must be awaited, one at a time. Standard input, a config's logs, the
 * environment and the cache need `project`.
 */
function projectInProcess(files) {
  const { folder, path, read, write } = project(files);

  async function run(args) {
    const before = process.cwd();
    Object.assign(printed, { stdout: "", stderr: "" });
    process.chdir(folder);
    try {
      return { status: await main(toWords(args)), ...printed };
    } finally {
      process.chdir(before);
    }
  }

  return {
    folder,
    path,
    read,
    write,
    run,
    out: async (args) => expectSuccess(await run(args)),
    fails: async (args, status) => expectFailure(await run(args), status),
  };
}

module.exports = { projectInProcess };
