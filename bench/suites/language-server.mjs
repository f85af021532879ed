/**
 * Edits a workflow of 200 lines in a running `tagwise lsp`. No other server knows these configs, so
 * the peer is the time that an answer may take. WORKFLOW_SCHEMA names a copy of SchemaStore's
 * github-workflow.json; without it, a schema of about that size is generated. Memory is read in /proc.
 */
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEditor } from "../../packages/language-server/test/start-editor.js";
import { median } from "../median.mjs";

const WARM_UP_EDITS = 10;
const TIMED_EDITS = 40;

function generatedSchema() {
  const text = { type: "string", description: "Says what the key is for. ".repeat(10) };
  const closed = (properties, more) => ({
    type: "object",
    additionalProperties: false,
    properties: {
      ...properties,
      ...Object.fromEntries(Array.from({ length: 80 }, (_, at) => [`key${at}`, text])),
    },
    ...more,
  });
  const step = closed(
    { name: text, run: text, uses: text, shell: text, with: { type: "object" } },
    { oneOf: [{ required: ["run"] }, { required: ["uses"] }] },
  );
  const job = closed({ "runs-on": text, steps: { type: "array", items: step } });
  const jobs = {
    additionalProperties: { oneOf: [job, closed({ uses: text }, { required: ["uses"] })] },
  };
  return JSON.stringify(closed({ name: text, on: text, jobs }));
}

const job = (index) => `
      <job${index} runs-on="ubuntu-latest">
        <List name="steps">
          <step uses="actions/checkout@v4" />
          <step uses="actions/setup-node@v4">
            <with node-version={${20 + index}} cache="npm" />
          </step>
          <step name="Install" run="npm ci" />
          <step name="Test" run="npm test -- --shard ${index}" shell="bash" />
        </List>
      </job${index}>`;

/** `edit` makes each text a new one, and `line` is the last step. */
const workflow = (lines, edit, line) => `import { List } from "tagwise/json";

export const schema = "./schema.json";

export default (
  <workflow name="Edit ${edit}" on="push">
    <jobs>${Array.from({ length: Math.round((lines - 15) / 10) }, (_, index) => job(index)).join("")}
      <last runs-on="ubuntu-latest">
        <List name="steps">
          ${line}
        </List>
      </last>
    </jobs>
  </workflow>
);
`;

/** Each gives a function that makes one edit, waits for the answer, and says whether that is right. */
const completing = (lines) => async (editor, file, edit) => {
  const text = workflow(lines, edit, '<step run="make" sh');
  editor.write(file, text);
  const items = await editor.ask("completion", file, text.indexOf('"make" sh') + 9);
  return items.some(({ label }) => label === "shell");
};

const diagnosing = (lines) => async (editor, file, edit) => {
  editor.write(file, workflow(lines, edit, '<step run="make" shel="bash" />'));
  const all = await editor.diagnostics(file);
  return all.length === 1 && all[0].message.includes('Did you mean "shell"?');
};

/** Of the server and its runner together. */
function megabytesOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  const own = readFileSync(`/proc/${pid}/status`, "utf8").match(/VmRSS:\s*(\d+)/)?.[1] ?? 0;
  return children.reduce((total, child) => total + megabytesOf(child), own / 1024);
}

async function session(edits, act) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tagwise-bench-")));
  const { WORKFLOW_SCHEMA } = process.env;
  writeFileSync(
    join(folder, "schema.json"),
    WORKFLOW_SCHEMA ? readFileSync(WORKFLOW_SCHEMA) : generatedSchema(),
  );
  const editor = await startEditor({ folder, env: { TAGWISE_CACHE_DIR: folder } });
  const [times, memory] = [[], []];
  try {
    for (let edit = 0; edit < edits; edit++) {
      const start = performance.now();
      if (!(await act(editor, join(folder, "ci.yaml.jsx"), edit)))
        throw new Error(`Edit ${edit} got a wrong answer.`);
      times.push(performance.now() - start);
      memory.push(megabytesOf(editor.server.pid));
    }
  } finally {
    await editor.quit();
    rmSync(folder, { recursive: true });
  }
  return { times, memory };
}

const timed = (name, act, ms) => ({
  name,
  size: 200,
  target: 1,
  grows: false,
  sides: {
    async tagwise(lines) {
      const { times, memory } = await session(WARM_UP_EDITS + TIMED_EDITS, act(lines));
      return { ms: median(times.slice(WARM_UP_EDITS)), peakMb: Math.max(...memory), result: "" };
    },
    "the limit": () => ({ ms, peakMb: 0, result: "" }),
  },
});

/** The time and the memory over the last hundred of so many edits. */
async function after(edits) {
  const { times, memory } = await session(edits, (editor, file, edit) =>
    (edit % 2 === 0 ? completing : diagnosing)(200)(editor, file, edit),
  );
  const ms = times.slice(-100).reduce((total, time) => total + time) / 100;
  return { ms, peakMb: median(memory.slice(-100)), result: "" };
}

export default [
  timed("Completion in a half-typed tag of a 200-line workflow", completing, 100),
  timed("Diagnostics after an edit of a 200-line workflow", diagnosing, 300),
  {
    name: "The language server after 1,000 edits",
    size: 1000,
    target: 1.2,
    grows: false,
    sides: { tagwise: after, "after 200 edits": () => after(200) },
  },
];
