const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { drive } = require("./drive");

/** What only a browser can tell of tags, attributes and styles. */
module.exports = (tab) => {
  const { show, set } = drive(tab);

  test("a render's discarded nodes neither call handlers nor load media", async () => {
    await show(
      `<details open onToggle={() => set({ toggles: state.toggles + 1 })}>
      {state.toggles}{Object.assign(<audio src="data:," />, { onerror: () => (window.loads = (window.loads ?? 0) + 1) })}
    </details>`,
      { toggles: 0 },
    );
    await tab.page.waitForFunction(() => window.app.state.toggles && window.loads);
    await tab.page.waitForTimeout(300);
    expect(await tab.page.evaluate(() => [window.app.state.toggles, window.loads])).toEqual([1, 1]);
  });

  test("variables of a render reach a form and a select, which are exotic objects", async () => {
    await show(
      `(this.select = <select name="s" value={state.s}><option>a</option><option>b</option></select>, this.form = <form>{this.select}</form>)`,
    );
    await set({ s: "b" });
    expect(
      await tab.page.evaluate(() => [window.app.select.value, window.app.form.elements.s.value]),
    ).toEqual(["b", "b"]);
  });

  test("SVG attributes are hyphenated only where SVG does so", async () => {
    const types = readFileSync(join(__dirname, "../../src/name-types.ts"), "utf8");
    const names = [
      ...types.match(/SvgAttributeName =[^;]*/)[0].matchAll(/"(?!xmlns)(\w*[A-Z]\w*)"/g),
    ].map(([, name]) => name);
    await show(`<svg>{state.names.map((name) => <g {...{ [name]: "1" }} />)}</svg>`, { names });
    const written = await tab.page.$$eval("g", (nodes) =>
      nodes.map((node) => node.getAttributeNames()[0]),
    );
    // The HTML parser knows every attribute that SVG spells with capitals.
    const parsed = await tab.page.evaluate((names) => {
      document.body.innerHTML = `<svg ${names.join(" ")}>`;
      return document.body.firstChild.getAttributeNames();
    }, names);
    expect(written.filter((name) => /[A-Z]/.test(name))).toEqual(
      parsed.filter((name) => /[A-Z]/.test(name)),
    );
  });

  test("every SVG tag that TypeScript knows is made as SVG, and no HTML tag is", async () => {
    const types = readFileSync(require.resolve("typescript/lib/lib.dom.d.ts"), "utf8");
    const [html, svg] = ["HTML", "SVG"].map((kind) =>
      [...types.match(`interface ${kind}ElementTagNameMap {[^}]*`)[0].matchAll(/"(\w+)":/g)].map(
        ([, tag]) => tag,
      ),
    );
    await show(`<div>{[...new Set(state.tags)].map((Tag) => <Tag />)}</div>`, {
      tags: [...html, ...svg],
    });
    const made = await tab.page.$$eval("body > div > *", (nodes) =>
      nodes.filter((node) => node instanceof SVGElement).map((node) => node.localName),
    );
    expect(made).toEqual(svg.filter((tag) => !html.includes(tag)));
  });

  test("a number in a style gets px only where it needs a unit", async () => {
    await show(`<p style={{ width: 2, lineHeight: 2, zIndex: 2, WebkitLineClamp: 2 }} />`);
    expect(await tab.page.getAttribute("p", "style")).toBe(
      "width: 2px; line-height: 2; z-index: 2; -webkit-line-clamp: 2;",
    );
  });

  test("a shorthand that holds var() outlasts, and follows, changes to the style", async () => {
    await show(
      `<p style={{ border: "2px solid var(--none, " + state.color + ")", borderTopWidth: 0, width: state.width }} />`,
      { color: "red", width: 1 },
    );
    const borders = () =>
      tab.page.$eval("p", (node) => {
        const { borderLeft, borderTopWidth } = getComputedStyle(node);
        return [borderLeft, borderTopWidth];
      });
    await set({ width: 2 });
    expect(await borders()).toEqual(["2px solid rgb(255, 0, 0)", "0px"]);
    await set({ color: "blue" });
    expect(await borders()).toEqual(["2px solid rgb(0, 0, 255)", "0px"]);
  });

  test("a changed style is that of a new element, whatever its values hold", async () => {
    const style = `{ top: state.top, color: "red !important", webkitLineClamp: 2, cssFloat: "left",
      backgroundImage: "url(data:image/png;base64,AA==)", content: '"a;left:0"' }`;
    await show(`<p style={${style}} />`, { top: 1 });
    await set({ top: 2 });
    expect(await tab.page.getAttribute("p", "style")).toBe(
      "top: 2px; color: red !important; -webkit-line-clamp: 2; float: left; " +
        'background-image: url("data:image/png;base64,AA=="); content: "a;left:0";',
    );
  });
};
