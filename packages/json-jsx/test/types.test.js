const { mkdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { scratchFolder } = require("../../../test/scratch-folder");

// An unused @ts-expect-error is itself an error, so each wrong line must fail.
const CONFIG = `
import { BlankLine, Comment, File, List, Merge, createContext, createObject, dedent, Fragment, remove, update, useContext } from "@tagwise/json-jsx";
import yaml, { version } from "./base.yaml";
import yml from "./base.yml";
import toml from "./base.toml";
import json5 from "./base.json5";
import site from "./site.ljsx";
import type {} from "react";

interface Limits { cpu: number }
const Port = ({ port, key }: { port: number; key?: string }) => ({ port, key });
const Text = () => "text";
const Typed = (): Limits => ({ cpu: 1 });
const Names = ({ children }: { children: string[] }) => children;
const Env = createContext<"dev" | "prod">("dev");
const env: "dev" | "prod" = useContext(Env);

interface Container { name: string; ports: number[] }
const container: Container = <container name="web" />;
const ports: number[] = <List>{80}</List>;
const imported: Container[] = [yaml, version, yml, toml, json5, site];
const overlay: Partial<Container> = { name: remove(), ports: update((old: number[]) => [...old, 1]) };
const script: string = dedent\`echo \${env}\`;
export const file = (
  <File path="a.yaml" indent={4} schema={(document) => document.kind}>
    <Comment beside on="name">port {80}</Comment><BlankLine />
    <Merge by={["name", "port"]}>{container}{overlay}</Merge>
  </File>
);

export default (
  <config any={1} key={2} ref="r">
    <Port port={80} key="k" /><Text /><Typed /><Names /><Names>one</Names><Names>one{"two"}{["three"]}</Names>
    <List name="l">{1}<>{env}</></List>
    <Merge><a />{{ b: 1 }}</Merge>
    <Env.Provider value="prod">{() => <Text />}</Env.Provider>
  </config>
);
// @ts-expect-error
<Port port="80" />;
// @ts-expect-error
<Port />;
// @ts-expect-error
<Port port={80} extra />;
// @ts-expect-error
<Names>{5}</Names>;
// @ts-expect-error
<Env.Provider value="test">{() => 1}</Env.Provider>;
// @ts-expect-error
<File indent="wide" />;
// @ts-expect-error
<Merge by={1} />;
// @ts-expect-error: the types are not global
export type Global = JSX.Element;
`;

test.each([
  [
    "classic",
    { jsx: ts.JsxEmit.React, jsxFactory: "createObject", jsxFragmentFactory: "Fragment" },
  ],
  ["automatic", { jsx: ts.JsxEmit.ReactJSX, jsxImportSource: "@tagwise/json-jsx" }],
])("tsc takes a right config and refuses wrong props: %s", (_name, jsx) => {
  const folder = scratchFolder({ "config.tsx": CONFIG }, join(__dirname, "../../../.scratch"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(__dirname, "../../.."), join(folder, "node_modules/tagwise"));
  const program = ts.createProgram([join(folder, "config.tsx")], {
    ...jsx,
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: ["tagwise/data-files"],
    configFilePath: join(folder, "tsconfig.json"),
    skipLibCheck: true,
  });
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 40)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  expect(messages).toEqual([]);
});
