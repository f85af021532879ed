import { parseValue, stringify } from "@tagwise/literal-jsx";
import remarkLiteralJsx from "@tagwise/remark-literal-jsx";
import fc from "fast-check";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { errorOf, render } from "./render.mjs";

const remark = unified().use(remarkParse).use(remarkLiteralJsx).use(remarkStringify);
const treeOf = (page) => remark.runSync(remark.parse(page));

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

test("a <pre> further down does not change how a paragraph is parsed", () => {
  const page = "a <details> b\n\nc </details>";
  expect(remark.parse(`${page}\n\n<pre>x</pre>`).children[0]).toEqual(
    remark.parse(page).children[0],
  );
});
