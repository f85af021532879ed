/** fast-check arbitraries for JSX source and for options that Babel's own transform also takes. */
const fc = require("fast-check");

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (item, maxLength, separator = "") =>
  fc.array(item, { maxLength }).map((items) => items.join(separator));
/** Rare, so that most programs compile. */
const seldom = (usual, ...rare) =>
  fc.oneof({ weight: 60, arbitrary: usual }, { weight: 1, arbitrary: oneOf(...rare) });

const tagName = seldom(
  oneOf(
    "a",
    "div",
    "my-el",
    "My-el",
    "A",
    "_a",
    "$",
    "é",
    "a.b",
    "A.B.c",
    "this",
    "this.A",
    "a.class",
  ),
  "svg:rect",
);
const attributeName = seldom(
  oneOf("a", "b", "key", "ref", "class", "data-x", "children", "__proto__", "é"),
  "xlink:href",
  "__self",
  "__source",
);
const text = joined(
  oneOf(
    "a",
    "b c",
    " ",
    "  ",
    "\t",
    "\n",
    "\r\n",
    "\n  ",
    "&amp;",
    "&nbsp;",
    "&#10;",
    "&#x20;",
    "&no;",
    "\\n",
    "'",
    "é",
    "😀",
    "\u00a0",
  ),
  5,
);
const comment = fc.oneof(
  { weight: 8, arbitrary: oneOf("") },
  { weight: 1, arbitrary: oneOf("/* c */", "// c\n") },
);
const COMMENTS = /\/\* c \*\/|\/\/ c\n/g;

/** The parts in order, with room for a comment before, between and after them. */
const commented = (...parts) =>
  fc
    .tuple(
      comment,
      ...parts.flatMap((part) => [typeof part === "string" ? oneOf(part) : part, comment]),
    )
    .map((pieces) => pieces.join(""));

/** Babel prints such a key without decoding it. A fixture holds the right value. */
const ESCAPED_KEY = /^(key|__self|__source)="[^"]*[&\\\r\n]/;

const { element } = fc.letrec((tie) => {
  const nested = (...leaves) => fc.oneof({ maxDepth: 4, depthIdentifier: "jsx" }, ...leaves);
  const wrap = (template) => tie("element").map(template);
  const expression = nested(
    oneOf("x", "1", "null", '"a\\n  b"', "`t`", "this.x", "(x, y)", "(x)", "{ a: 1 }"),
    tie("element"),
    wrap((jsx) => `x && ${jsx}`),
    wrap((jsx) => `xs.map((x) => ${jsx})`),
    wrap((jsx) => `function () { return ${jsx}; }`),
  );
  const container = commented(expression).map((inside) => `{${inside}}`);
  const value = nested(
    commented(
      "=",
      text.map((string) => `"${string}"`),
    ),
    oneOf(""),
    commented("=", container),
    tie("tag").map((jsx) => `=${jsx}`),
  );
  const spreadArgument = oneOf(
    "x",
    "f()",
    "{}",
    "{ a, b: 1 }",
    "{ ...x }",
    "{ ...{ a }, b }",
    "{ key: 1 }",
    "{ get a() {} }",
    "{ __proto__: x }",
    '{ "__proto__": x, a }',
    '{ ["__proto__"]: x }',
    "{ __proto__ }",
    "{ /* c */ }",
    "{ /* c */ a: 1 /* c */ }",
  );
  const spread = commented("...", spreadArgument).map((inside) => `{${inside}}`);
  const attribute = fc
    .tuple(
      comment,
      fc.oneof(
        spread,
        ...Array(2).fill(
          fc
            .tuple(attributeName, value)
            .map((parts) => parts.join(""))
            .filter((written) => !ESCAPED_KEY.test(written.replace(COMMENTS, ""))),
        ),
      ),
    )
    .map((parts) => ` ${parts.join("")}`);
  const children = joined(
    seldom(nested(text, oneOf("{}", "{/* c */}"), container, tie("element")), "{...x}"),
    4,
  );
  return {
    tag: fc
      .tuple(
        tagName,
        joined(attribute, 4),
        fc.option(children),
        fc.array(comment, { minLength: 4, maxLength: 4 }),
      )
      .map(([name, attributes, inside, [a, b, c, d]]) =>
        inside === null
          ? `<${a}${name}${attributes} ${b}/>`
          : `<${a}${name}${attributes} ${b}>${inside}</ ${c}${name}${d}>`,
      ),
    element: fc.oneof(
      { weight: 4, arbitrary: tie("tag") },
      {
        weight: 1,
        arbitrary: fc
          .tuple(comment, children, comment)
          .map(([a, inside, b]) => `<${a}>${inside}</ ${b}>`),
      },
    ),
  };
});

const statement = fc
  .tuple(
    oneOf(
      "JSX;",
      "f(/* before */ JSX /* after */);",
      "v = (\n  // why\n  JSX\n);",
      "v = () => JSX;",
      "v = async function (React, _jsx) { return JSX; };",
      "v = class extends B { constructor() { super(JSX); } };",
      "v = class extends B { field = JSX; };",
      "v = class { constructor() { f(() => JSX); } };",
    ),
    element,
  )
  .map(([template, jsx]) => template.replace("JSX", () => jsx));

const header = fc.oneof(
  {
    weight: 3,
    arbitrary: oneOf("", '"use strict";', "#!/bin/node", "var _jsx, _Fragment, _jsxFileName;"),
  },
  {
    weight: 1,
    arbitrary: oneOf(
      "/** @jsx h */",
      "// @jsx Lib.h",
      "/** @jsxFrag F */",
      "/**\n * @jsx h\n * @jsxFrag G\n */",
      "/* not @jsx h */",
      "/** @jsx React.createElement */",
      "/** @jsxRuntime classic */",
      "/** @jsxRuntime automatic */",
      "/** @jsxRuntime other */",
      "/** @jsxImportSource preact */",
      "/** @jsxRuntime automatic */ /** @jsxImportSource react */",
    ),
  },
);
const imports = oneOf(
  "",
  'import "polyfill";',
  'import R from "react"; import "z";',
  'import { q } from "react/jsx-runtime";',
);

const program = fc
  .tuple(oneOf("module", "script"), header, imports, statement, joined(statement, 1))
  .map(([sourceType, top, imported, ...statements]) => ({
    sourceType,
    source: [top, sourceType === "module" ? imported : "", ...statements].join("\n"),
  }));

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const options = fc
  .tuple(
    fc.oneof(
      some({ pragma: oneOf("h", "Lib.h"), pragmaFrag: oneOf("F", "Lib.F") }).map((classic) => ({
        ...classic,
        runtime: "classic",
      })),
      some({ importSource: oneOf("react", "preact") }).map((automatic) => ({
        ...automatic,
        runtime: "automatic",
      })),
    ),
    some({ pure: fc.boolean(), throwIfNamespace: fc.boolean(), development: fc.boolean() }),
    oneOf({}, { useSpread: true }, { useBuiltIns: true }, { useSpread: false, useBuiltIns: false }),
  )
  .map((parts) => Object.assign({}, ...parts));

module.exports = { element, options, program };
