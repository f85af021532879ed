const peer = require("@literal-jsx/parser");
const { LiteralJsxError, parseAST, parseValue } = require("@tagwise/literal-jsx");
const fc = require("fast-check");
const { damagedSource, validSource } = require("./sources");

/** Unlike `toEqual`, this sees key order, `__proto__` keys and -0. */
const exact = (value) =>
  JSON.stringify(value, (_, inner) =>
    typeof inner === "number" ? `number ${Object.is(inner, -0) ? "-0" : inner}` : inner,
  );

function attempt(parse, source) {
  try {
    return { result: exact(parse(source)) };
  } catch (error) {
    return { error };
  }
}

test.each([
  ["parseValue", parseValue, peer.parseValue],
  ["parseAST", parseAST, peer.parseAST],
])("%s gives what @literal-jsx/parser gives", (_name, ours, theirs) => {
  fc.assert(
    fc.property(validSource, (source) => {
      expect(exact(ours(source))).toBe(exact(theirs(source)));
    }),
  );
});

test("h gets the same calls, in the same order", () => {
  const calls = (parse, source) => {
    const seen = [];
    return exact([parse(source, (...args) => seen.push(args)), seen]);
  };
  fc.assert(
    fc.property(validSource, (source) => {
      expect(calls(parseValue, source)).toBe(calls(peer.parseValue, source));
    }),
  );
});

test("a damaged source is read alike or refused alike, but for hyphens and open backticks", () => {
  fc.assert(
    fc.property(damagedSource, (source) => {
      const ours = attempt(parseValue, source);
      const theirs = attempt(peer.parseValue, source);
      if (!theirs.error) expect(ours).toEqual(theirs);
      else if (ours.error) expect(ours.error).toBeInstanceOf(LiteralJsxError);
      else expect(source).toMatch(/[`-]/);
    }),
  );
});

test("backticks pair up alike", () => {
  const pieces = fc.array(fc.constantFrom("`", "``", "```", "<b/>", "{1}", "x"), { maxLength: 8 });
  fc.assert(
    fc.property(pieces, (texts) => {
      const source = `<a>${texts.join("")}</a>`;
      const theirs = attempt(peer.parseAST, source);
      fc.pre(!theirs.error);
      expect(attempt(parseAST, source)).toEqual(theirs);
    }),
  );
});

test("JSON parses as with JSON.parse", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.nat(2), (value, indent) => {
      const source = JSON.stringify(value, null, indent);
      expect(exact(parseValue(source))).toBe(exact(JSON.parse(source)));
    }),
  );
});
