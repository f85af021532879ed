const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { scratchFolder, writeFiles } = require("../test/scratch-folder");
const { root, shell, standalones, tarballOf } = require("./shell");

test.each(["", ...standalones])("publint and attw accept the tarball of tagwise %s", (name) => {
  shell(`npx --no -- publint run --strict "${tarballOf(name)}"`, root);
  const esmOnly = {
    "": "--exclude-entrypoints remark",
    "remark-literal-jsx": "--profile esm-only",
  };
  expect(shell(`npx --no -- attw "${tarballOf(name)}" ${esmOnly[name] ?? ""}`, root)).toMatch("🟢");
});

test.each(standalones)("@tagwise/%s installs alone, and loads with its types", (name) => {
  const folder = scratchFolder({
    "package.json": "{}",
    "types.mts": `export * as all from "@tagwise/${name}";`,
  });
  shell(`npm install "${tarballOf(name)}"`, folder);
  shell(`"${root}/node_modules/.bin/tsc" --noEmit --strict --module nodenext types.mts`, folder);
  const load = `import("@tagwise/${name}").then((m) => console.log([m, require("@tagwise/${name}")].map((e) => Object.keys(e).length > 0)))`;
  expect(shell(`node -e '${load}'`, folder)).toBe("[ true, true ]\n");
});

test("a project on the old packages prints the same after they are replaced by alias", () => {
  const pragma = (name, exported) => [
    "babel-plugin-jsx-pragmatic",
    { module: "json-jsx", import: name, export: exported },
    name,
  ];
  const aliases = {
    "json-jsx": "json-jsx",
    "babel-plugin-jsx-pragmatic": "babel-plugin-jsx-pragmatic",
    "@emotion/babel-plugin-jsx-pragmatic": "babel-plugin-jsx-pragmatic",
    "@literal-jsx/parser": "literal-jsx",
  };
  const { dependencies, devDependencies } = require("../package.json");
  const used = [
    ...Object.keys(aliases),
    "@babel/core",
    "@babel/cli",
    "@babel/plugin-transform-react-jsx",
    "@emotion/babel-preset-css-prop",
    "@emotion/react",
    "react",
    "react-dom",
  ];
  const before = Object.fromEntries(
    used.map((name) => [name, dependencies[name] ?? devDependencies[name]]),
  );
  const folder = scratchFolder({
    "package.json": JSON.stringify({ dependencies: before }),
    "json/.babelrc": JSON.stringify({
      plugins: [
        ["@babel/plugin-transform-react-jsx", { pragma: "jsx", pragmaFrag: "jsxFrag" }],
        pragma("jsx", "createObject"),
        pragma("jsxFrag", "Fragment"),
      ],
    }),
    "json/main.jsx": `import parser from "@literal-jsx/parser";
      const Rules = ({ children }) => <rules semi="error"><>{children}</></rules>;
      console.log(JSON.stringify([<config><Rules>{{ semi: "off" }}</Rules></config>, parser.parseValue('<a n={1}>b</a>')]));`,
    "css/.babelrc": JSON.stringify({ presets: ["@emotion/babel-preset-css-prop"] }),
    "css/main.jsx": `import { renderToString } from "react-dom/server";
      console.log(renderToString(<p css={{ color: "red" }} />));`,
  });
  const print = () =>
    ["json", "css"]
      .map((app) => shell(`npx --no babel ${app}/main.jsx | node --input-type=module`, folder))
      .join("");

  shell("npm install", folder);
  const printed = print();
  expect(printed).toMatch(/"semi":"off".*_JSXElement[^]*color:red/);

  const overrides = Object.fromEntries(
    Object.entries(aliases).map(([old, ours]) => [old, `file:${tarballOf(ours)}`]),
  );
  writeFiles(folder, {
    "package.json": JSON.stringify({ dependencies: { ...before, ...overrides }, overrides }),
  });
  shell("npm install", folder);

  const installed = Object.entries(
    JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages,
  );
  for (const [old, ours] of Object.entries(aliases)) {
    const copies = installed.filter(([path]) => path.endsWith(`node_modules/${old}`));
    expect(copies.map(([, { name }]) => name)).toEqual([`@tagwise/${ours}`]);
  }
  expect(print()).toBe(printed);
});

describe("beside Babel 8", () => {
  const { devDependencies } = require("./babel8/package.json");
  const install = (...specs) => {
    const folder = scratchFolder({ "package.json": "{}" });
    const core = `@babel/core@${devDependencies["@babel/core"]}`;
    return shell(
      `npm install --strict-peer-deps --dry-run "${core}" "${specs.join('" "')}"`,
      folder,
    );
  };

  test("both plugins install with no conflict of peers, and so does tagwise", () => {
    const plugins = standalones.filter((name) => name.startsWith("babel-plugin-"));
    expect(install(tarballOf(), ...plugins.map(tarballOf))).toMatch(
      /^add @tagwise\/babel-plugin-/m,
    );
  });

  // When this fails, the plugins can depend on it.
  test("@babel/plugin-syntax-jsx 7 does not, which is why the plugins bundle it", () => {
    expect(() => install("@babel/plugin-syntax-jsx@7")).toThrow("ERESOLVE");
  });
});

test("@babel/preset-react prints the same when its transform is overridden by ours", () => {
  const { dependencies, devDependencies } = require("../package.json");
  const manifest = {
    dependencies: {
      "@babel/core": dependencies["@babel/core"],
      "@babel/preset-react": devDependencies["@babel/preset-react"],
    },
  };
  const folder = scratchFolder({
    "package.json": JSON.stringify(manifest),
    "print.js": `for (const runtime of ["classic", "automatic"]) {
      for (const development of [false, true]) {
        const presets = [["@babel/preset-react", { runtime, development }]];
        console.log(require("@babel/core").transformSync("<><a key='k' {...b} /></>", { presets }).code);
      }
    }`,
  });
  const printed = shell("npm install --silent && node print.js", folder);
  expect(printed).toMatch("_jsxDEV(");

  const name = "@babel/plugin-transform-react-jsx";
  const overrides = { [name]: `file:${tarballOf("babel-plugin-transform-jsx-flexible")}` };
  writeFiles(folder, { "package.json": JSON.stringify({ ...manifest, overrides }) });
  expect(shell("npm install --silent && node print.js", folder)).toBe(printed);
  const installed = Object.entries(require(join(folder, "package-lock.json")).packages);
  const copies = installed.filter(([path]) => path.endsWith(name)).map(([, copy]) => copy.name);
  expect(new Set(copies)).toEqual(new Set(["@tagwise/babel-plugin-transform-jsx-flexible"]));
});
