const { spawn } = require("node:child_process");
const { BIN, project } = require("../../../test/project");

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

/** Watches c.jsx. The function makes changes, and gives the next build's outcome and the output. */
function watching(files) {
  const { folder, env, write, read } = project(files);
  const args = [BIN, "build", "c.jsx", "--write", "--watch"];
  const child = spawn(process.execPath, args, { cwd: folder, env });
  children.push(child);
  const chunks = child.stderr.setEncoding("utf8")[Symbol.asyncIterator]();
  return async function after(changes) {
    // A write empties the file first, and a poll at that moment would add a failed build.
    child.kill("SIGSTOP");
    write(changes);
    child.kill("SIGCONT");
    let said = "";
    while (!said.includes("Watching")) said += (await chunks.next()).value ?? "Watching ended";
    return `${said.match(/(\w+)\. Watching/)?.[1]} ${read("c.json").trim()}`;
  };
}

test("--watch follows imports, those that are missing too, and survives errors", async () => {
  const after = watching({ "c.jsx": "import v from './v.yaml'; export default v", "v.yaml": "1" });
  expect(await after({})).toBe("Built 1");
  expect(await after({ "v.yaml": "2" })).toBe("Built 2");
  expect(await after({ "c.jsx": "import v from './new/w'; export default v" })).toBe("Failed 2");
  expect(await after({ "new/w.jsx": "export default <" })).toBe("Failed 2");
  expect(await after({ "new/w.jsx": "export default new Promise(() => {})" })).toBe("Failed 2");
  expect(await after({ "new/w.jsx": "process.exitCode = 1; export default 9" })).toBe("Failed 2");
  expect(await after({ "new/w.jsx": "export default 3" })).toBe("Built 3");
});

test("--watch follows createRequire, package.json, tsconfig.json and packages that appear", async () => {
  const from = (specifier) => ({ "c.jsx": `export { default } from "${specifier}"` });
  const imports = (file) => ({ "package.json": `{"imports":{"#v":"./${file}"}}` });
  const paths = (file) => ({ "base.json": `{"compilerOptions":{"paths":{"~v":["./${file}"]}}}` });
  const after = watching({
    "c.jsx": `import { createRequire } from "node:module";
      export default createRequire(import.meta.url)("./a.json")`,
    "a.json": "1",
    "tsconfig.json": '{"extends":"./base.json"}',
    ...paths("a.json"),
    "node_modules/p/lib/i.js": "export { default } from '#own'",
    "node_modules/p/lib/own.js": "export default 4",
  });
  expect(await after({})).toBe("Built 1");
  expect(await after({ "a.json": "2" })).toBe("Built 2");

  expect(await after(from("#v"))).toBe("Failed 2");
  expect(await after(imports("b.json"))).toBe("Failed 2");
  expect(await after({ "b.json": "3" })).toBe("Built 3");

  expect(await after(from("~v"))).toBe("Built 2");
  expect(await after(paths("b.json"))).toBe("Built 3");

  expect(await after(from("p"))).toBe("Failed 3");
  const manifest = { type: "module", exports: "./lib/i.js", imports: { "#own": "./lib/own.js" } };
  expect(await after({ "node_modules/p/package.json": JSON.stringify(manifest) })).toBe("Built 4");
});
