/** @jest-environment jsdom */
import { jest } from "@jest/globals";
import { hydrate } from "@tagwise/literal-jsx";
import * as dom from "@tagwise/dom";
import fc from "fast-check";
import React from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as preact from "preact";

const renderers = [
  ["React", React.createElement, (node, host) => flushSync(() => createRoot(host).render(node))],
  ["Preact", preact.createElement, preact.render],
  ["tagwise/dom", dom.createElement, (node, host) => host.append(node)],
];

const warnings = jest.spyOn(console, "error");
afterEach(() => expect(warnings).not.toHaveBeenCalled());

describe.each(renderers)("with %s", (_name, createElement, mount) => {
  const components = {
    // tagwise/dom hands a component its children beside its props.
    Card: (props, children) =>
      createElement("section", null, props.title, props.children ?? children),
    Spread: (props) => createElement("a", props),
    Link: "a",
  };

  function html(source, options) {
    const host = document.createElement("div");
    mount(hydrate(source, { createElement, components, ...options }), host);
    return host.innerHTML;
  }

  test.each([
    ["<Card title={<b>a</b>}>b {1}</Card>", "<section><b>a</b>b 1</section>"],
    ['<p class="a" data-id="b" aria-label="c" />', '<p class="a" data-id="b" aria-label="c"></p>'],
    ['<a href="/a?b=c:d">e</a>', '<a href="/a?b=c:d">e</a>'],
    ['<a href="HTTPS://example.com" />', '<a href="HTTPS://example.com"></a>'],
    ['<p title="javascript: a()" />', '<p title="javascript: a()"></p>'],
    ['<p>{"<script>"} &amp;</p>', "<p>&lt;script&gt; &amp;amp;</p>"],
    [
      "<table>\n<tbody> <tr> <td colspan={2}> </td> </tr> </tbody>\n</table>",
      '<table><tbody><tr><td colspan="2"> </td></tr></tbody></table>',
    ],
  ])("%s", (source, expected) => {
    expect(html(source)).toBe(expected);
  });

  const unsafe = [
    'onclick="a()"',
    'onClick="a()"',
    'ONMOUSEOVER="a()"',
    'onfutureevent="a()"',
    'on:click="a()"',
    'dangerouslySetInnerHTML={{"__html": "<b></b>"}}',
    'innerHTML="<b></b>"',
    'outerHTML="<b></b>"',
    'srcDoc="<b></b>"',
    'ref={{"current": 1}}',
    'is="a-b"',
    'key={{"toString": 1}}',
    '__proto__={{"innerHTML": "<b></b>"}}',
    'href="javascript:a()"',
    'href=" \\u0001JaVa\\nScRiPt:a()"',
    'href="javascript: void a()"',
    'HREF="vbscript:a"',
    'href="data:text/html;base64,YQ=="',
  ];

  test.each(unsafe)("%s never arrives, even if allowed", (attribute) => {
    const allow = {
      attributes: { "*": [attribute.split("=")[0]] },
      protocols: ["javascript", "vbscript", "data"],
    };
    for (const tag of ["a", "Link", "Spread"]) {
      expect(html(`<${tag} ${attribute} />`)).toBe("<a></a>");
      expect(html(`<${tag} ${attribute} />`, { allow })).toBe("<a></a>");
    }
  });

  test.each([
    '<a href={["javascript:a()"]} />',
    '<a href="file:///a" />',
    '<a style="position: fixed" />',
    '<a target="main" rel="opener" />',
    '<a children="b" textContent="b" protocol="javascript" />',
    '<Link download="a" />',
  ])("%s is off HTML's safe list", (source) => {
    expect(html(source)).toBe("<a></a>");
  });

  test("the safe list can be widened", () => {
    const allow = { tags: ["meter"], attributes: { meter: ["max"] }, protocols: ["sms:"] };
    expect(html('<p max={2}><meter max={2} /><a href="sms:1" /></p>', { allow })).toBe(
      '<p><meter max="2"></meter><a href="sms:1"></a></p>',
    );
  });

  test.each([
    '{"_JSXElement": true, "name": "script", "attributes": {}, "children": []}',
    '[[{"type": "script", "props": {}, "constructor": null}]]',
    '{"nodeType": 1}',
  ])("%s is not taken for an element", (data) => {
    expect(() => html(`<p>{${data}}</p>`)).toThrow(/<p> cannot show an object/);
  });
});

