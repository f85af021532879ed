import fc from "fast-check";
import { stringify } from "yaml";
import { TagwiseError } from "@tagwise/problems";
import { treeBuilder } from "../src/read/builders/tree-builder.ts";
import { SourceText } from "../src/read/source-text.ts";
import { parse } from "../src/read/yaml/parse-yaml.ts";

const SAMPLES = [
  `a: 1
b:
  - x
  - &k !t {c: 2, d: [1, [2, 3], e: f, {g: h}, ], i}
  # note
  -
  - - 1
    - *k
c: &m
  t: |
    text

? q
: !!str r
d:
  <<: [*m, {u: 1, v: 2}]
  e: "s"
`,
  `[a, [b, c, [d, e]], x: [1, 2], ? y : z, "q":1, # note
 &a [], *a , {a: {b: 1, c: 2}, d: }]
`,
  `%YAML 1.1
%TAG !e! tag:yaml.org,2002:
---
- yes
- !e!str 1
- 3
...
---
a: no
b:
- !e!str 1
- 2
c: 3
---
`,
];

/** The whole tree as text, or that the file is refused. */
function outcome(text, pieceLength) {
  const comments = [];
  const source = new SourceText(text, "a.yaml");
  try {
    const tree = parse(source, treeBuilder(comments), { faithful: true }, pieceLength);
    // A key that is left out has no first character to agree on.
    const lacksKey = /[,[{]\s+:/.test(text);
    return JSON.stringify([tree, comments], (name, part) => {
      if (lacksKey && /start/i.test(name)) return undefined;
      if (typeof part === "bigint") return `${part}n`;
      return part instanceof Map ? [...part] : part;
    });
  } catch (error) {
    if (error instanceof TagwiseError) return "refused";
    throw error;
  }
}

const pieceLength = fc.integer({ min: 1, max: 9 });

test.each(SAMPLES)("sample %# reads the same wherever it is cut", (text) => {
  const whole = outcome(text, Infinity);
  expect(whole).not.toBe("refused");
  for (let length = 1; length < 20; length++) expect(outcome(text, length)).toBe(whole);
});

test("any data reads the same in pieces as whole", () => {
  const style = fc.constantFrom("block", "flow");
  fc.assert(
    fc.property(fc.jsonValue(), style, pieceLength, (value, collectionStyle, length) => {
      const text = stringify(value, { collectionStyle });
      expect(outcome(text, length)).toBe(outcome(text, Infinity));
    }),
  );
});

test("damaged text reads the same in pieces as whole, or is refused both ways", () => {
  const insertion = fc.constantFrom("", ...' \n\t,[]{}#"|x', "- ", ": ", "? ", "&z ", "---\n");
  const damaged = fc
    .tuple(fc.constantFrom(...SAMPLES), fc.nat(200), fc.nat(2), insertion)
    .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
  fc.assert(
    fc.property(damaged, pieceLength, (text, length) => {
      expect(outcome(text, length)).toBe(outcome(text, Infinity));
    }),
  );
});
