/** Whole production builds of files with no island, with the plugin and without it. */
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { median } from "../median.mjs";

const TOOLCHAINS = join(import.meta.dirname, "../../e2e/toolchains");
const PLUGINS = join(import.meta.dirname, "../../packages/bundler-plugins/dist");

const component = (index) => `
import { useState } from "react";

export function Card${index}({ user, items }) {
  const [open, setOpen] = useState(false);
  return (
    <section className="card" id="card-${index}">
      <h2 title={user.name}>Hello, <b>{user.name}</b>!</h2>
      <button onClick={() => setOpen(!open)}>{open ? "Less" : "More"}</button>
      {open && <ul>{items.map((item) => <li key={item.id}><a href={item.url}>{item.label}</a></li>)}</ul>}
      <pre>{JSON.stringify(user)}</pre>
    </section>
  );
}`;

const webpackLike = (module, loader) => `
  const { default: bundler } = await import("${module}");
  const jsc = { parser: { syntax: "ecmascript", jsx: true }, transform: { react: { runtime: "automatic" } } };
  const rules = [{ test: /jsx$/, loader: "${loader}", options: { jsc } }];
  const config = { mode: "production", entry: "./main.jsx", module: { rules }, plugins };
  await new Promise((resolve, reject) =>
    bundler(config, (error, stats) => (error || stats.hasErrors() ? reject(error ?? String(stats)) : resolve())),
  );`;

/** Each builds main.jsx into dist/main.js, with `plugins`. */
const BUILDS = {
  vite: `
    const { build } = await import("vite");
    const { default: react } = await import("@vitejs/plugin-react");
    const rolldownOptions = { input: "main.jsx", output: { entryFileNames: "main.js" } };
    await build({ logLevel: "error", plugins: [...plugins, react()], build: { rolldownOptions } });`,
  rollup: `
    const { rollup } = await import("rollup");
    const bundle = await rollup({ input: "main.jsx", jsx: "react-jsx", external: [/^react/], plugins });
    await bundle.write({ file: "dist/main.js" });`,
  webpack: webpackLike("webpack", "swc-loader"),
  rspack: webpackLike("@rspack/core", "builtin:swc-loader"),
  esbuild: `
    const { build } = await import("esbuild");
    await build({ entryPoints: ["main.jsx"], outdir: "dist", bundle: true, minify: true, jsx: "automatic", plugins });`,
};

function writeProject(cwd, size, script) {
  if (!existsSync(join(TOOLCHAINS, "node_modules"))) {
    execFileSync("npm", ["ci", "--silent"], {
      cwd: TOOLCHAINS,
      env: { ...process.env, NODE_ENV: "" },
    });
  }
  symlinkSync(join(TOOLCHAINS, "node_modules"), join(cwd, "node_modules"));
  mkdirSync(join(cwd, "cards"));
  const indexes = Array.from({ length: size }, (_, index) => index);
  for (const index of indexes) writeFileSync(join(cwd, `cards/${index}.jsx`), component(index));
  const imports = indexes.map((index) => `import { Card${index} } from "./cards/${index}.jsx";`);
  const cards = indexes.map((index) => `Card${index}`);
  writeFileSync(join(cwd, "main.jsx"), `${imports.join("\n")}\nconsole.log(${cards});`);
  writeFileSync(join(cwd, "build.mjs"), `${script}\nconsole.log(process.resourceUsage().maxRSS);`);
}

function timeBuild(size, script) {
  const cwd = mkdtempSync(join(tmpdir(), "tagwise-bench-"));
  try {
    writeProject(cwd, size, script);
    const runs = Array.from({ length: 3 }, () => {
      const start = performance.now();
      const peakKb = execFileSync(process.execPath, ["build.mjs"], { cwd, encoding: "utf8" });
      return { ms: performance.now() - start, peakMb: Number(peakKb) / 1024 };
    });
    return {
      ms: median(runs.map(({ ms }) => ms)),
      peakMb: median(runs.map(({ peakMb }) => peakMb)),
      result: readFileSync(join(cwd, "dist/main.js"), "utf8"),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const ourPlugin = (bundler) => `
  import tagwise from "${pathToFileURL(join(PLUGINS, `${bundler}.mjs`))}";
  const plugins = [tagwise({ tags: { Json: "json" } })];`;

/** The least that any plugin which looks at files can cost in esbuild. */
const IDLE_PLUGIN = String.raw`
  const plugins = [{ name: "idle", setup: (build) => build.onLoad({ filter: /\.[jt]sx$/ }, () => {}) }];`;

function compare(bundler, peer, peerPlugins) {
  return {
    name: `A whole build of 500 files with no island, in ${bundler}`,
    size: 500,
    target: 1.05,
    grows: false,
    sides: {
      tagwise: (size) => timeBuild(size, ourPlugin(bundler) + BUILDS[bundler]),
      [peer]: (size) => timeBuild(size, peerPlugins + BUILDS[bundler]),
    },
  };
}

export default [
  ...Object.keys(BUILDS).map((name) => compare(name, "without the plugin", "const plugins = [];")),
  compare("esbuild", "with a plugin that does nothing", IDLE_PLUGIN),
];
