const { LiteralJsxError, parseAST, parseValue } = require("@tagwise/literal-jsx");

const relaxed = (source) => parseValue(source, undefined, { relaxed: true });
const childrenOf = (source) => parseValue(source).children;

function errorOf(source, options) {
  try {
    parseValue(source, undefined, options);
  } catch (error) {
    return error;
  }
  throw new Error("The source parsed.");
}

test("__proto__ is an ordinary key and attribute", () => {
  for (const members of [
    parseValue('{"__proto__": {"a": 1}}'),
    relaxed("{__proto__: {a: 1}}"),
    parseValue('<a __proto__={{"a": 1}} />').attributes,
  ]) {
    expect(Object.entries(members)).toEqual([["__proto__", { a: 1 }]]);
    expect(members.a).toBeUndefined();
  }
});

test("a byte-order mark is skipped, in text and in bytes", () => {
  expect(parseValue('\ufeff["é"]')).toEqual(["é"]);
  expect(parseValue(Buffer.from('\ufeff["é"]'))).toEqual(["é"]);
});

test("the default export holds the parsers", () => {
  expect(require("@tagwise/literal-jsx").default).toEqual({ parseAST, parseValue });
});

test("an error has its place, its reason and an excerpt", () => {
  const error = errorOf("[\r\n\t1 ?\r\n]");
  const reason = 'Expected "," or "]" in the array opened at line 1, column 1, but found "?".';
  const excerpt = "2 |  1 ?\n  |    ^";
  expect(error).toBeInstanceOf(LiteralJsxError);
  expect(error).toMatchObject({ name: "LiteralJsxError", line: 2, column: 4, offset: 6 });
  expect(error).toMatchObject({ reason, excerpt });
  expect(error.message).toBe(`${reason} (line 2, column 4)\n\n${excerpt}`);
});

test("the excerpt of a long line is short, and has no control characters", () => {
  const { excerpt, message } = errorOf(`[${"1,".repeat(5000)}\u001b${"2,".repeat(5000)}]`);
  const [line, caret] = excerpt.split("\n");
  expect(line).toMatch(/^1 \| …(1,){25} [2,]{49}…$/);
  expect(line.slice(caret.indexOf("^"))).toMatch(/^ 2/);
  expect(message).toContain("U+001B");
});

describe("limits", () => {
  test.each([
    ["[", "]"],
    ['{"a":', "}"],
    ["<a>{", "}</a>"],
    ["<a b={", "}/>"],
  ])("%s nests to maxDepth and no further", (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    expect(() => parseValue(nested(1000))).not.toThrow();
    expect(errorOf(nested(1001))).toMatchObject({ offset: 1000 * open.length });
    expect(() => parseAST(nested(3), { maxDepth: 2 })).toThrow(/more than 2 deep/);
    expect(() => parseValue(nested(100_000), null, { maxDepth: Infinity })).not.toThrow();
  });

  test("maxLength", () => {
    expect(parseValue("[1]", null, { maxLength: 3 })).toEqual([1]);
    expect(errorOf("[12]", { maxLength: 3 }).reason).toMatch(/4 characters.*raise maxLength/);
    expect(errorOf(" ".repeat(50_000_001)).reason).toMatch(/limit is 50000000/);
  });

  test("a name of any length", () => {
    expect(parseValue(`<${"𝒳".repeat(5_000_000)}/>`).name).toHaveLength(10_000_000);
  });

  test("more children than a call can take", () => {
    const source = `<a>${"{1}".repeat(500_000)}</a>`;
    expect(childrenOf(source)).toHaveLength(500_000);
    expect(() => parseValue(source, () => null)).toThrow(/<a> has 500000 children/);
  });
});

test("what h throws is passed on", () => {
  const error = new RangeError("mine");
  const h = () => {
    throw error;
  };
  expect(() => parseValue("<a />", h)).toThrow(error);
});

test.each([
  [[undefined], /must be a string/],
  [[Buffer.from([0xff, 0xfe])], /not UTF-8/],
  [["1", { relaxed: true }], /Options come last/],
  [["1", null, { maxDepth: NaN }], /maxDepth must be/],
  [["1", null, { relaxed: "false" }], /relaxed must be/],
])("wrong arguments: %p", (args, message) => {
  expect(() => parseValue(...args)).toThrow(message);
});

test("a misspelt option is refused", () => {
  expect(() => parseValue("1", null, { maxLenght: 0 })).toThrow(/"maxLenght".* maxLength/);
  expect(() => parseAST("1", { relax: true })).toThrow(/"relax".* relaxed/);
});
