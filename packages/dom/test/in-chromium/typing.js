const { drive } = require("./drive");

/** What the user enters, and where their caret is, through renders. */
module.exports = (tab) => {
  const { show, inputMethod, click, set, type, press, focusedValue } = drive(tab);

  test.each(["input", "textarea"])(
    "the caret stays in a <%s> whose value is rewritten",
    async (tag) => {
      await show(
        `<${tag} value={state.text} onInput={(event) => set({ text: event.target.value.toUpperCase() })} />`,
      );
      await click(tag);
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
    await click("input");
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
    await click("input");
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
      await click("label:last-child");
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
      await click("input");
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
      await click("input");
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
      await click(tag);
      const { compose, commit } = await inputMethod();
      await compose("k");
      await compose("かn");
      expect(await focusedValue()).toBe("かn");
      await commit("感a");
      expect(await focusedValue()).toBe("感A");
    },
  );

  test("an editable element that echoes its text neither doubles it nor loses the caret", async () => {
    await show(
      `<p contenteditable onInput={(event) => set({ text: event.target.textContent })}>{state.text}</p>`,
    );
    await click("p");
    await type("ad");
    await press("ArrowLeft");
    await type("bc");
    expect(await tab.page.textContent("p")).toBe("abcd");
    await set({ text: "" });
    expect(await tab.page.textContent("p")).toBe("");
  });

  test.each([
    [`<input value="tea" />`, "teas"],
    [`<input type="email" defaultValue="tea" />`, "teas"],
    [`<input type="number" value={1} />`, "12"],
    [`<textarea value="tea" />`, "teas"],
  ])("%s starts with its caret at the end", async (field, shown) => {
    await show(field);
    await tab.page.evaluate(() => window.app.element.focus());
    await type(shown.at(-1));
    expect(await focusedValue()).toBe(shown);
  });

  test("a default that echoes what is typed does not clear the field", async () => {
    await show(
      `<input defaultValue={state.text} onInput={(event) => set({ text: event.target.value })} />`,
    );
    await click("input");
    await type("a");
    await set({ text: "" });
    expect(await focusedValue()).toBe("a");
  });

  test("radio buttons keep their choices as their rows are renumbered", async () => {
    await show(
      `<form>{state.keys.map((key, row) => <p key={key}><input type="radio" name={"r" + row} value={key} /></p>)}</form>`,
      { keys: ["a", "b"] },
    );
    await click("[value=a]");
    await click("[value=b]");
    await set({ keys: ["z", "a", "b"] });
    const sent = await tab.page.$eval("form", (form) => Object.fromEntries(new FormData(form)));
    expect(sent).toEqual({ r1: "a", r2: "b" });
  });

  test.each([
    ["an option comes before it", "", { list: "zabc" }, "b"],
    ["an option comes before it, whatever the value", `value="a"`, { list: "zabc" }, "b"],
    ["the default arrives", `defaultValue="z"`, { list: "zabc" }, "b"],
    ["the option that the value names arrives", `value="z"`, { list: "zabc" }, "z"],
    ["the chosen option goes", `value="c"`, { list: "ac" }, "c"],
  ])("the user's choice in a select, when %s", async (_name, props, change, shown) => {
    await show(
      `<select ${props}>{[...state.list].map((text) => <option>{text}</option>)}</select>`,
      { list: "abc" },
    );
    await tab.page.selectOption("select", "b");
    await set(change);
    expect(await tab.page.inputValue("select")).toBe(shown);
  });
};
