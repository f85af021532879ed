/** What takes more than one step, or concerns processes. The rest is in fixtures/language-server. */
const { existsSync, readFileSync, readdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { setTimeout: pause } = require("node:timers/promises");
const { scratchFolder, writeFiles } = require("../../../test/scratch-folder");
const { startEditor, uriOf } = require("./start-editor.js");

const NEEDS_NAME = 'export const schema = { required: ["name"] };';
const touch = (name) =>
  `import { writeFileSync } from "node:fs"; writeFileSync("${name}", String(process.pid));`;

const files = {
  "Form.jsx": `${touch("ran")} export const schema = {}; export default () => <form />;`,
  "name.yaml": "name: shop\n",
  "app.schema.json": '{ "required": ["name"] }',
};
const folder = scratchFolder(files);
const cache = scratchFolder();
const config = join(folder, "app.yaml.jsx");
let editor;

beforeAll(async () => {
  editor = await startEditor({ folder, env: { TAGWISE_CACHE_DIR: cache } });
});
afterAll(() => editor.server.kill());

const configure = (tagwise) =>
  editor.notify("workspace/didChangeConfiguration", { settings: { tagwise } });

async function messagesOf(text, file = config) {
  editor.write(file, text);
  return (await editor.diagnostics(file)).map(({ message }) => message);
}

async function until(test) {
  while (!test()) await pause(20);
}

/** A process that has ended stays listed where nothing collects orphans, as in a container. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test("an application's JSX is never run, and no output or edit is written", async () => {
  const form = join(folder, "Form.jsx");
  expect(await messagesOf(files["Form.jsx"], form)).toEqual([]);
  expect(await editor.ask("completion", form, files["Form.jsx"].indexOf("/>"))).toEqual([]);
  expect(await editor.ask("hover", form, files["Form.jsx"].indexOf("form />"))).toBeNull();
  editor.close(form);
  expect(await messagesOf(`${NEEDS_NAME} export default <app name="a" />;`)).toEqual([]);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
  expect(readdirSync(cache)).toEqual([]);
});

test("diagnostics follow an imported file's buffer, and go back to the disk when it is closed", async () => {
  expect(
    await messagesOf(`import data from "./name.yaml"; ${NEEDS_NAME} export default data;`),
  ).toEqual([]);
  editor.write(join(folder, "name.yaml"), "title: shop\n");
  await editor.diagnostics(config, (all) => all.length === 1);
  editor.close(join(folder, "name.yaml"));
  await editor.diagnostics(config, (all) => all.length === 0);
});

test("a schema that changes on disk is read again", async () => {
  const text = 'export const schema = "./app.schema.json"; export default <app name="a" />;';
  expect(await messagesOf(text)).toEqual([]);
  writeFiles(folder, { "app.schema.json": '{ "required": ["port"] }' });
  const changes = [{ uri: uriOf(join(folder, "app.schema.json")), type: 2 }];
  editor.notify("workspace/didChangeWatchedFiles", { changes });
  const [{ message }] = await editor.diagnostics(config, (all) => all.length > 0);
  expect(message).toContain('"port" is required');
});

test("a file opened through a link is answered under that name, and cleared when closed", async () => {
  const link = join(scratchFolder(), "link");
  symlinkSync(folder, link);
  const file = join(link, "other.yaml.jsx");
  expect(await messagesOf(`${NEEDS_NAME} export default <app />;`, file)).toHaveLength(1);
  editor.close(file);
  await until(() => editor.published.get(file).diagnostics.length === 0);
});

test("one run's environment and timers do not reach the next", async () => {
  await messagesOf('process.env.LEFT = "1"; export default <a />;');
  const check =
    'if (process.env.LEFT || globalThis.ticks) throw new Error("Left."); export default <a />;';
  expect(await messagesOf(check)).toEqual([]);
  await messagesOf("setInterval(() => (globalThis.ticks = true), 1); export default <a />;");
  expect(await messagesOf(check)).toEqual([]);
});

test.each([
  ["for (;;);", { timeLimit: 0.3 }, "ran for more than 0.3 s"],
  [
    "for (const all = []; ; ) all.push(Buffer.alloc(2 ** 24, 1));",
    { memoryLimit: 256, timeLimit: 60 },
    "more than 256 MB",
  ],
  ['process.kill(process.pid, "SIGKILL");', {}, "ended its process (SIGKILL)"],
])("%s is a diagnostic, and the server goes on", async (code, settings, words) => {
  configure(settings);
  expect(await messagesOf(`${code} export default <a />;`)).toEqual([
    expect.stringContaining(words),
  ]);
  configure({ ...settings, timeLimit: 60 });
  expect(await messagesOf("export default <a />;")).toEqual([]);
});

test("an edit ends a run that is stuck, and so does the end of the server", async () => {
  configure({ timeLimit: 3600 });
  async function getStuck(name) {
    const file = join(folder, name);
    editor.write(config, `${touch(name)} for (;;); export default <a />;`);
    await until(() => existsSync(file) && readFileSync(file, "utf8"));
    return Number(readFileSync(file, "utf8"));
  }
  const first = await getStuck("first");
  const second = await getStuck("second");
  expect([isRunning(first), isRunning(second), editor.messages]).toEqual([false, true, []]);
  editor.server.kill("SIGKILL");
  await until(() => !isRunning(second));
});

test("the exit code says whether the editor asked for a shutdown", async () => {
  const [polite, abrupt] = await Promise.all([startEditor(), startEditor()]);
  abrupt.server.stdin.end();
  expect([await polite.quit(), (await abrupt.ended)[0]]).toEqual([0, 1]);
});
