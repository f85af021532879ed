import fc from "fast-check";
import JSON5 from "json5";
import { TagwiseError } from "@tagwise/problems";
import { loadData } from "@tagwise/formats";
import { problemOf } from "../../../test/read-problems.js";

const read = (text) => loadData("a.json", { text });

test("any JSON reads as JSON.parse reads it, with or without a comment", () => {
  const safe = (_key, value) => (Number.isInteger(value) ? value % 2 ** 53 : value);
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      const text = JSON.stringify(value, safe, 1);
      for (const variant of [text, `// note\n${text}`])
        expect(JSON.stringify(read(variant).value)).toBe(JSON.stringify(JSON.parse(text)));
    }),
  );
});

const JSON5_SAMPLE = String.raw`// note
{ bare: 'a "b" \x41\u0042\0\
c', $é\u0031: [+1, -.5, 5., 0xfF, 1E+2, -Infinity, +NaN, null,], /* * */ "q": {true: false}, }`;

test("damaged JSON5 reads as the json5 package reads it, or is refused when it refuses", () => {
  const outcome = (run, Refusal) => {
    try {
      return run();
    } catch (error) {
      if (error instanceof Refusal) return "refused";
      throw error;
    }
  };
  const insertion = fc.constantFrom("", ..."\"'[]{}:.,/*\\\n\u00a0 +-x0");
  fc.assert(
    fc.property(fc.nat(JSON5_SAMPLE.length), fc.nat(3), insertion, (at, cut, added) => {
      const text = JSON5_SAMPLE.slice(0, at) + added + JSON5_SAMPLE.slice(at + cut);
      expect(outcome(() => loadData("a.json5", { text }).value, TagwiseError)).toEqual(
        outcome(() => JSON5.parse(text), SyntaxError),
      );
    }),
  );
});

test("a line separator in a JSON5 string is kept, and nothing is printed", () => {
  const warn = jest.spyOn(console, "warn");
  expect(loadData("a.json5", { text: "'\\t\u2028\\\u2029'" }).value).toBe("\t\u2028");
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

describe.each(["json", "json5"])("in %s", (format) => {
  const readAs = (text) => loadData("a", { text, format });

  test.each([
    ["[".repeat(501) + "]".repeat(501), /^1:501 .*limit of 500 levels/],
    ["[".repeat(100_000), /^1:501 .*limit of 500 levels/],
    [`[${"1".repeat(100_001)}]`, /^1:2 .*limit of 100,000 characters/],
  ])("refuses input past a limit %#", (text, problem) => {
    expect(problemOf(() => readAs(text))).toMatch(problem);
  });

  test("reads nesting at the limit", () => {
    const text = "[".repeat(500) + "]".repeat(500);
    expect(JSON.stringify(readAs(`${text} // note`).value)).toBe(text);
  });
});

test("past a thousand, warnings are only counted", () => {
  const { warnings } = read(`{${'"a": 1,'.repeat(1500)}"a": 2}`);
  expect(warnings).toHaveLength(1001);
  expect(warnings.at(-1).message).toBe("500 more warnings about this file are not listed.");
});

test("a long text with a comment has the same escapes as a short one", () => {
  const long = (json) => `/* \\*/${" ".repeat(1_000_000)}${json}`;
  const json = String.raw`{"a\\": "\"\\\/\b\f\n\r\t\u00e9\\n", "__": "\\"}`;
  expect(read(long(json)).value).toEqual(JSON.parse(json));
  expect(problemOf(() => read(long('"\\u12"')))).toMatch(/without four hex digits/);
  expect(problemOf(() => read(long('"\\d"')))).toMatch(/unknown escape/);
});
