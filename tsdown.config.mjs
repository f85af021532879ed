import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { defineConfig } from "tsdown";

const fromRoot = (...path) => resolve(import.meta.dirname, ...path);
const manifestOf = (folder) => JSON.parse(readFileSync(fromRoot(folder, "package.json"), "utf8"));

const JSX_RUNTIME_ENTRIES = ["index", "jsx-runtime", "jsx-dev-runtime"];

/**
 * Nothing named `@tagwise/*` is fetched from a registry. A standalone package
 * bundles the workspaces it imports; one that ships only inside `tagwise`
 * reaches them by relative path, so that there is one copy of each runtime.
 */
const packages = {
  "babel-plugin-jsx-pragmatic": {},
  "babel-plugin-transform-jsx-flexible": {},
  "babel-preset": {},
  "json-jsx": { entries: JSX_RUNTIME_ENTRIES },
  "literal-jsx": {},
  "remark-literal-jsx": { formats: ["esm"] },
  dom: { entries: JSX_RUNTIME_ENTRIES },
  "context-pragma": {},
  cli: {
    entries: ["index", "bin"],
    formats: ["cjs"],
    plugins: [splitRequired()],
    define: {
      TAGWISE_VERSION: JSON.stringify(manifestOf("packages/cli").version),
      COMPILER_VERSION: JSON.stringify(compilerVersion()),
    },
  },
};

function linkSiblings(format) {
  const extension = format === "esm" ? "mjs" : "cjs";
  return {
    name: "link-siblings",
    resolveId: {
      order: "pre",
      handler(id) {
        const [, sibling, entry = "index"] = id.match(/^@tagwise\/([^/]+)(?:\/(.+))?/) ?? [];
        if (!Object.hasOwn(packages, sibling)) return null;
        return { id: `../../${sibling}/dist/${entry}.${extension}`, external: "absolute" };
      },
    },
  };
}

/** Gives each module that the command loads with `require` a file of its own, to be loaded on demand. */
function splitRequired() {
  return {
    name: "split-required",
    resolveId: {
      order: "pre",
      handler(id, importer, { kind }) {
        if (kind !== "require-call" || !id.endsWith(".ts")) return null;
        const fileName = `${basename(id, ".ts")}.lazy.cjs`;
        const module = resolve(dirname(importer), id);
        this.emitFile({
          type: "chunk",
          id: module,
          fileName,
          preserveSignature: "allow-extension",
        });
        return { id: `./${fileName}`, external: "absolute" };
      },
    },
  };
}

/** Changes whenever the code that compiles configs may have, and so keys their cache. */
function compilerVersion() {
  const hash = createHash("sha256").update(JSON.stringify(manifestOf(".").dependencies));
  for (const name of readdirSync(fromRoot("packages")).filter((name) =>
    /^(babel-|cli$)/.test(name),
  )) {
    const source = fromRoot("packages", name, "src");
    for (const file of readdirSync(source, { recursive: true }).sort()) {
      if (file.endsWith(".ts")) hash.update(readFileSync(resolve(source, file)));
    }
  }
  return hash.digest("hex");
}

function configure([
  name,
  { entries = ["index"], formats = ["esm", "cjs"], plugins = [], define },
]) {
  const cwd = fromRoot("packages", name);
  const standalone = !manifestOf(cwd).private;
  if (standalone) copyFileSync(fromRoot("LICENSE"), `${cwd}/LICENSE`);
  return formats.map((format) => ({
    name,
    cwd,
    format,
    define,
    entry: entries.map((entry) => `src/${entry}.ts`),
    tsconfig: fromRoot("tsconfig.json"),
    target: "es2022",
    dts: true,
    hash: false,
    fixedExtension: true,
    deps: { neverBundle: [/^(?!@tagwise\/)[@a-z]/], onlyBundle: false },
    plugins: standalone ? plugins : [linkSiblings(format), ...plugins],
  }));
}

export default defineConfig(Object.entries(packages).flatMap(configure));
