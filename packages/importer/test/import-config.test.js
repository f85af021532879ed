import { join } from "node:path";
import { scratchFolder } from "../../../test/scratch-folder.js";
import { importConfig } from "../src/import-config.ts";
import { run } from "./import-run.js";
import { warningsOf } from "../../../test/read-problems.js";

const codeOf = async (file, text) => (await importConfig(file, { text })).code;
const valueOf = async (file, options) => run((await importConfig(file, options)).code);

describe("the code", () => {
  test("has attributes, tags and lists, in the file's order", async () => {
    const text = `{
      "name": "shop", "tags": ["a", "b"],
      "policies": [{"allow": true, "from": {"cidr": "10.0.0.0/8"}}],
      "labels": {"app": "shop", "example.com/tier": "web"},
      "image": "shop:2", "port": 80,
      "rules": {"quotes": ["error", {"double": true}]},
      "paused": false
    }`;
    expect(await codeOf("a.json", text)).toBe(`import { List } from "tagwise/json";

export default (
  <config name="shop" tags={["a", "b"]}>
    <List name="policies">
      <policy allow={true}>
        <from cidr="10.0.0.0/8" />
      </policy>
    </List>
    <labels>{{ app: "shop", "example.com/tier": "web" }}</labels>
    <image>shop:2</image>
    <port>{80}</port>
    <rules quotes={["error", { double: true }]} />
    {{ paused: false }}
  </config>
);
`);
  });

  test("keeps YAML's comments where they were, and its anchors as constants", async () => {
    const text = `# The whole file.

base: &job-defaults
  retries: 2 # per step
  # timeout: 5

# Runs first.
lint: # quick
  <<: *job-defaults
  paths:
    # sources
    - src
    - test # slow
    # - docs
  steps:
    - run: lint
    # - run: "*/5"
# The end.
`;
    expect(await codeOf("a.yaml", text)).toBe(`// The whole file.

import { List } from "tagwise/json";

const jobDefaults = (
  <jobDefaults
    retries={2} // per step
    // timeout: 5
  />
);

export default (
  <config base={jobDefaults}>
    {
      // Runs first.
      // quick
    }
    <lint
      {...jobDefaults}
      paths={[
        // sources
        "src",
        "test", // slow
        // - docs
      ]}
    >
      <List name="steps">
        <step run="lint" />
        {
          // - run: "*/5"
        }
      </List>
    </lint>
  </config>
);

// The end.
`);
  });

  test("keeps TOML's comments, blank lines and bases", async () => {
    const text = `# the mode
mode = 0o644

# Checks.
[tool.lint]
strict = true # for now

[tool.test]
`;
    expect(await codeOf("a.toml", text)).toBe(`export default (
  <config
    // the mode
    mode={0o644}
  >
    <tool>
      {/* Checks. */}
      <lint
        strict={true} // for now
      />

      <test />
    </tool>
  </config>
);
`);
  });

  test("gives a script a line for each of its lines", async () => {
    const text =
      "run: |\n  npm ci --ignore-scripts --no-audit\n  npm test -- --coverage --runInBand\n";
    expect(await codeOf("a.yaml", text)).toContain(
      '      "npm ci --ignore-scripts --no-audit",\n      "npm test -- --coverage --runInBand",\n',
    );
  });

  test("shows characters that an editor would hide", async () => {
    expect(await codeOf("a.json", '{"a": "é\u00a0\u202e"}')).toContain('{"é\\u00a0\\u202e"}');
  });

  test.each(["@jsx h", "@jsxImportSource react", "@jsxRuntime automatic", "x\u2028throw 1"])(
    "takes no order from the comment %j",
    async (comment) => {
      expect(await valueOf("a.yaml", { text: `# ${comment}\n\na: 1` })).toEqual({ a: 1 });
    },
  );
});

test("several documents are an array, that says so", async () => {
  const text = "kind: Service\n---\nkind: ConfigMap\n";
  const { code, warnings } = await importConfig("a.yaml", { text });
  expect(run(code)).toEqual([{ kind: "Service" }, { kind: "ConfigMap" }]);
  expect(code).toMatch(/export const multi = true;[^]*<service [^]*<configMap /);
  expect(warnings).toEqual([]);
});

test.each([
  [undefined, { mode: 644, debug: "yes" }, ["1:7", "2:8"]],
  ["1.2", { mode: 644, debug: "yes" }, []],
  ["1.1", { mode: 420, debug: true }, []],
])("reads YAML as version %s", async (yamlVersion, value, places) => {
  const result = await importConfig("a.yml", { text: "mode: 0644\ndebug: yes", yamlVersion });
  expect(run(result.code)).toEqual(value);
  expect(warningsOf(result)).toEqual(
    places.map((place) => expect.stringMatching(`^${place} .*--yaml-version`)),
  );
});

test("says what it cannot keep", async () => {
  const result = await importConfig("a.json", { text: '{"b": 1, "b": 2,\n"1": 3}' });
  expect(warningsOf(result)).toEqual([
    expect.stringMatching(/^1:10 The key "b" repeats/),
    expect.stringMatching(/^2:1 The key "1" moves/),
  ]);
  await expect(codeOf("a.yaml", "a: !Ref b")).rejects.toThrow("The tag !Ref cannot be kept");
});

describe("the format", () => {
  test.each([
    ['// note\n{"a": 1,}', { a: 1 }],
    ['["a"]', ["a"]],
    ["# note\n[a]\n", { a: {} }],
    ["[[a]] # note", { a: [{}] }],
    ['a."b c" = 1', { a: { "b c": 1 } }],
    ["# note\na: b = c", { a: "b = c" }],
    ["- a = b", ["a = b"]],
    ["---\na: 1", { a: 1 }],
  ])("of %j is told by its content", async (text, value) => {
    expect(await valueOf(".toolrc", { text })).toEqual(value);
  });

  test.each([
    ["{a: 1, // note\n b: 2}", /looks like JSON.*--format/],
    ["a = hello", /looks like TOML.*--format/],
    ["just some words", /does not look like.*--format/],
  ])("of %j is not guessed to be YAML", async (text, message) => {
    await expect(codeOf(".toolrc", text)).rejects.toThrow(message);
  });

  test("can be given, over the extension", async () => {
    expect(await valueOf("a.json", { text: "{a: 1}", format: "yaml" })).toEqual({ a: 1 });
  });

  test.each([{ format: "ini" }, { yamlVersion: 1.1 }])("%j is refused", async (options) => {
    await expect(importConfig("a.yaml", { text: "", ...options })).rejects.toThrow("is not among");
  });
});

test("a byte-order mark, UTF-16 and CRLF give the same code", async () => {
  const clean = "# é\na: |\n  one\n  two\n";
  const windows = `\uFEFF${clean.replaceAll("\n", "\r\n")}`;
  const folder = scratchFolder({ "a.yaml": Buffer.from(windows, "utf16le") });
  const expected = await codeOf("a.yaml", clean);
  expect((await importConfig(join(folder, "a.yaml"))).code).toBe(expected);
  expect(await codeOf("a.yaml", windows)).toBe(expected);
});

test.each([
  ["4,000,000 characters", `"${"x".repeat(4_000_000)}"`],
  ["100,000 values", JSON.stringify(Array(100_001).fill(0))],
])("refuses more than %s", async (limit, text) => {
  await expect(codeOf("a.json", text)).rejects.toThrow(`limit of ${limit}`);
});
