import { parseValue, stringify } from "@tagwise/literal-jsx";
import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import fc from "fast-check";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { errorOf, propsOf, render } from "./render.mjs";

const remark = unified().use(remarkParse).use(remarkLiteralJsx).use(remarkStringify);
const treeOf = (page) => remark.runSync(remark.parse(page));

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s", (_name, lineEnding) => {
  const lines = (text) => text.replaceAll("\n", lineEnding);

  test.each([
    ["<Note>\n# A\n\n*b*\n</Note>", "<aside><h1>A</h1><p><em>b</em></p></aside>"],
    ["<Note>\n- a\n- b\n</Note>", "<aside><ul><li>a</li><li>b</li></ul></aside>"],
    [
      "<Note>\n```\n</Note> {x}\n```\n</Note>",
      "<aside><pre><code>&lt;/Note&gt; {x}\n</code></pre></aside>",
    ],
    [
      "<Note>\n  <Note>\n    a\n\n    b\n    </Note>\n</Note>",
      "<aside><aside><p>a</p><p>b</p></aside></aside>",
    ],
    [
      "<Note>\n    ```\n    a\n      b\n    ```\n</Note>",
      "<aside><pre><code>a\n  b\n</code></pre></aside>",
    ],
    ["<Note>\n</Note>\n\n    <Note>", "<aside></aside><pre><code>&lt;Note&gt;\n</code></pre>"],
    [
      "> <Note\n>   a={[\n> 1]}\n> >\n> b\n> </Note>",
      "<blockquote><aside><p>b</p></aside></blockquote>",
    ],
    ["- <Note>\n  a\n  </Note>\n- b", "<ul><li><aside><p>a</p></aside></li><li>b</li></ul>"],
    ["a\n<Note\n  b={1}\n>\nc\n</Note>", "<p>a</p><aside><p>c</p></aside>"],
    ["<Note a={[\n\n  1,\n\n]} />", "<aside></aside>"],
    ["<Note>a</Note>\n<Note>*b*</Note>", "<aside>a</aside><aside><em>b</em></aside>"],
    ["<b>a</b> <i>b</i>", "<p><b>a</b> <i>b</i></p>"],
    ['a <abbr\ntitle="b">c</abbr> d<br>e', '<p>a <abbr title="b">c</abbr> d<br/>e</p>'],
    ["# A <kbd>b</kbd>", "<h1>A <kbd>b</kbd></h1>"],
    ["<table>\n<tr><td>a</td></tr>\n</table>", "<table><tr><td>a</td></tr></table>"],
    ["<!-- <Note>\n\n-->\na<!-- b -->c", "<p>ac</p>"],
    ["---\ntitle: <Note>\n---\n\na", "<p>a</p>"],
    ["\ufeff---\ntitle: a\n---\n<Note />", "<aside></aside>"],
  ])("%j", (page, html) => {
    expect(render(lines(page)).replaceAll("\r", "")).toBe(html);
  });

  test.each([
    ["a\n\n<Note a={b} />", 3, 10, /no variables/],
    ["<Note\n  a={[1,\n      2 + 3]} />", 3, 9, /array opened at line 2, column 6/],
    ["> a <Note b={() => 1} />", 1, 14, /Expected a value/],
    ["- <Note\n    a={<b>c</i>} />", 2, 12, /<b> opened at line 2, column 8/],
    ["<Note {...props} />", 1, 7, /no spreads/],
    ['<Note "a" />', 1, 7, /Expected an attribute/],
    ["<Note a=<b /> />", 1, 9, /a=\{value\}/],
    ["<Note a=1 />", 1, 9, /a=\{value\}/],
    ["<Note a={`b`} />", 1, 10, /template strings/],
    ['<Note a="b />\n\nc', 1, 14, /line break/],
    ["<Note a={[1}>\n\nb\n</Note>", 1, 12, /Expected "," or "\]"/],
    ["> <Note a={[\nb", 1, 13, /end of the source/],
    ["a\n\n<Note>\nb", 3, 1, /<Note> is never closed/],
    ["A List<String> of names", 1, 7, /for text, \\<String>/],
    ["<Note>\n<div>\n</Note>", 3, 1, /<div> opened at line 2, column 1/],
    ["<Note>\na</Note>", 2, 2, /no opening tag here/],
    ["<Note>\n</Note a>", 2, 1, /only a name/],
    ["a\n\n<!-- b", 3, 1, /comment never closes/],
    ["<col>a</col>", 1, 1, /takes no children/],
  ])("%j fails at %i:%i", (page, line, column, reason) => {
    const error = errorOf(lines(page));
    expect(error).toMatchObject({ line, column, message: expect.stringMatching(reason) });
    const before = lines(page).split("\n", line - 1);
    expect(error.place.offset).toBe(before.join("").length + before.length + column - 1);
  });
});

