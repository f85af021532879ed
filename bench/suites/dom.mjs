import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../packages/dom/test/chromium.js";
import { median } from "../median.mjs";

const WARM_UP_RUNS = 30;
const RUNS = 60;

const TABLE = `
const Table = ({ rows }) => (
  <table>
    <tbody>
      {rows.map(({ id, label }) => (
        <tr class={id % 2 ? "odd" : "even"} data-id={id}>
          <td class="id">{id}</td>
          <td><a href={"#" + id} onClick={() => console.log(id)}>{label}</a></td>
          <td><span class="icon" aria-hidden="true" /></td>
        </tr>
      ))}
    </tbody>
  </table>
);
class TableClass extends Component {
  render() {
    return Table(this.props);
  }
}
window.tables = { function: (rows) => <Table rows={rows} />, class: (rows) => <TableClass rows={rows} /> };
`;

/** Runs in the page. Times creating the nodes and appending them, but not layout. */
function timeRuns({ kind, size, runs }) {
  const rows = Array.from({ length: size }, (_, id) => ({ id, label: `Row ${id}` }));
  return Array.from({ length: runs }, () => {
    document.body.replaceChildren();
    const start = performance.now();
    document.body.append(window.tables[kind](rows));
    return performance.now() - start;
  });
}

/** The peak memory of the process that holds the page, which only Linux tells. */
async function rendererPeakMb(browser) {
  if (process.platform !== "linux") return 0;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024);
  return Math.max(...peaks);
}

const side = (library, kind) => async (size) => {
  const contents = `import { Component, createElement } from "${library}";${TABLE}`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "jsx", resolveDir: join(import.meta.dirname, "..") },
    jsxFactory: "createElement",
    bundle: true,
    minify: true,
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent("<!doctype html><body hidden>");
    await page.addScriptTag({ content: outputFiles[0].text });
    const runs = (count) => Math.ceil((count * 1000) / size);
    await page.evaluate(timeRuns, { kind, size, runs: runs(WARM_UP_RUNS) });
    const ms = median(await page.evaluate(timeRuns, { kind, size, runs: runs(RUNS) }));
    return { ms, peakMb: await rendererPeakMb(browser), result: await page.innerHTML("body") };
  } finally {
    await browser.close();
  }
};

export default [
  ["Create 1,000 table rows in Chromium", "function", 1],
  ["The same in a class component, which records them for its next render", "class", 1.2],
].map(([name, kind, target]) => ({
  name,
  size: 1000,
  target,
  sides: { tagwise: side("@tagwise/dom", kind), "jsx-dom": side("jsx-dom", kind) },
}));
