const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { describeInChromium } = require("./chromium");

describeInChromium("tagwise/dom in Chromium", (tab) => {
  /** Shows a component that renders `view`, which sees `state`, `set` and `children`. */
  async function show(view, state = {}, children = "") {
    const contents = `
      import JSX from "@tagwise/dom";
      const set = (window.set = (change) => app.setState(change));
      const Tall = () => <div class="tall" style="height: 50px; overflow: auto"><p style="height: 500px" /></div>;
      class App extends JSX.Component {
        state = ${JSON.stringify(state)};
        render() {
          const { state, children } = this;
          return ${view};
        }
      }
      JSX.createRoot(document.body).appendChild(<App ref={(app) => (window.app = app)}>${children}</App>);`;
    const { outputFiles } = buildSync({
      stdin: { contents, loader: "jsx", resolveDir: __dirname },
      jsxFactory: "JSX.createElement",
      jsxFragment: "JSX.createFragment",
      bundle: true,
      write: false,
    });
    await tab.page.setContent("<!doctype html><body>");
    await tab.page.addScriptTag({ content: outputFiles[0].text });
  }
  const set = (change) => tab.page.evaluate((change) => window.set(change), change);
  const type = (text) => tab.page.keyboard.type(text);
  const press = (key) => tab.page.keyboard.press(key);
  const focusedValue = () => tab.page.evaluate(() => document.activeElement.value);
  const scroll = () => tab.page.$eval(".tall", (node) => (node.scrollTop = 120));
  const scrolled = () => tab.page.$eval(".tall", (node) => node.scrollTop);
  async function inputMethod() {
    const session = await tab.page.context().newCDPSession(tab.page);
    return {
      compose: (text) =>
        session.send("Input.imeSetComposition", {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        }),
      commit: (text) => session.send("Input.insertText", { text }),
    };
  }

  test.each(["input", "textarea"])(
    "the caret stays in a <%s> whose value is rewritten",
    async (tag) => {
      await show(
        `<${tag} value={state.text} onInput={(event) => set({ text: event.target.value.toUpperCase() })} />`,
      );
      await tab.page.click(tag);
      await type("ad");
      await press("ArrowLeft");
      await type("bc");
      expect(await focusedValue()).toBe("ABCD");
    },
  );

  test("a number can be typed through states that are not numbers", async () => {
    await show(
      `<input type="number" value={state.n} onInput={(event) => set({ n: event.target.value && +event.target.value })} />`,
    );
    await tab.page.click("input");
    await type("-1.05");
    await press("Backspace");
    await type("7");
    expect(await focusedValue()).toBe("-1.07");
  });

  test.each([
    ["number", "", "1e5", "1e5"],
    ["number", "7", "-3", "-3"],
    ["date", "2020-03-04", "05", "2020-05-04"],
  ])(
    "a half-typed %s survives a render that echoes its empty value",
    async (kind, text, keys, shown) => {
      await show(
        `<input type="${kind}" value={state.text} onInput={(event) => set({ text: event.target.value })} />`,
        { text },
      );
      await press("Tab");
      await type(keys);
      expect(await focusedValue()).toBe(shown);
    },
  );

  test.each([
    [
      "that follows each key",
      `value={state.text} onInput={(event) => set({ text: event.target.value })}`,
      `set({ text: "" })`,
    ],
    [
      "that follows each change",
      `value={state.text} onChange={(event) => set({ text: event.target.value })}`,
      `set({ text: "" })`,
    ],
    ["that its form resets", `value=""`, `(event.target.reset(), set())`],
  ])("a field %s is empty after each submit", async (_name, props, clear) => {
    await show(
      `<form onSubmit={(event) => (event.preventDefault(), ${clear})}><input ${props} /></form>`,
      { text: "" },
    );
    await tab.page.click("input");
    await type("milk\nmilk\nt");
    expect(await focusedValue()).toBe("t");
  });

  describe("rows without keys stay put as a state passes between them:", () => {
    const fields = () =>
      tab.page.$$eval("input", (nodes) =>
        nodes.map((node) => (node.type === "radio" ? node.checked : node.value)),
      );

    test.each([[["no", "yes"]], [[1, 2, 3]]])("radio buttons for %j", async (values) => {
      await show(
        `<form>{state.values.map((value, row) => <label class={row === state.row ? "choice chosen" : "choice"}>
          <input type="radio" name="r" checked={row === state.row} onChange={() => set({ row })} />{value}
        </label>)}</form>`,
        { values, row: 0 },
      );
      await tab.page.click("label:last-child");
      expect(await fields()).toEqual(values.map((value) => value === values.at(-1)));
    });

    test("options", async () => {
      await show(
        `<select onChange={(event) => set({ size: event.target.value })}>
          {["s", "m", "l"].map((size) => <option selected={size === state.size}>{size}</option>)}
        </select>`,
        { size: "m" },
      );
      await tab.page.selectOption("select", "l");
      expect(await tab.page.inputValue("select")).toBe("l");
    });

    test.each([
      [
        "a message",
        `<p>{row === state.row && <b>Please fill this in</b>}<label>Line {row}</label><input /></p>`,
      ],
      ["a class", `<input class={row === state.row ? "field current" : "field"} />`],
    ])("%s", async (_name, row) => {
      await show(
        `<form onInput={() => set({ row: state.row + 1 })}>{[0, 1, 2].map((row) => ${row})}</form>`,
        { row: 0 },
      );
      await tab.page.click("input");
      await type("Ann");
      expect(await fields()).toEqual(["Ann", "", ""]);
    });

    test("being the blank last row", async () => {
      await show(
        `<form>{[...state.lines, ""].map((line, row) =>
          <input value={line} onInput={(event) => set({ lines: state.lines.toSpliced(row, 1, event.target.value) })} />)}
        </form>`,
        { lines: [] },
      );
      await tab.page.click("input");
      await type("ab");
      await press("Tab");
      await type("cd");
      expect(await fields()).toEqual(["ab", "cd", ""]);
    });
  });

  test.each(["input", "textarea"])(
    "text being composed in a <%s> outlasts renders that change its value",
    async (tag) => {
      await show(
        `<${tag} value={state.text} onInput={(event) => set({ text: event.target.value.toUpperCase() })} />`,
      );
      await tab.page.click(tag);
      const { compose, commit } = await inputMethod();
      await compose("k");
      await compose("かn");
      expect(await focusedValue()).toBe("かn");
      await commit("感a");
      expect(await focusedValue()).toBe("感A");
    },
  );

  test.each([
    ["with keys", "key={name}"],
    ["without keys", ""],
  ])("rows %s reorder round a composition, and keep their scroll positions", async (_name, key) => {
    await show(
      `<ul>{state.names.map((name) => <li ${key}>{name}<input class={name} />{name === "bee" && <Tall />}</li>)}</ul>`,
      { names: ["ant", "bee", "cat"] },
    );
    await scroll();
    await tab.page.click(".ant");
    const { compose, commit } = await inputMethod();
    for (const names of [
      ["cat", "bee", "ant"],
      ["ant", "dog", "cat", "bee"],
    ]) {
      await compose("に" + names[0]);
      await set({ names });
      expect(await tab.page.textContent("ul")).toBe(names.join(""));
    }
    await commit("日");
    expect([await focusedValue(), await tab.page.inputValue(".ant"), await scrolled()]).toEqual([
      "日",
      "日",
      120,
    ]);
  });

  test.each([
    ["into a new parent", "state.moved ? <section>{children}</section> : <div>{children}</div>"],
    [
      "into a later parent",
      "<div><nav>{!state.moved && <b>{children}</b>}</nav><main>{state.moved && children}</main></div>",
    ],
    ["out of the root", "state.moved ? <div>{children}</div> : children"],
  ])("children that move %s keep focus, caret and scroll", async (_name, view) => {
    await show(view, {}, "<input /><Tall />");
    await scroll();
    await tab.page.click("input");
    await type("ac");
    await press("ArrowLeft");
    await set({ moved: true });
    await type("b");
    expect([await focusedValue(), await scrolled()]).toEqual(["abc", 120]);
  });

  test("an editable element that echoes its text neither doubles it nor loses the caret", async () => {
    await show(
      `<p contenteditable onInput={(event) => set({ text: event.target.textContent })}>{state.text}</p>`,
    );
    await tab.page.click("p");
    await type("ad");
    await press("ArrowLeft");
    await type("bc");
    expect(await tab.page.textContent("p")).toBe("abcd");
    await set({ text: "" });
    expect(await tab.page.textContent("p")).toBe("");
  });

  test("a click lands although leaving a field renders again", async () => {
    await show(
      `<div><input onBlur={() => set({ left: true })} /><button onClick={() => set({ clicked: true })}>{state.left && "left"} {state.clicked && "clicked"}</button></div>`,
    );
    await tab.page.click("input");
    await tab.page.click("button");
    expect(await tab.page.textContent("button")).toBe("left clicked");
  });

  test("a field may call setState as it is being removed", async () => {
    await show(
      `<div>{state.done || <input onBlur={() => set({ done: true })} onKeyDown={() => set({ done: true })} />}<b>b</b></div>`,
    );
    await tab.page.click("input");
    await press("Enter");
    expect(await tab.page.innerHTML("div")).toBe("<b>b</b>");
  });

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
    const types = readFileSync(join(__dirname, "../src/name-types.ts"), "utf8");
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
});
