import fc from "fast-check";
import { parse, stringify } from "smol-toml";
import { TagwiseError } from "@tagwise/problems";
import { loadData } from "@tagwise/formats";
import { problemOf } from "../../../test/read-problems.js";

const read = (text) => loadData("a.toml", { text });

const SAMPLE = String.raw`# note
plain = "a # b" # note
'lit.eral' . "q\"" = 'C:\dir\'
"" = ""
long = """
one \
  two "" \""""""
raw = '''it's''''
numbers = [ +1, 1_000, 0xdead_BEEF, 0o17, 0b11, -1.5e-3, # note
  6.5E+0_1, ]
inline = { a.b = true, c = [{}, [false]] }

[ t . u ] # note
k = 1
[t]
k = 2
[[t.list]]
[t.list.sub]
k = 3
[[t.list]]
[[t.list.deep]]
k=4`;

test("reads every construct as smol-toml does", () => {
  expect(JSON.stringify(read(SAMPLE).value)).toBe(JSON.stringify(parse(SAMPLE)));
});

test("reads back whatever smol-toml writes", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
  const { table } = fc.letrec((tie) => ({
    table: fc.dictionary(text, tie("value"), { maxKeys: 4 }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.boolean(), fc.integer(), fc.double({ min: 0.1, max: 1e9, noNaN: true })),
      tie("table"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("table"), { maxLength: 3 }),
    ),
  }));
  fc.assert(
    fc.property(table, (value) => {
      const toml = stringify(value);
      expect(JSON.stringify(read(toml).value)).toBe(JSON.stringify(parse(toml)));
    }),
  );
});

test("damaged text reads as smol-toml reads it, or is refused when it refuses", () => {
  const outcome = (run, Refusal) => {
    try {
      return JSON.stringify(run());
    } catch (error) {
      if (error instanceof Refusal) return "refused";
      throw error;
    }
  };
  const insertion = fc.constantFrom("", ..."\"'[]{}=.,#\\\n x1");
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(3), insertion, (at, cut, added) => {
      const text = SAMPLE.slice(0, at) + added + SAMPLE.slice(at + cut);
      fc.pre(!/E\+[\d_]{4}/.test(text));
      const expected = outcome(() => parse(text, { integersAsBigInt: "asNeeded" }), Error);
      expect(outcome(() => read(text).value, TagwiseError)).toBe(expected);
    }),
  );
});

test("judges a file with very many number keys by the same rules", () => {
  const tables = "[[t]]\n1 = 1\n'2' = 2\n".repeat(3000);
  expect(read(tables).value.t[2999]).toEqual({ 1: 1, 2: 2 });
  expect(problemOf(() => read(`${tables}"1" = 3`))).toMatch(/^9001:1 Invalid TOML: .*redefine/);
});

test.each([
  [`a = ${"[".repeat(100_000)}`, /limit of 500 levels/],
  [`a = ${"{a=".repeat(100_000)}`, /limit of 500 levels/],
  [`${"a.".repeat(500)}a = 1`, /limit of 500 levels/],
  [`a = ${"1".repeat(100_001)}`, /limit of 100,000 characters/],
  [" ".repeat(10_000_001), /limit of 10,000,000 characters for TOML/],
])("refuses input past a limit %#", (text, problem) => {
  expect(problemOf(() => read(text))).toMatch(problem);
});