test.each([
  "{a} and {{ b }} and {",
  "a < b > c, a<3, a <= b, <- and <>",
  "if a<b then c = 1",
  "a<b, c>d",
  "<https://example.com/a?b=1> <me@example.com> <mailto:me>",
  "`<Note a={b}>` and \\<Note> and &lt;Note>",
  "import a from 'b'",
  "    <Note>",
  "<a\n\n> quote",
])("%j reads as in plain Markdown", (page) => {
  expect(render(page)).toBe(render(page, { remarkPlugins: [] }));
});

test("strings, comments and text may hold what would end a tag", () => {
  const page = `<Spy a="}>" b='"\\'' /* > */ c={["}", /* } */ 1, // }\n]} d={<b>it's > \`</b>\` }</b>} />`;
  const { d, ...rest } = propsOf(page);
  expect(rest).toEqual({ a: "}>", b: `"'`, c: ["}", 1] });
  expect(d.props.children).toBe("it's > `</b>` }");
});

test("a tag ends where the parser says that it does", () => {
  const pieces = ["`", "```", "<", ">", "{", "}", '"', "'", "/", "*", "\\", "\n", " ", "a"];
  const text = fc.string({ unit: fc.constantFrom(...pieces) });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.record({
        _JSXElement: fc.constant(true),
        name: fc.constant("Inner"),
        attributes: fc.record({ a: tie("value") }),
        children: fc.array(tie("value"), { maxLength: 3 }),
      }),
    ),
  }));
  fc.assert(
    fc.property(value, (a) => {
      const source = stringify(a, { indent: 2 });
      const [element, paragraph] = treeOf(`<Outer a={${source}} />\n\nb \` \`\`\` }>`).children;
      expect(element.attributes).toEqual({ a: parseValue(source) });
      expect(paragraph.type).toBe("paragraph");
    }),
  );
});

test("any page gives a tree or an error with a place", () => {
  const pieces = ["<A", "<b", "</A>", "</b>", ">", "/>", " a=", "{", "}", '"', "\n", "\n\n", "> "];
  const page = fc.string({
    unit: fc.constantFrom(...pieces, "- ", "    ", "\t", "`", "*", "[", "](x)", "<!--", "-->", "x"),
    maxLength: 16,
  });
  fc.assert(
    fc.property(page, (source) => {
      let outcome;
      try {
        outcome = treeOf(source);
      } catch (error) {
        expect(error).toMatchObject({ source: "remark-literal-jsx", line: expect.any(Number) });
      }
      expect(JSON.stringify(outcome ?? "")).not.toMatch(/literalJsxTag|"html"/);
    }),
  );
});

test("tags work in GFM's tables and footnotes", () => {
  const page = "| a |\n| - |\n| b<br>c |\n\nd[^1]\n\n[^1]: <Note>e</Note>";
  const html = render(page, { plugins: [remarkGfm] });
  expect(html).toContain("<td>b<br/>c</td>");
  expect(html).toContain("<aside>e</aside>");
});

test("deep nesting is refused", () => {
  expect(errorOf("<div>\n".repeat(5000))).toMatchObject({ line: 201 });
  expect(render("<Note>\n".repeat(200) + "</Note>\n".repeat(200))).toContain("<aside></aside>");
});

test("the tree holds front matter, values and positions", () => {
  expect(treeOf("---\na: 1\n---\n<Quiz b={[1]}>\nc\n</Quiz>").children).toMatchObject([
    { type: "yaml", value: "a: 1" },
    {
      type: "literalJsxElement",
      name: "Quiz",
      attributes: { b: [1] },
      children: [{ type: "paragraph" }],
      position: { start: { line: 4, column: 1 }, end: { line: 6, column: 8 } },
    },
  ]);
});

test("an error names the file", () => {
  expect(() => remark.processSync({ path: "a.md", value: "<A b={c} />" })).toThrow(
    expect.objectContaining({ name: "a.md:1:7" }),
  );
});

test("remark-stringify writes a page back", () => {
  const page = '<Quiz a={[1,<b>c</b>]} d>\n# E\n\nf <kbd>*g*</kbd> \\<Ü> <X y="z" />\n</Quiz>\n';
  expect(String(remark.processSync(page))).toBe(page);
});
