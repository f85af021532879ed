const fc = require("fast-check");

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const exactly = fc.constant;
const repeated = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(""));

const space = fc.constantFrom("", "", "", " ", "\n", "\r\n", "\t", "\r", "\u00a0", "\u2028", "\f");
const spaced = (token) => joined(space, token, space);
const id = fc.constantFrom("a", "Box", "_x", "$1", "é", "𝒳y", "__proto__", "toString");
const namespaced = joined(id, spaced(exactly(":")), id);
const name = fc.oneof(id, namespaced, joined(id, repeated(joined(spaced(exactly(".")), id), 2)));
const string = fc.oneof(
  fc.string({ unit: "binary", maxLength: 5 }).map((text) => JSON.stringify(text)),
  fc.constantFrom('"__proto__"', '"\\u00e9\\/\\b"', '"<{`"', '"\\ud800"', '"1"', '"_JSXElement"'),
);
const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.constantFrom("-0", "1E+2", "0.10", "1e999", "-1e999", "12345678901234567890"),
);
const plain = ["x", " ", "\n", "\r\n", ">", "}", '"', "'", "&amp;", "\\", "😀", "//", "\ud800"];
const text = fc.constantFrom(...plain, " `<{`", " ``.", " ```\n<a>`{``\n```.");

const list = (open, item, close) =>
  fc
    .tuple(fc.array(spaced(item), { maxLength: 3 }), space)
    .map(([items, gap]) => open + items.join(",") + gap + close);

const { value } = fc.letrec((tie) => {
  const braces = joined(exactly("{"), spaced(tie("value")), exactly("}"));
  const assigned = joined(spaced(exactly("=")), fc.oneof(string, braces));
  const attribute = joined(exactly(" "), fc.oneof(id, namespaced), fc.oneof(exactly(""), assigned));
  const child = fc.oneof({ maxDepth: 3 }, text, text, braces, tie("element"));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(string, number, fc.constantFrom("true", "false", "null")),
      { arbitrary: tie("element"), weight: 3 },
      list("[", tie("value"), "]"),
      list("{", joined(string, spaced(exactly(":")), tie("value")), "}"),
    ),
    element: fc
      .tuple(name, repeated(attribute, 2), fc.option(repeated(child, 4)), space, space)
      .map(([tag, attributes, children, a, b]) =>
        children === null
          ? `<${a}${tag}${attributes}${b}/${a}>`
          : `<${a}${tag}${attributes}${b}>${children}<${b}/${a}${tag}${b}>`,
      ),
  };
});

/** Sources that both this parser and @literal-jsx/parser take. */
const validSource = spaced(value);

/** A valid source with a few characters put in or taken out. */
const damagedSource = fc
  .tuple(validSource, fc.nat(), fc.nat(2), fc.constantFrom("", "```", ...'<>{}[]/"`=,:.\\0e '))
  .map(([source, place, removed, added]) => {
    const at = place % source.length;
    return source.slice(0, at) + added + source.slice(at + removed);
  });

module.exports = { validSource, damagedSource };
