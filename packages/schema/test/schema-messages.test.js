const { compileSchema } = require("../src/check-schema.ts");

const compile = (schema) => compileSchema(schema, { configFile: "/project/config.jsx" });
const lines = (check, value) =>
  check(value).map(({ path, message }) => `${path.join(".")}: ${message}`);

const closed = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const string = { type: "string" };
const list = (items) => ({ type: "array", items });

describe("a pipeline, whose schema nests alternatives", () => {
  const check = compile({
    ...closed({
      when: { oneOf: [ref("event"), list(ref("event")), closed({ commit: ref("filter") })] },
      tasks: { additionalProperties: { oneOf: [ref("local"), ref("borrowed")] } },
      sinks: list({ oneOf: [ref("file"), ref("socket")] }),
      input: {
        if: { properties: { kind: { const: "menu" } }, required: ["kind"] },
        then: { required: ["entries"], properties: { first: { type: "integer" } } },
      },
    }),
    $defs: {
      event: { type: "string", enum: ["commit", "nightly"] },
      filter: {
        anyOf: [
          { type: "null" },
          {
            ...closed({ only: list(string), except: list(string) }),
            not: { required: ["only", "except"] },
          },
        ],
      },
      local: closed(
        {
          title: string,
          machine: string,
          steps: list(ref("step")),
          minutes: { anyOf: [{ type: "number" }, { ...string, pattern: "^@" }] },
        },
        ["machine"],
      ),
      borrowed: closed({ title: string, from: string, args: list(string) }, ["from"]),
      step: {
        ...closed({ title: string, script: string, action: string, shell: string }),
        oneOf: [{ required: ["script"] }, { required: ["action"] }],
        dependentRequired: { shell: ["script"] },
      },
      file: closed({ kind: { const: "file" }, path: string, mode: { enum: ["r", "w"] } }, [
        "kind",
        "path",
      ]),
      socket: closed({ kind: { const: "socket" }, port: { type: "integer" } }, ["kind", "port"]),
    },
  });
  const task = (a) => ({ tasks: { a } });
  const step = (only) => task({ machine: "m", steps: [only] });
  const sink = (only) => ({ sinks: [only] });

  test.each(
    [
      [
        { when: "comit" },
        'when: Expected "commit", "nightly", an array or an object, but found the string "comit". Did you mean "commit"?',
      ],
      [{ when: ["commit", 1] }, 'when.1: Expected "commit" or "nightly", but found the number 1.'],
      [
        { when: { commit: { only: "main" } } },
        'when.commit.only: Expected an array, but found the string "main".',
      ],
      [{ when: { commit: [] } }, "when.commit: Expected null or an object, but found an array."],
      [
        { when: { commit: { except: [], only: [] } } },
        'when.commit.only: The keys "only" and "except" cannot be used together. Remove one.',
      ],
      [task({ steps: [] }), 'tasks.a: The key "machine" is required.'],
      [task({ title: "t" }), 'tasks.a: A key is missing: add "machine" or "from".'],
      [
        task({ machin: "m" }),
        'tasks.a.machin: The key "machin" is not allowed here. Did you mean "machine"?',
      ],
      [
        task({ form: "x" }),
        'tasks.a.form: The key "form" is not allowed here. Did you mean "from"?',
      ],
      [
        task({ from: "x", steps: [] }),
        'tasks.a.steps: The key "steps" is not allowed here, because "from" is set. Remove it.',
      ],
      [
        task({ from: "x", colour: 1 }),
        'tasks.a.colour: The key "colour" is not allowed here. Allowed keys: "title", "from" and "args".',
      ],
      [
        task({ machine: "m", minutes: "5" }),
        'tasks.a.minutes: Expected a number or a string that matches /^@/, but found the string "5". Write it without quotes: {5} in JSX.',
      ],
      [step("make"), 'tasks.a.steps.0: Expected an object, but found the string "make".'],
      [step({}), 'tasks.a.steps.0: A key is missing: add "script" or "action".'],
      [
        step({ shell: "sh" }),
        'tasks.a.steps.0: The key "script" is required, because "shell" is set.',
      ],
      [
        step({ scirpt: "x", shell: "sh" }),
        'tasks.a.steps.0.scirpt: The key "scirpt" is not allowed here. Did you mean "script"?',
      ],
      [
        step({ script: "x", action: "y" }),
        'tasks.a.steps.0.action: The keys "script" and "action" cannot be used together. Remove one.',
      ],
      [
        sink({ kind: "socket", port: 1, path: "p", mode: "r" }),
        'sinks.0.path: The key "path" is not allowed here, because "kind" is "socket". Remove it.',
        'sinks.0.mode: The key "mode" is not allowed here, because "kind" is "socket". Remove it.',
      ],
      [
        sink({ kind: "pipe", port: 1 }),
        'sinks.0.kind: Expected "file" or "socket", but found the string "pipe".',
      ],
      [
        sink({ kind: "file", path: "p", mode: "append" }),
        'sinks.0.mode: Expected "r" or "w", but found the string "append".',
      ],
      [sink({}), 'sinks.0: The key "kind" is required.'],
      [
        { input: { kind: "menu" } },
        'input: The key "entries" is required, because "kind" is "menu".',
      ],
      [
        { input: { kind: "menu", entries: [], first: 0.5 } },
        'input.first: Expected an integer, because "kind" is "menu", but found the number 0.5.',
      ],
    ].map(([value, ...expected]) => [value, expected]),
  )("%j", (value, expected) => {
    expect(lines(check, value)).toEqual(expected);
  });

  test("separate mistakes are all told, in the order of the config", () => {
    const value = { tasks: { b: { machine: 1, steps: [{ script: 2 }] }, a: { from: 3 } }, when: 4 };
    expect(check(value).map(({ path }) => path)).toEqual([
      ["tasks", "b", "machine"],
      ["tasks", "b", "steps", 0, "script"],
      ["tasks", "a", "from"],
      ["when"],
    ]);
  });
});

