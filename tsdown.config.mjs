import { copyFileSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "tsdown";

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
  cli: { entries: ["index", "bin"], formats: ["cjs"] },
};

function linkSiblings(format) {
  const extension = format === "esm" ? "mjs" : "cjs";
  return {
    name: "link-siblings",
    resolveId: {
      order: "pre",
      handler(id) {
        const sibling = id.match(/^@tagwise\/(.+)/)?.[1];
        if (!sibling || !(sibling in packages)) return null;
        return { id: `../../${sibling}/dist/index.${extension}`, external: "absolute" };
      },
    },
  };
}

function configure([name, { entries = ["index"], formats = ["esm", "cjs"] }]) {
  const cwd = resolve(import.meta.dirname, "packages", name);
  const standalone = !JSON.parse(readFileSync(`${cwd}/package.json`, "utf8")).private;
  if (standalone) copyFileSync(resolve(import.meta.dirname, "LICENSE"), `${cwd}/LICENSE`);
  return formats.map((format) => ({
    name,
    cwd,
    format,
    entry: entries.map((entry) => `src/${entry}.ts`),
    tsconfig: resolve(import.meta.dirname, "tsconfig.json"),
    target: "es2022",
    dts: true,
    hash: false,
    fixedExtension: true,
    deps: { neverBundle: [/^(?!@tagwise\/)[@a-z]/], onlyBundle: false },
    plugins: standalone ? [] : [linkSiblings(format)],
  }));
}

export default defineConfig(Object.entries(packages).flatMap(configure));
