const { spawnSync } = require("node:child_process");
const { symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder } = require("../../../test/scratch-folder");

const RIGHT = `
import JSX, { Component, createElement, createFragment, createRoot, type Child } from "tagwise/dom";

const Card = (props: { title: string }, children: Child[]) => <p title={props.title}>{children}</p>;
const Nothing = () => null;
class Counter extends JSX.Component<{ step: number }, { count: number }> {
  override state = { count: 0 };
  render() {
    return <b onAttach={() => this.setState({ count: this.props.step })}>{this.children}</b>;
  }
}
class Empty extends Component {
  render() {
    return null;
  }
}
const page: JSX.Element = (
  <form class="a" accept-charset="utf-8" noValidate data-id={1} aria-busy={false} style="top: 0">
    <label for="a" htmlFor="a" className="b" style={{ marginTop: 4, "--gap": "1px" }} />
    <input maxlength={3} maxLength={3} readonly readOnly ref={(input) => input.select()} />
    <input list="a" onInput={(event) => event.currentTarget.value} onkeydown={(event) => event.key} />
    <select multiple value={["a"]} onChangeCapture={() => {}}><option value={1} selected /></select>
    <div contenteditable spellcheck={false} tabindex="0" onKeyDown={(event) => event.key} />
    <p class={["a", false, { b: true }]} style={[{ top: 0 }, null]} dataset={{ id: 1 }} />
    <audio volume={0.5} /><svg xmlSpace="preserve"><image crossOrigin="anonymous" /></svg>
    <td colspan="2" onrow-picked={() => {}} />
    <svg viewBox="0 0 1 1"><a href="#"><title>t</title><path d="M0" stroke-width={1} strokeWidth={1} /></a></svg>
    <my-chart points={[1]} onClick={(event) => event.clientX} />
    <Card title="t" key={1}>one {2} {null}</Card>
    <Counter step={1} class="c" ref={(counter) => counter.state.count}>text</Counter>
    <><Nothing /><Empty /></>
  </form>
);
const field = (<input />) as HTMLInputElement;
const instance: JSX.Component | undefined = page.component;
createRoot(document.body).appendChild(page).classList.add(field.value);
document.body.append(<h1>Hello</h1>);
`;
const WRONG = [
  `<div hreff="a" />`,
  `<div href="a" />`,
  `<input maxlength="many" />`,
  `<input disabled="false" />`,
  `<dvi />`,
  `<circle radios={1} />`,
  `<button onClick="go()" />`,
  `<button onClick={(event) => event.key} />`,
  `<p style={{ colour: "red" }} />`,
  `<p style={[{ colour: "red" }]} />`,
  `<p innerHTML="<b />" />`,
  `<Card />`,
  `<Counter step="1" />`,
  `<Counter step={1} other />`,
  `new Counter({ step: 1 }).setState({ count: "1" })`,
  `type Leak = globalThis.JSX.Element`,
];
// Each is a file of one program, so that the checker's work on the tags is done once for each format.
const SETUPS = [
  [
    "JSX.createElement",
    "commonjs",
    "@jsxRuntime classic @jsx JSX.createElement @jsxFrag JSX.createFragment",
  ],
  ["createElement", "module", "@jsxRuntime classic @jsx createElement @jsxFrag createFragment"],
  ["the automatic runtime", "module", "@jsxImportSource production"],
  ["the development runtime", "commonjs", "@jsxImportSource tagwise/dom"],
];
const lines = (RIGHT + WRONG.join(";\n")).split(/;?\n/);
const compilerOptions = {
  jsx: "react-jsxdev",
  strict: true,
  noEmit: true,
  module: "node16",
  lib: ["es2022", "dom"],
  types: [],
  skipDefaultLibCheck: true,
};
const files = {
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  // A program has one `jsx` setting, so the production runtime comes in under the other's name.
  "node_modules/production/package.json": JSON.stringify({
    type: "module",
    exports: { "./jsx-dev-runtime": "./index.js" },
  }),
  "node_modules/production/index.d.ts": `export * from "tagwise/dom/jsx-runtime";`,
};
SETUPS.forEach(([, type, pragmas], index) => {
  files[`${index}/package.json`] = JSON.stringify({ type });
  const comments = pragmas.split(/ (?=@)/).map((pragma) => `/** ${pragma} */`);
  files[`${index}/app.tsx`] = comments.join(" ") + RIGHT + WRONG.join(";\n");
});
const folder = scratchFolder(files);

let errors;
beforeAll(() => {
  symlinkSync(join(__dirname, "../../.."), join(folder, "node_modules/tagwise"));
  // In a process of its own, where TypeScript is faster than inside Jest.
  const tsc = [require.resolve("typescript/bin/tsc"), "--pretty", "false"];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" });
  errors = stdout.split("\n").filter((line) => /^\S/.test(line));
});

test.each(SETUPS.map((setup, index) => [...setup.slice(0, 2), index]))(
  "with %s in %s, right JSX passes and each wrong line fails",
  (_name, _type, index) => {
    const faulted = errors
      .filter((error) => error.startsWith(`${index}/`))
      .map((error) => {
        const line = lines[error.match(/\((\d+),/)[1] - 1];
        return WRONG.includes(line) ? line : `${line}: ${error}`;
      });
    expect([...new Set(faulted)]).toEqual(WRONG);
  },
);

test("the package's own declarations have no errors", () => {
  expect(errors.filter((error) => !/^\d\/app/.test(error))).toEqual([]);
});
