/**
 * Each host is bundled as an application would bundle it. That fixes its `NODE_ENV`, and each load
 * makes a fresh copy, in which no warning is muted as a repeat.
 */
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");

// React 18 is this package's own development dependency, and React 19 the workspace's.
const WORKSPACE = join(__dirname, "../../..");

const compiled = new Map();

function bundle(modules, mode, cwd, alias = {}) {
  const key = JSON.stringify([modules, mode, cwd, alias]);
  if (!compiled.has(key)) compiled.set(key, compile(modules, mode, cwd, alias));
  const module = {};
  compiled.get(key)(module);
  return module.exports;
}

function compile(modules, mode, cwd, alias) {
  const input = `module.exports = [${modules.map((name) => `require("${name}")`)}]`;
  const flags = Object.entries(alias).map(([name, other]) => `--alias:${name}=${other}`);
  const options = ["--bundle", "--format=cjs", `--define:process.env.NODE_ENV="${mode}"`, ...flags];
  // Its command, since its API does not load in jsdom.
  const esbuild = join(WORKSPACE, "node_modules/.bin/esbuild");
  const settings = { input, cwd, encoding: "utf8", maxBuffer: Infinity };
  return new Function("module", execFileSync(esbuild, options, settings));
}

function react(major, mode, cwd) {
  const modules = ["react", "react-dom", "react-dom/client", "react-dom/server"];
  const [host, dom, client, server] = bundle(modules, mode, cwd);
  for (const { version } of [host, dom, server]) expect(parseInt(version)).toBe(major);
  return {
    host,
    toHtml: server.renderToString,
    update: dom.flushSync,
    createRoot: client.createRoot,
    hydrate: (container, element) => dom.flushSync(() => client.hydrateRoot(container, element)),
  };
}

function preact(entry, mode, alias) {
  const modules = [entry, "preact", "preact-render-to-string"];
  if (mode === "development") modules.push("preact/debug");
  const [host, core, server] = bundle(modules, mode, WORKSPACE, alias);
  const pending = [];
  core.options.debounceRendering = (render) => pending.push(render);
  return {
    host,
    toHtml: server.renderToString,
    update(change) {
      change();
      while (pending.length > 0) pending.shift()();
    },
    createRoot: (container) => ({ render: (element) => core.render(element, container) }),
    hydrate: (container, element) => core.hydrate(element, container),
  };
}

const PREACT_10 = { preact: "preact-10" };

/** Each loads a host in a mode: "development" or "production". */
module.exports = {
  "React 19": (mode) => react(19, mode, WORKSPACE),
  "React 18": (mode) => react(18, mode, __dirname),
  "Preact 11": (mode) => preact("preact", mode),
  "Preact 11 with compat": (mode) => preact("preact/compat", mode),
  "Preact 10": (mode) => preact("preact", mode, PREACT_10),
  "Preact 10 with compat": (mode) => preact("preact/compat", mode, PREACT_10),
};
