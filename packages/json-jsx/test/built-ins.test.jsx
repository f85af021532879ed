/** @jsx createObject */
/** @jsxFrag Fragment */
import { Fragment, List, Merge, createContext, createObject, useContext } from "@tagwise/json-jsx";

describe("List", () => {
  test("leaves out false, null and undefined, and nothing else", () => {
    expect(<List>{[false, null, undefined, true, 0, "", " "]}</List>).toEqual([true, 0, "", " "]);
  });

  test("with a name is a key of its parent", () => {
    expect(
      <job>
        <List name="steps">
          <step run="a" />
          <n>{1}</n>
        </List>
      </job>,
    ).toEqual({ steps: [{ run: "a" }, 1] });
    expect(JSON.stringify(<List name="__proto__" />)).toBe('{"__proto__":[]}');
  });

  test("takes the items of Fragments at any depth, and keeps Lists and inner arrays whole", () => {
    const Rows = ({ children }) => <List>{children}</List>;
    expect(
      <List>
        {[1, 3].map((n) => (
          <>
            {n}
            {n + 1}
            {null}
          </>
        ))}
      </List>,
    ).toEqual([1, 2, 3, 4]);
    expect(
      <Rows>
        <List>
          {1}
          {2}
        </List>
        <List />
        {[[3]]}
      </Rows>,
    ).toEqual([[1, 2], [], [3]]);
  });

  test("refuses a promise, and an attribute that it would drop", () => {
    expect(() => <List>{Promise.resolve()}</List>).toThrow("Await it");
    expect(() => <List nmae="x" />).toThrow('no attribute "nmae"');
  });
});

describe("Merge", () => {
  test("merges deeply, replaces arrays, and changes no input", () => {
    const base = (
      <spec ports={[1, 2]} keep="k" gone={1}>
        <limits cpu={1} memory="1Gi" />
      </spec>
    );
    const before = JSON.stringify(base);
    const overlay = { limits: { cpu: 2 }, ports: [3], keep: undefined, gone: null, added: true };
    expect(
      JSON.stringify(
        <pod>
          <Merge>
            {base}
            {overlay}
          </Merge>
        </pod>,
      ),
    ).toBe(
      '{"spec":{"ports":[3],"keep":"k","gone":null,"limits":{"cpu":2,"memory":"1Gi"},"added":true}}',
    );
    expect(JSON.stringify(base)).toBe(before);
  });

  test("keeps the first child's name, whatever the later ones are", () => {
    expect(
      <a>
        <Merge>
          {null}
          <b x={1} />
          <c y={2} />
        </Merge>
      </a>,
    ).toEqual({ b: { x: 1, y: 2 } });
    expect(
      <a>
        <Merge>
          <b x={1} />
          <c>text</c>
        </Merge>
      </a>,
    ).toEqual({ b: "text" });
    expect(
      <a>
        <Merge>
          <b>text</b>
          {{ y: 2 }}
        </Merge>
      </a>,
    ).toEqual({ b: { y: 2 } });
    expect(
      <a>
        <Merge>
          {{ x: 1 }}
          <c y={2} />
        </Merge>
      </a>,
    ).toEqual({ x: 1, y: 2 });
    expect(
      <Merge>
        <List>{1}</List>
        <List>{2}</List>
      </Merge>,
    ).toEqual([2]);
  });

  test("treats __proto__ and constructor as ordinary keys", () => {
    const data = JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
    expect(
      JSON.stringify(
        <Merge>
          {{}}
          {data}
          {data}
        </Merge>,
      ),
    ).toBe(JSON.stringify(data));
    expect({}.x).toBeUndefined();
  });

  test("refuses text", () => {
    expect(() => <Merge>base{{}}</Merge>).toThrow('<Merge> has the text "base"');
  });
});

describe("context", () => {
  const Env = createContext("dev");
  const Name = () => useContext(Env);

  test("gives the nearest Provider's value, or the default", () => {
    const inner = () => (
      <List>
        <Env.Provider value={undefined}>{() => [<Name />]}</Env.Provider>
        <Name />
      </List>
    );
    expect(<Env.Provider value="prod">{inner}</Env.Provider>).toEqual(["prod"]);
    expect(<Name />).toBe("dev");
  });

  test("is restored after a throw", () => {
    expect(() => <Env.Provider value="prod">{() => JSON.parse("{")}</Env.Provider>).toThrow("JSON");
    expect(<Name />).toBe("dev");
  });

  test("refuses a child that would read the wrong value", () => {
    expect(() => (
      <Env.Provider value="prod">
        <Name />
      </Env.Provider>
    )).toThrow("one child, a function");
    expect(() => <Env.Provider value="prod">{async () => <Name />}</Env.Provider>).toThrow(
      "does not last past an await",
    );
  });
});
