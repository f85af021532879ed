const fc = require("fast-check");
const { isScalar, parseDocument } = require("yaml");

const seed = Number(process.env.SEED ?? 20261220);
const runs = Number(process.env.RUNS ?? 3000);

const words = (text) => text.split(" ");
const oneOf = (text) => fc.constantFrom(...words(text));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const maybe = (part) => fc.oneof(fc.constant(""), part);
const some = (part, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((each) => each.join(""));

const WORDS = words("y n yes no on off true false null ~ .inf -.inf +.inf .nan inf nan = <<");
const EDGES = words(
  "22:22 12:30 1e3 1e-3 0o17 08 0644 0755 3.10 1,000 0x1,f 0b1,0 0b-1 0x_ 0b_ -.5 ._5 .5_5 1e999 " +
    "9223372036854775807 9223372036854775808 -9223372036854775808 -9223372036854775809 " +
    "+9223372036854775808 18446744073709551615 18446744073709551616 0xFFFFFFFFFFFFFFFFF " +
    "0777777777777777777777777 123456.0 1234567.0 0.0001 0.00001 1.0e+16 1.0e+39 -0 -0.0 :name",
);

const anyCase = fc
  .tuple(fc.constantFrom(...WORDS), fc.nat(31))
  .map(([word, bits]) => word.replace(/./g, (c, at) => ((bits >> at) & 1 ? c.toUpperCase() : c)));
const digits = some(oneOf("0 0 1 1 2 5 7 8 9 _"), 4);
const sign = oneOf("   - +");
const two = oneOf("1 01 02 12 13 28 30 59 60");

/** Text that is a number, a boolean, a date or the like to some reader, or narrowly is not. */
const nearlyTyped = fc.oneof(
  anyCase,
  joined(sign, digits, maybe(joined(oneOf(". . ,"), maybe(digits)))),
  joined(sign, maybe(digits), oneOf(" ."), maybe(digits), oneOf("e E"), sign, some(digits, 1)),
  joined(sign, oneOf("0x 0X 0o 0O 0b 0B 0"), some(oneOf("0 1 1 7 8 f A _ , -"), 4)),
  joined(sign, digits, some(joined(oneOf(":"), two), 3), maybe(oneOf(". .5 .2_5"))),
  joined(
    oneOf("2001- 2001- -2001- 201-"),
    two,
    oneOf("-"),
    two,
    maybe(
      joined(
        fc.constantFrom(..."Tt "),
        two,
        oneOf(":59:43 :5:4 :59"),
        oneOf(" .1 Z -5 +05:30 +0530"),
      ),
    ),
  ),
  some(oneOf("0 1 9 . _ , : + - e E x o b f ~ ="), 6),
);

/** Whether `text` is one plain scalar to YAML's grammar, both as a value and as a key. */
function isPlain(text) {
  const { errors, contents } = parseDocument(`${text}: ${text}`, { schema: "failsafe" });
  const { key, value } = contents?.items?.[0] ?? {};
  return (
    errors.length === 0 && [key, value].every((node) => isScalar(node) && node.source === text)
  );
}

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });

const plainScalars = [...new Set([...WORDS, ...EDGES, ...sample(nearlyTyped, runs)])].filter(
  isPlain,
);

const awkward = some(
  fc.constantFrom(
    ..."ab  \n\n\t\r#:-?,[]{}&*!|>'\"%@`\\\0\x7f\x85\xa0\u2028\ufeffé😀",
    "---",
    "...",
  ),
  6,
);
const text = fc.oneof(nearlyTyped, awkward, fc.constantFrom("", ...WORDS, ...EDGES));
const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const scalar = fc.oneof(
  { weight: 4, arbitrary: text },
  fc.constantFrom(null, true, false),
  fc.integer(),
  fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n),
  double,
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

/** Data for the writer: each text as a value, an item and a key, and then nested data of all types. */
const values = [
  ...[...new Set([...EDGES, ...sample(text, runs / 3)])].map((each) => ({
    [each]: each,
    list: [each],
  })),
  ...sample(value, runs / 3),
];

module.exports = { plainScalars, values };
