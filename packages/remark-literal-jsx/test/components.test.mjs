import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import { jest } from "@jest/globals";
import { Children, createElement as h, isValidElement, memo } from "react";
import Markdown from "react-markdown";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { Note, errorOf, propsOf, render } from "./render.mjs";

const warnings = jest.spyOn(console, "error");
afterEach(() => expect(warnings).not.toHaveBeenCalled());

test("attributes arrive as real values, under the names written", () => {
  const page = `<Spy list={['a', 'b',]} map={{ a: [1] }} n={-1.5} no={null} shuffle dataSource="x" autoplay={false} style="y" class="z" />`;
  const props = propsOf(page);
  expect(props).toEqual({
    list: ["a", "b"],
    map: { a: [1] },
    n: -1.5,
    no: null,
    shuffle: true,
    dataSource: "x",
    autoplay: false,
    style: "y",
    class: "z",
  });
});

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

test("dotted names and listed lower-case names are components", () => {
  const components = { "Chart.Bar": Note, "my-note": Note };
  expect(render("<Chart.Bar />", { components })).toBe("<aside></aside>");
  expect(render("<my-note />", { components, options: { components } })).toBe("<aside></aside>");
});

test("data that imitates an element stays data", () => {
  const imitation = { _JSXElement: true, name: "b", attributes: {}, children: [] };
  const { a } = propsOf(`<Spy a={${JSON.stringify(imitation)}} />`);
  expect([a, isValidElement(a)]).toEqual([imitation, false]);
});

test.each([
  ["a\n\n<script>b</script>", 3, /<script> is not on the list/],
  ["a\n\n<SCRIPT>b</SCRIPT>", 3, /<SCRIPT> is not a known component/],
  ["<Note a={[<Iframe />]} />", 1, /<Iframe> is not a known component/],
  ["<Note a={<iframe />} />", 1, /<iframe> is not on the list/],
  ["<Note.name />", 1, /not a known component/],
])("%j is an unknown tag", (page, line, reason) => {
  expect(errorOf(page)).toMatchObject({ line, message: expect.stringMatching(reason) });
});

test("handlers, raw HTML and script URLs never arrive", () => {
  const unsafe = `onclick="a" onClick="a" href="java\\tscript:a()" dangerouslySetInnerHTML={{__html: "a"}} ref="a"`;
  expect(render(`<a ${unsafe} style="a" class="b">c</a>`)).toBe('<p><a class="b">c</a></p>');
  expect(propsOf(`<Spy ${unsafe} b />`)).toEqual({ b: true });
  const asTag = { components: { Link: "a" } };
  expect(render(`<Link ${unsafe} download title="b" />`, asTag)).toBe('<a title="b"></a>');
});

test("a restyled HTML tag keeps HTML's safe list", () => {
  const components = { a: ({ node: _node, ...props }) => h("a", props) };
  expect(render('<a download id="b" />', { components, options: { components } })).toBe(
    '<a id="b"></a>',
  );
});

test("a page cannot write the plugin's own attributes", () => {
  const page = '<Note />\n<div data-literal-jsx="0" data-literal-jsx-probe="b" />';
  expect(render(page)).toBe("<aside></aside><div></div>");
});

test("allow widens the safe list", () => {
  const allow = { tags: ["video"], attributes: { video: ["controls"], "*": ["style"] } };
  expect(render('<video controls style={{color: "red"}} />', { options: { allow } })).toBe(
    '<video controls="" style="color:red"></video>',
  );
});

test("react-markdown's filters see components by name, in attributes too", () => {
  const Show = ({ a }) => a;
  const settings = { components: { Show }, disallowedElements: ["Note", "img"] };
  expect(render('<Note />\n<Show a={<b><img src="c" /></b>} />', settings)).toBe("\n<b></b>");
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

describe("in a pipeline with a compiler", () => {
  function compile(page, options) {
    function keepTree() {
      this.compiler = (tree) => tree;
    }
    const processor = unified().use(remarkParse).use(remarkLiteralJsx, options);
    return processor.use(remarkRehype).use(keepTree).processSync(page);
  }

  test("a component is a placeholder", () => {
    expect(compile("<Script a={[1]} />").result.children).toMatchObject([
      { tagName: "div", properties: { dataLiteralJsx: "<Script a={[1]} />" } },
    ]);
  });

  test("the components option refuses other names", () => {
    expect(() => compile("<Quis />", { components: ["Quiz"] })).toThrow(/<Quis> is not a known/);
  });

  test("what is dropped is reported", () => {
    expect(compile('a\n\n<p onclick="b" />').messages).toMatchObject([
      { line: 3, reason: expect.stringContaining('"onclick" of <p>') },
    ]);
  });

  test.each([{ component: [] }, { components: "Quiz" }, { allow: { tags: "video" } }])(
    "the options %j are refused",
    (options) => expect(() => compile("", options)).toThrow(TypeError),
  );
});
