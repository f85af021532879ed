// What a file becomes is in fixtures/importer.
import { join } from "node:path";
import { scratchFolder } from "../../../test/scratch-folder.js";
import { checkSameData, importConfig } from "../src/index.ts";

const codeOf = async (file, text) => (await importConfig(file, { text })).code;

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
  ["120,000 values, comments and blank lines", `${"//\n".repeat(120_001)}0`],
])("refuses more than %s", async (limit, text) => {
  await expect(codeOf("a.json", text)).rejects.toThrow(`limit of ${limit}`);
});

describe("the check of what was built", () => {
  test.each([
    ["a.yaml", "a: &x [1, 'b']\nc: *x # same", "a:\n  - 1\n  - b\nc: [1, b]\n"],
    ["a.toml", "a.b = 07:32", "[a]\nb = 07:32:00\n"],
    ["a.json5", "{a: 0x10}", '{ "a": 16 }'],
  ])("passes %s in another layout", (file, text, built) =>
    expect(checkSameData(file, { text }, built)).resolves.toBeUndefined(),
  );

  test.each([
    ["a value", "a: [1, 2]", "a: [1, 3]", "a[1]"],
    ["a float", "a: 1.0", "a: 1", "a"],
    ["a spelling", "a: yes", 'a: "yes"', "a"],
    ["a tag", "a: !Ref b", "a: b", "a"],
    ["a key's type", "200: a", '"200": a', '["200"]'],
    ["a key's spelling", "on: a", '"on": a', "on"],
    ["the order", "a: 1\nb: 1", "b: 1\na: 1", "a"],
    ["the keys", "a: {b: 1}", "a: {b: 1, c: 2}", "a"],
    ["the documents", "1\n---\n2", "[1, 2]", "(root)"],
  ])("finds a change of %s", (_name, text, built, path) =>
    expect(checkSameData("a.yaml", { text }, built)).rejects.toThrow(
      `${path}: The config would not`,
    ),
  );
});
