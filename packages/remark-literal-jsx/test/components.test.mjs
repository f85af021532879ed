import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import { jest } from "@jest/globals";
import { Children, createElement as h, memo } from "react";
import Markdown from "react-markdown";
import { propsOf, render } from "./render.mjs";

const warnings = jest.spyOn(console, "error");
afterEach(() => expect(warnings).not.toHaveBeenCalled());

test("elements in attributes are rendered through components", () => {
  const List = ({ items }) => h("div", null, items);
  const a = ({ href }) => h("u", null, href);
  const page = '<List items={[<Note>a <b>b</b></Note>, <a href="/c" />, <List items={1} />]} />';
  expect(render(page, { components: { List, a } })).toBe(
    "<div><aside>a <b>b</b></aside><u>/c</u><div>1</div></div>",
  );
});

test("a parent sees its children's own types and props", () => {
  const Tab = memo(() => null);
  const page = "<Spy>\n  <Tab n={[1]}>a</Tab>\n  <Tab n={[2]}>\n    b\n  </Tab>\n</Spy>";
  const tabs = Children.toArray(propsOf(page, { components: { Tab } }).children);
  expect(tabs.map(({ type, props }) => [type, props.n])).toEqual([
    [Tab, [1]],
    [Tab, [2]],
  ]);
});

test("the root keeps its type between renders, so that components keep their state", () => {
  const root = (children) => Markdown({ remarkPlugins: [remarkLiteralJsx], children }).type;
  expect(root("<A />")).toBe(root("<B />"));
});

test("a restyled HTML tag keeps HTML's safe list", () => {
  const components = { a: ({ node: _node, ...props }) => h("a", props) };
  expect(render('<a download id="b" />', { components, options: { components } })).toBe(
    '<a id="b"></a>',
  );
});

test("rehype plugins see an ordinary tree", () => {
  const shout = () => (tree) => {
    expect(tree.type).toBe("root");
    tree.children[0].children[0].tagName = "h2";
  };
  expect(render("<Note>\na\n</Note>", { rehypePlugins: [shout] })).toBe(
    "<aside><h2>a</h2></aside>",
  );
});
