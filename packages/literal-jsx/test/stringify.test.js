const { hydrate, parseValue, stringify } = require("@tagwise/literal-jsx");
const fc = require("fast-check");
const { validSource } = require("./sources");

const element = (name, attributes = {}, ...children) => ({
  _JSXElement: true,
  name,
  attributes,
  children,
});
const indents = fc.constantFrom(undefined, 2, "\t");

function expectRoundTrip(value, indent) {
  // Through UTF-8, as a file would go.
  const bytes = Buffer.from(stringify(value, { indent }));
  expect(parseValue(bytes)).toEqual(value);
}

test("whatever the parser gives parses back", () => {
  fc.assert(
    fc.property(validSource, indents, (source, indent) => {
      expectRoundTrip(parseValue(source), indent);
    }),
  );
});

test("any text parses back, beside any other", () => {
  const pieces = ["`", "``", "```", "<", "{", "}", "</a>", " ", "\n", "\r", "\ud800", "x"];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const inner = fc.tuple(text, text).map(([a, child]) => element("b", { a }, child));
  fc.assert(
    fc.property(fc.array(fc.oneof(text, inner)), indents, (children, indent) => {
      expectRoundTrip([element("a", {}, ...children)], indent);
    }),
  );
});

test("JSON is written as JSON.stringify writes it", () => {
  fc.assert(
    fc.property(fc.json(), indents, (json, indent) => {
      const value = JSON.parse(json);
      expect(stringify(value, { indent })).toBe(JSON.stringify(value, null, indent));
    }),
  );
});

test("data that imitates an element is not promoted", () => {
  const written = stringify(parseValue(JSON.stringify(element("b"))));
  expect(hydrate(written, { createElement: () => "built" })).toEqual(element("b"));
});

test.each([
  element("a b"),
  element("a.b:c"),
  element("a", { 'b="c" d': 1 }),
  { ...element("a"), extra: 1 },
  { ...element("a"), children: "b" },
])("%j is written as data", (value) => {
  expect(stringify(value)).toBe(JSON.stringify(value));
});

test("any depth is written", () => {
  const source = `${"<a>{[".repeat(20_000)}${"]}</a>".repeat(20_000)}`;
  expect(stringify(parseValue(source, null, { maxDepth: Infinity }))).toBe(source);
});

test("toJSON is called, undefined properties are left out, and a value may be used twice", () => {
  const twice = [1];
  expect(stringify({ a: new Date(0), b: undefined, c: [twice, twice] })).toBe(
    '{"a":"1970-01-01T00:00:00.000Z","c":[[1],[1]]}',
  );
});

const cycle = { a: [] };
cycle.a.push(cycle);

test.each([
  [undefined, /hold undefined\./],
  [{ a: [NaN] }, /NaN at a\.0/],
  [element("a", { b: () => {} }), /Function at b/],
  [[new Map()], /Map at 0/],
  [[1n], /BigInt at 0/],
  [cycle, /a cycle at a\.0/],
])("%p is refused", (value, message) => {
  expect(() => stringify(value)).toThrow(message);
});

test.each([2, { indent: "x" }, { indent: -1 }])("the options %j are refused", (options) => {
  expect(() => stringify(1, options)).toThrow(/indent/);
});

test("a misspelt option is refused", () => {
  expect(() => stringify([], { space: 2 })).toThrow('There is no option "space". Use indent.');
});
