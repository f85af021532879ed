/** How long a small build takes as a whole process, where nearly all of the time is start-up. */
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { median } from "../median.mjs";

const TAGWISE = join(import.meta.dirname, "../../packages/cli/dist/bin.cjs");
const RUNS = 10;

const CONFIG = `
import { List } from "tagwise/json";
import { Service } from "./service.jsx";

export default (
  <app name="shop">
    <List name="services">{["web", "api"].map((name) => <Service name={name} />)}</List>
  </app>
);`;

const PROJECT = {
  "app.jsx": CONFIG,
  "service.jsx": "export const Service = ({ name }) => <service image={`shop/${name}`} />;",
  "bare.js": `require("fs").writeSync(1, JSON.stringify(
    { name: "shop", services: ["web", "api"].map((name) => ({ image: "shop/" + name })) }));`,
  "hooks/none.mjs": "",
  "hooks/app.mjs": 'import "../bare.js";',
  "hooks/main.js": `require("module").register("./none.mjs", require("url").pathToFileURL(__filename));
    import("./app.mjs");`,
};

/** `before` is called ahead of each run, with the project's folder. */
function timeStart(args, before = () => {}) {
  const cwd = mkdtempSync(join(tmpdir(), "tagwise-bench-"));
  const env = { PATH: process.env.PATH, TAGWISE_CACHE_DIR: join(cwd, "cache") };
  function run(command, ...words) {
    before(cwd);
    const start = performance.now();
    const ran = spawnSync(command, [...words, ...args], { cwd, env });
    if (ran.status !== 0) throw ran.error ?? new Error(String(ran.stderr));
    return { ...ran, ms: performance.now() - start };
  }
  try {
    for (const [name, text] of Object.entries(PROJECT)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const times = Array.from({ length: RUNS + 1 }, () => run(process.execPath).ms).slice(1);
    const { stdout, stderr } = run("/usr/bin/time", "-f", "%M", process.execPath);
    const result = JSON.stringify(JSON.parse(stdout));
    return { ms: median(times), peakMb: Number(stderr) / 1024, result };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const BUILD = [TAGWISE, "build", "app.jsx"];
const bareNode = () => timeStart(["bare.js"]);
const edit = (folder) => appendFileSync(join(folder, "app.jsx"), "\n// edited");

export default [
  {
    name: "tagwise build: two small files, just after an edit",
    size: 1,
    target: 2.5,
    grows: false,
    sides: { tagwise: () => timeStart(BUILD, edit), "bare Node": bareNode },
  },
  {
    name: "tagwise build: two small files, warm, beside Node with loader hooks that do nothing",
    size: 1,
    target: 1,
    grows: false,
    sides: {
      tagwise: () => timeStart(BUILD),
      "Node with module.register": () => timeStart(["hooks/main.js"]),
    },
  },
];
