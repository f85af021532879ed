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
    Spread: (props) => createElement("a", props),
    Link: "a",
  };

  function html(source, options) {
    const host = document.createElement("div");
    mount(hydrate(source, { createElement, components, ...options }), host);
    return host.innerHTML;
  }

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

test("a misspelt option is refused", () => {
  expect(() => build("1", { ondrop() {} })).toThrow(/no option "ondrop".* onDrop/);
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
      const { srcSet = "" } = build(`<source srcset="a.png 1x,${url.slice(1)} />`).props;
      // In a srcset, white space ends a URL.
      const [href] = srcSet.slice("a.png 1x,".length).match(/[^\t\n\f\r ]+/) ?? [""];
      expect(Object.assign(document.createElement("a"), { href }).protocol).not.toMatch(/script:/);
    }),
  );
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
