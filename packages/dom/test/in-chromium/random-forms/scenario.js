/** Random forms, and random things that happen to them. play.js acts them out. */
const fc = require("fast-check");

const FIELD_COUNT = 4;
const KINDS = ["text", "email", "textarea", "checkbox", "radio", "select", "multiple"];

const each = (arbitrary) => fc.array(arbitrary, { minLength: FIELD_COUNT, maxLength: FIELD_COUNT });
const fieldIndex = fc.nat(FIELD_COUNT - 1);

/** What stays the same about a field. */
const field = fc.record({
  kind: fc.constantFrom(...KINDS),
  label: fc.constantFrom("name", "id", "key"),
  hasDefault: fc.boolean(),
  row: fc.constantFrom("element", "function", "class"),
});

/** What one render shows. */
const view = fc.record({
  order: fc.shuffledSubarray([...Array(FIELD_COUNT).keys()], { minLength: 2 }),
  rows: each(
    fc.record({
      hasMessage: fc.boolean(),
      wrapper: fc.constantFrom("none", "div", "deep", "function", "class"),
      choices: fc.shuffledSubarray(["a", "b", "c", "d"], { minLength: 1 }),
      isGrouped: fc.boolean(),
    }),
  ),
});

const action = (type, details) => fc.record({ type: fc.constant(type), ...details });
const use = action("use", { field: fieldIndex, choice: fc.nat(4) });
const render = action("render", { view });
const step = fc.oneof(
  { weight: 4, arbitrary: use },
  { weight: 4, arbitrary: render },
  { weight: 2, arbitrary: action("type", { text: fc.constantFrom("x", "yz") }) },
  { weight: 1, arbitrary: action("select", { from: fc.nat(4), length: fc.nat(2) }) },
  { weight: 1, arbitrary: action("clear") },
);

const scenario = fc.record({
  fields: each(field),
  /** Whether the rows are an array, with or without keys, or each have a place in the JSX. */
  layout: fc.constantFrom("keyed", "unkeyed", "fixed"),
  /** Whether our form keeps what is entered in its state, and so renders after each key. */
  echoes: fc.boolean(),
  autofocus: fc.option(fieldIndex),
  view,
  steps: fc.array(step, { minLength: 4, maxLength: 12 }),
});

module.exports = { scenario };
