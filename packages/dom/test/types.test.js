const { symlinkSync, mkdirSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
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
const classic = (jsxFactory, jsxFragmentFactory) => ({
  jsx: "react",
  jsxFactory,
  jsxFragmentFactory,
});

/** Parses TypeScript's own declarations once for all the programs. */
const libraries = new Map();
function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation())) return getSourceFile(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  return host;
}

test.each([
  ["JSX.createElement", "commonjs", classic("JSX.createElement", "JSX.createFragment")],
  ["createElement", "module", classic("createElement", "createFragment")],
  ["the automatic runtime", "module", { jsx: "react-jsx", jsxImportSource: "tagwise/dom" }],
  ["the development runtime", "commonjs", { jsx: "react-jsxdev", jsxImportSource: "tagwise/dom" }],
])("with %s in %s, right JSX passes and each wrong line fails", (_name, type, settings) => {
  const source = RIGHT + WRONG.join(";\n");
  const folder = scratchFolder({ "app.tsx": source, "package.json": JSON.stringify({ type }) });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(__dirname, "../../.."), join(folder, "node_modules/tagwise"));
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...settings,
      strict: true,
      module: "node16",
      lib: ["es2022", "dom"],
      types: [],
      skipDefaultLibCheck: true,
    },
    folder,
  );

  const program = ts.createProgram([join(folder, "app.tsx")], options, hostFor(options));
  const errors = ts.getPreEmitDiagnostics(program);

  const faulted = errors.map(({ file, start, messageText }) => {
    const line = file.text.split(/;?\n/)[file.getLineAndCharacterOfPosition(start).line];
    return WRONG.includes(line)
      ? line
      : `${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  expect([...new Set(faulted)]).toEqual(WRONG);
});
