/** @jsx createObject */
/** @jsxFrag Fragment */
import { Fragment, List, createElement, createObject, dateTime, decimal } from "@tagwise/json-jsx";
import PropTypes from "prop-types";

const json = JSON.stringify;
const [no, zero, empty] = [false, 0, ""];

describe("a tag that holds only text is that value", () => {
  test.each([
    [<n>abc</n>, "abc"],
    [<n>{5}</n>, 5],
    [<n>{0}</n>, 0],
    [<n>{""}</n>, ""],
    [<n> </n>, " "],
    [<n>{5n}</n>, 5n],
    [<n>app:{3}</n>, "app:3"],
    [<n>port {0}</n>, "port 0"],
    [<n>{["a", ["b"]]}</n>, "ab"],
    [
      <n>
        {no && "x"}
        {7}
      </n>,
      7,
    ],
    [<n unset={undefined}>text</n>, "text"],
    [<n>v{decimal("1.0")}</n>, "v1.0"],
    [<n>{new URL("https://example.com/a")}</n>, "https://example.com/a"],
    [
      <n>
        <List>
          {1}
          {2}
        </List>
      </n>,
      [1, 2],
    ],
    [<n> {[]} </n>, {}],
    [
      <n>
        {zero && <x />}
        {zero && <y />}
      </n>,
      {},
    ],
    [<n>{true}</n>, {}],
  ])("%#: %p", (element, value) => {
    expect(<a>{element}</a>).toEqual({ n: value });
  });

  test("it keeps its name through Fragments, components and props", () => {
    const Pass = ({ children }) => <>{children}</>;
    const Slot = ({ content }) => content;
    expect(
      <a>
        <Pass>
          <n>{5}</n>
          <Slot content={<s>x</s>} />
        </Pass>
      </a>,
    ).toEqual({ n: 5, s: "x" });
  });

  test("JSON.stringify prints it as the scalar wherever it stands", () => {
    const n = <n>{5}</n>;
    expect(json([n, <>{n}</>, <a x={n} y={{ n }} />, structuredClone({ n })])).toBe(
      '[5,[5],{"x":5,"y":{"n":5}},{"n":5}]',
    );
  });

  test("a Date, a decimal and a dateTime can be given two names", () => {
    const [date, one, day] = [new Date(0), decimal("1.0"), dateTime("2024-02-29")];
    expect(
      json(
        <a>
          <b>{date}</b>
          <c>{one}</c>
          <d>{one}</d>
          <e>{day}</e>
        </a>,
      ),
    ).toBe('{"b":"1970-01-01T00:00:00.000Z","c":1,"d":1,"e":"2024-02-29"}');
  });
});

test("blank text, and what && leaves, is skipped beside attributes and tags", () => {
  expect(
    <a x={1}>
      {" "}
      {zero && <b />} {NaN} {empty && <b />}{" "}
    </a>,
  ).toEqual({ x: 1 });
  expect(
    <a>
      {zero && <b />}
      {{}}
    </a>,
  ).toEqual({});
});

test("arrays are flattened at any depth", () => {
  expect(
    <a>
      {[1, 2].map((n) => (
        <>{[[{ [`k${n}`]: n }]]}</>
      ))}
    </a>,
  ).toEqual({ k1: 1, k2: 2 });
});

test("__proto__ is an ordinary key", () => {
  const data = JSON.parse('{"__proto__": {"polluted": true}}');
  const Echo = ({ children: _children, ...props }) => props;
  for (const result of [<a>{data}</a>, <a {...data} />, <Echo {...data} />]) {
    expect(json(result)).toBe('{"__proto__":{"polluted":true}}');
    expect(result.polluted).toBeUndefined();
  }
  expect(json(<a>{createObject("__proto__", null, "x")}</a>)).toBe('{"__proto__":"x"}');
});

test("key and ref are data, and __source and __self are not", () => {
  const props = { name: "n", key: 5, ref: null, __source: {}, __self: {} };
  expect(json(createElement("a", props))).toBe('{"name":"n","key":5,"ref":null}');
  expect(createElement(Object.keys, props)).toEqual(["name", "key", "ref", "children"]);
});

test("an element has no bookkeeping, even for reflection", () => {
  expect(Reflect.ownKeys(<a x={1} />)).toEqual(["x"]);
});

test.each([
  [() => <env debug>verbose</env>, /<env> has the text "verbose" beside/],
  [
    () => (
      <env>
        <a />
        {5}
      </env>
    ),
    /<env> has the text "5" beside/,
  ],
  [() => <ports>{[80, 443]}</ports>, /run together as "80443".*<List name="ports">/],
  [
    () => (
      <a x={1}>
        <List />
      </a>
    ),
    /<a> has a <List> beside other content/,
  ],
  [() => <a>{Promise.resolve({})}</a>, /promise as a child\. Await it/],
  [() => <a>{function Rules() {}}</a>, /function as a child.*<Rules \/>/],
  [() => <a>{new Set([1])}</a>, /a Set as a child/],
  [() => <a>{new Date(NaN)}</a>, /a Date as a child/],
  [() => createObject({}), /must be a name or a function/],
  [() => decimal(1.5), /digits as a string/],
  [() => dateTime("2023-02-29"), /not "2023-02-29"/],
])("refuses what would be lost: %#", (make, message) => {
  expect(make).toThrow(message);
});

test("an error's stack starts at the user's JSX", () => {
  const Faulty = () => <a x={1}>text</a>;
  expect(() => <Faulty />).toThrow(
    expect.objectContaining({
      stack: expect.stringMatching(/^JsxError: .*\n +at Faulty .*elements\.test/),
    }),
  );
});

test.each(["PropTypes", "propTypes"])("%s are checked, except in production", (spelling) => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const check = (runtime) => {
    const Port = Object.assign(() => null, { [spelling]: { [spelling]: PropTypes.number } });
    runtime.createObject(Port, { [spelling]: "80" });
  };
  const environment = jest.replaceProperty(process.env, "NODE_ENV", "production");
  jest.isolateModules(() => check(require("@tagwise/json-jsx")));
  environment.restore();
  expect(logged).not.toHaveBeenCalled();
  check({ createObject });
  expect(logged).toHaveBeenCalledWith(expect.stringContaining(`Invalid prop \`${spelling}\``));
  logged.mockRestore();
});

test("two copies of the runtime compose", () => {
  let other;
  jest.isolateModules(() => (other = require("@tagwise/json-jsx")));
  const h = other.createObject;
  expect(h).not.toBe(createObject);
  const Env = other.createContext("dev");
  const Name = () => h("env", null, require("@tagwise/json-jsx").useContext(Env));
  expect(
    <a>
      {h("b", { x: 1 })}
      <Env.Provider value="prod">{() => <Name />}</Env.Provider>
      <List name="l">
        {h(other.List, null, 1)}
        {[h(other.Fragment, null, 2, 3)]}
      </List>
    </a>,
  ).toEqual({ b: { x: 1 }, env: "prod", l: [[1], 2, 3] });
});
