/** @jsx createObject */
/** What fixtures/json-jsx cannot show as an input and an output. */
import { Comment, List, Merge, createContext, createObject, useContext } from "@tagwise/json-jsx";

const json = JSON.stringify;

test("a parent holds a text tag's value itself, with no box", () => {
  expect(
    <a>
      <s>abc</s>
      <n>{5}</n>
      <big>{5n}</big>
      <List name="items">
        <n>{1}</n>
      </List>
    </a>,
  ).toEqual({ s: "abc", n: 5, big: 5n, items: [1] });
});

test("an element has no bookkeeping, even for reflection", () => {
  const element = (
    <a x={1}>
      <Comment on="x">why</Comment>
    </a>
  );
  expect(Reflect.ownKeys(element)).toEqual(["x"]);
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

test("Merge treats __proto__ and constructor as ordinary keys", () => {
  const data = JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
  expect(json(createObject(Merge, null, {}, data, data))).toBe(json(data));
  expect({}.x).toBeUndefined();
});

test("an error's stack starts at the user's JSX", () => {
  const Faulty = () => <a x={1}>text</a>;
  expect(() => <Faulty />).toThrow(
    expect.objectContaining({
      stack: expect.stringMatching(/^JsxError: .*\n +at Faulty .*elements\.test/),
    }),
  );
});

test("a context is restored after a throw", () => {
  const Env = createContext("dev");
  expect(() => <Env.Provider value="prod">{() => JSON.parse("{")}</Env.Provider>).toThrow("JSON");
  expect(useContext(Env)).toBe("dev");
});
