/** A new Next project, with React Compiler on, and the config that docs/islands.md gives. */
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { writeFiles } = require("../test/scratch-folder");
const { root, shell } = require("./shell");
const { templateProject } = require("./template-project");
const { visitServer } = require("./visit-server");

const project = templateProject("next");
const next = join(project, "node_modules/.bin/next");
const [, config] = readFileSync(join(root, "docs/islands.md"), "utf8").match(
  /```ts\n(\/\/ next\.config\.ts\n[^]*?)```/,
);

const FILES = {
  "next.config.ts": config,
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
  "app/page.tsx": `import { json } from "tagwise/markers";
    import { Sales } from "./sales";

    export default function Page() {
      return <Sales x={json(<x field="day" />)} />;
    }`,
  "app/sales.tsx": `"use client";
    import { useState } from "react";
    import { Json } from "tagwise/markers";

    export function Sales({ x }: { x: { field: string } }) {
      const [max, setMax] = useState(1);
      const spec = <Json><chart type="bar" x={x}><grid lines /><y max={max} /></chart></Json>;
      return (
        <main>
          <pre>{JSON.stringify(spec)}</pre>
          <button onClick={() => setMax(max + 1)}>More</button>
          <style jsx>{"pre { color: rgb(1, 2, 3); }"}</style>
        </main>
      );
    }`,
};
const spec = (max) =>
  JSON.stringify({ type: "bar", x: { field: "day" }, grid: { lines: true }, y: { max } });

test("builds with Turbopack, hydrates, and keeps styled-jsx scoped", async () => {
  writeFiles(project, FILES);
  shell(`NEXT_TELEMETRY_DISABLED=1 NEXT_IGNORE_INCORRECT_LOCKFILE=1 "${next}" build`, project);

  const html = readFileSync(join(project, ".next/server/app/index.html"), "utf8");
  expect(html.replaceAll("&quot;", '"')).toContain(spec(1));
  const chunks = join(project, ".next/static/chunks");
  const sales = readdirSync(chunks, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(chunks, name), "utf8"))
    .find((code) => code.includes('"More"'));
  expect(sales).toContain("react.memo_cache_sentinel");

  const start = (host, port) => [next, "start", "--hostname", host, "--port", port];
  const errors = await visitServer(project, start, async (page) => {
    // styled-jsx adds its style as the page hydrates.
    await page.waitForFunction(
      () => getComputedStyle(document.querySelector("pre")).color === "rgb(1, 2, 3)",
    );
    expect(await page.getAttribute("pre", "class")).toMatch(/^jsx-/);
    expect(await page.textContent("pre")).toBe(spec(1));
    await page.click("button");
    await page.getByText(spec(2)).waitFor();
  });
  expect(errors).toEqual([]);
});