test.each([
  [{ maximum: 3 }, 4, ": Expected a number of at most 3, but found the number 4."],
  [
    { minLength: 2 },
    "😀",
    ': Expected a string of at least 2 characters, but found the string "😀".',
  ],
  [
    { format: "date" },
    "soon",
    ': Expected a string in the format "date", but found the string "soon".',
  ],
  [{ enum: ["1", "2"] }, 2, ': Expected "1" or "2", but found the number 2. Did you mean "2"?'],
  [
    { enum: [..."abcdefghi", "north"] },
    "nort",
    ': The value "nort" is not allowed here. Did you mean "north"?',
  ],
  [
    { pattern: "a".repeat(61), description: "Many a's.\nMore." },
    "b",
    `: Expected a string that matches /${"a".repeat(61)}/, but found the string "b". The schema says: Many a's.`,
  ],
  [{ maxItems: 1 }, [1, 2], ": Expected at most 1 item, but found 2."],
  [{ minProperties: 2 }, {}, ": Expected at least 2 keys, but found 0."],
  [
    { uniqueItems: true },
    [{ a: 1, b: 2 }, 0, { b: 2, a: 1 }],
    "2: This repeats item 0, and the items must differ.",
  ],
  [{ contains: { const: "x" } }, ["a", "b"], ': Expected at least 1 item to be "x".'],
  [
    { prefixItems: [true], items: false },
    [1, 2],
    "1: The array may not have this item. Remove it.",
  ],
  [
    { properties: { old: false } },
    { old: 1 },
    'old: The key "old" is not allowed here. Remove it.',
  ],
  [
    { not: { required: ["old"] } },
    { old: 1 },
    'old: The key "old" is not allowed here. Remove it.',
  ],
  [
    { not: { enum: ["root"] } },
    "root",
    ': Expected anything but "root", but found the string "root".',
  ],
  [{ required: ["name"] }, { nmae: 1 }, ': The key "name" is required. Is "nmae" misspelt?'],
  [
    { propertyNames: { pattern: "^a" } },
    { b: 1 },
    'b: The key "b" is not allowed here. Expected a string that matches /^a/.',
  ],
  [
    { propertyNames: { enum: ["left"] } },
    { lefd: 1 },
    'lefd: The key "lefd" is not allowed here. Did you mean "left"?',
  ],
  [
    { oneOf: [{ type: "number" }, { type: "integer" }] },
    1,
    `: This fits two of the schema's "oneOf" forms (a number; an integer), and must fit exactly one.`,
  ],
  [
    { allOf: [{ properties: { size: true } }], unevaluatedProperties: false },
    { szie: 1 },
    'szie: The key "szie" is not allowed here. Did you mean "size"?',
  ],
  [
    { anyOf: [{ properties: { size: string } }], unevaluatedProperties: false },
    { size: 1 },
    "size: Expected a string, but found the number 1.",
  ],
])("%j on %j", (schema, value, expected) => {
  expect(lines(compile(schema), value)).toEqual([expected]);
});

test("a path holds keys as they are, and numbers only for arrays", () => {
  const check = compile({
    type: ["object", "array"],
    additionalProperties: { $ref: "#" },
    items: { $ref: "#" },
  });
  expect(check({ "a/~1": { 0: [{ "": 1 }] } })[0].path).toEqual(["a/~1", "0", 0, ""]);
});