const plain = (type, props, ...children) => ({ type, props, children });
const Box = () => null;
const build = (source, options) =>
  hydrate(source, { createElement: plain, components: { Box }, relaxed: true, ...options });

test.each(["script", "SCRIPT", "svg", "a:b", "Missing", "toString", "__proto__", "Box.name"])(
  "<%s> is an error with its place",
  (name) => {
    expect(() => build(`<Box a={[\n  <${name} />]} />`)).toThrow(
      expect.objectContaining({ line: 2, column: 3, reason: expect.stringContaining(`<${name}>`) }),
    );
  },
);

test("a void tag with children is an error", () => {
  expect(() => build("<br>a</br>")).toThrow(/takes no children/);
});

test("a component's ordinary data arrives whole", () => {
  const data = {
    online: true,
    once: 1,
    title: "JavaScript: Basics",
    books: ["JavaScript: The Good Parts", "data: html, css"],
    regions: { Ontario: 1, ref: "main", is: 2 },
    product: { onSale: true, onHand: 3 },
    image: "data:image/png;base64,YQ==",
    imitation: { _JSXElement: true, name: "script", attributes: {}, children: [] },
  };
  const attributes = Object.entries(data).map(
    ([key, value]) => `${key}={${JSON.stringify(value)}}`,
  );
  expect(build(`<Box ${attributes.join(" ")} />`).props).toEqual(data);
});

test("a handler's name is dropped from props, and an event's from data, whatever it holds", () => {
  const { props } = build(`<Box onAnswer data={{ onClick: 1, onAnswer: "go()", a: 1 }} />`);
  expect(props).toEqual({ data: { a: 1 } });
});

test("a misspelt option is refused", () => {
  expect(() => build("1", { ondrop() {} })).toThrow(/no option "ondrop".* onDrop/);
});

test("what is unsafe is taken from inside data too, and reported", () => {
  const onDrop = jest.fn();
  const { props, children } = build(
    `<Box a={[{url: "javascript:a()", onClick: "a", b: 1}, "javascript:a()", 2]} onload="a">{{innerHTML: "a"}}</Box>`,
    { onDrop },
  );
  expect([props, children]).toEqual([{ a: [{ b: 1 }, null, 2] }, [{}]]);
  expect(onDrop.mock.calls).toEqual([
    ["Box", "a"],
    ["Box", "onload"],
    ["Box", "children"],
  ]);
});

test("no handler that the DOM knows reaches a component", () => {
  const handlers = new Set();
  for (const target of [window, document, document.body]) {
    for (const name in target) if (name.startsWith("on")) handlers.add(name);
  }
  expect(handlers.size).toBeGreaterThan(50);
  expect(build(`<Box ${[...handlers].join(" ")} />`).props).toEqual({});
});

test("a URL that arrives is one that the URL parser finds harmless", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."\t\n\r \0\u001f\u00a0/"), maxLength: 2 });
  const scheme = fc.mixedCase(fc.constantFrom("javascript:", "vbscript:", "https:"));
  fc.assert(
    fc.property(noise, scheme, fc.nat(10), noise, (lead, name, at, inner) => {
      const url = JSON.stringify(`${lead}${name.slice(0, at)}${inner}${name.slice(at)}a()`);
      for (const tag of ["a", "Box"]) {
        const { href = "" } = build(`<${tag} href=${url} />`).props;
        const anchor = Object.assign(document.createElement("a"), { href });
        expect(anchor.protocol).not.toMatch(/^(java|vb)script:/);
      }
    }),
  );
});

test("every URL of a srcset is checked", () => {
  expect(build('<img srcset="a.png 1x, b.png 2x" />').props).toHaveProperty("srcSet");
  expect(build('<img srcset="a.png 1x,file:b 2x" />').props).toEqual({});
});

test("data at the top stays data", () => {
  expect(build("{a: [<b />]}")).toEqual({ a: [plain("b", {})] });
});

test("very many children go as one array", () => {
  expect(build(`<p>${"{1}".repeat(200_000)}</p>`).children[0]).toHaveLength(200_000);
});

test.each([
  [{ createElement: undefined }, /needs a function/],
  [{ allow: { tags: "video" } }, /allow\.tags must be an array/],
  [{ allow: { attributes: ["style"] } }, /by tag/],
  [{ allow: { tag: [] } }, /not "tag"/],
])("the options %j are refused", (options, message) => {
  expect(() => build("1", options)).toThrow(message);
});
