/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
const original = require("json-jsx");
const { List, Merge, createObject: h } = require("@tagwise/json-jsx");

const FOREIGN = [
  ["a React element", require("react").createElement("x", { field: "day" })],
  ["a Preact element", require("preact-10").h("x", { field: "day" })],
  // The keys by which Vue's own isVNode and renderer know one.
  ["a Vue element", { __v_isVNode: true, type: "x", props: {}, shapeFlag: 1 }],
  ["a DOM node", document.createElement("x")],
  ["a DOM node", document.createTextNode("x")],
];

describe.each(FOREIGN)("%s", (kind, element) => {
  test.each([
    ["chart", "chart"],
    ["List", List],
    ["Merge", Merge],
  ])("is refused as a child of <%s>", (name, type) => {
    const Helper = () => element;
    expect(() => h(type, null, [h(Helper)])).toThrow(
      new RegExp(`^<${name}> has ${kind} as a child.*put the helper's JSX in <Json>`),
    );
  });

  test("is kept as an attribute's value, in a Merge too", () => {
    const Chart = ({ children: [icon] }) => h("chart", { icon });
    expect(h(Merge, null, h(Chart, null, element), { type: "bar" }).icon).toBe(element);
    expect(h(Merge, null, { icon: { size: 1 } }, { icon: element }).icon).toBe(element);
  });
});

test("an element of Preact 11 is refused too", async () => {
  const preact = await import("preact");
  expect(() => h("chart", null, preact.h("x"))).toThrow("<chart> has a Preact element");
});

test("data that only looks like an element is merged", () => {
  const data = JSON.parse('{"type":"x","props":{},"$$typeof":"x","nodeType":1,"constructor":null}');
  expect(h("a", null, data)).toEqual(data);
});

test("with no listener, an element of the original json-jsx is warned of on the console, once", () => {
  const warned = jest.spyOn(console, "warn").mockImplementation(() => {});
  const pod = () => h("pod", null, original.createObject("limits", { cpu: 1 }));
  expect([pod(), pod()]).toEqual([{ cpu: 1 }, { cpu: 1 }]);
  h(List, null, original.createObject("item", {}));
  expect(warned.mock.calls).toEqual([
    [expect.stringContaining("<limits> was made by the original json-jsx")],
  ]);
});
