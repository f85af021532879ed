const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { transformSync } = require("@babel/core");
const { buildSync } = require("esbuild");
const { JSDOM } = require("jsdom");

const root = join(__dirname, "../../..");
const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, loader: "jsx", resolveDir: root },
    bundle: true,
    write: false,
    ...options,
  }).outputFiles[0].text;

test("everything in it is at most 8 kB minified and gzipped", () => {
  const code = bundle(`export * from "tagwise/dom"; export { default } from "tagwise/dom";`, {
    format: "esm",
    minify: true,
  });
  expect(code).toContain("setState");
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(8000);
});

describe("loads without a document, through", () => {
  const print = `console.log(["createElement", "createFragment", "Component", "createRoot"].map((name) => typeof JSX[name]).join())`;
  const viaImport = `import JSX from "tagwise/dom"; ${print}`;
  const plugins = ["@babel/plugin-transform-modules-commonjs"];
  test.each([
    ["require", "commonjs", `const JSX = require("tagwise/dom"); ${print}`],
    ["import", "module", viaImport],
    ["Babel's interop", "commonjs", transformSync(viaImport, { configFile: false, plugins }).code],
    ["Node's interop", "module", viaImport.replace("tagwise/dom", "./packages/dom/dist/index.cjs")],
  ])("%s", (_name, type, code) => {
    const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", code], {
      cwd: root,
      encoding: "utf8",
    });
    expect(output).toBe("function,function,function,function\n");
  });
});

test.each([
  ["classic", false],
  ["classic", true],
  ["automatic", false],
  ["automatic", true],
])("the %s runtime gives the same page (development: %s)", (runtime, development) => {
  // With `require` here and `import` from the compiler, the bundle holds two copies of the package.
  const source = `
    const JSX = require("tagwise/dom");
    const Item = (props, children) => <li {...props} key="k">{children}</li>;
    class List extends JSX.Component {
      render() {
        const { more } = this.state;
        return <ul title={Object.keys(this.props)}>{more && <li key="a">a</li>}<>{this.children}</></ul>;
      }
    }
    document.body.append(<List a="1"><Item id="b">b{0}</Item></List>);
    document.querySelector("ul").component.setState({ more: true });`;
  const settings =
    runtime === "classic"
      ? { pragma: "JSX.createElement", pragmaFrag: "JSX.createFragment" }
      : { importSource: "tagwise/dom" };
  const presets = [["@babel/preset-react", { runtime, development, ...settings }]];
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  window.eval(
    bundle(transformSync(source, { configFile: false, filename: "a.jsx", presets }).code),
  );
  expect(window.document.body.innerHTML).toBe('<ul title="a"><li>a</li><li id="b">b0</li></ul>');
});

test("elements and components need no global but `document`", () => {
  const code = `
    globalThis.document = new (require("jsdom").JSDOM)().window.document;
    const { Component, createElement: h } = require("tagwise/dom");
    class Link extends Component {
      render() {
        return h("svg", null, h("a", { class: this.state.name }), this.children);
      }
    }
    const node = h(Link, null, h("my-tag", { id: "a" }));
    node.component.setState({ name: "b" });
    console.log(node.outerHTML);`;
  const output = execFileSync(process.execPath, ["-e", code], { cwd: root, encoding: "utf8" });
  expect(output).toBe('<svg><a class="b"></a><my-tag id="a"></my-tag></svg>\n');
});
