const { drive } = require("./drive");

/** The focus and the scroll positions, as nodes come, go and move. */
module.exports = (tab) => {
  const { show, inputMethod, click, set, type, press, focusedValue, scroll, scrolled } = drive(tab);

  test.each([
    ["with keys", "key={name}"],
    ["without keys", ""],
  ])("rows %s reorder round a composition, and keep their scroll positions", async (_name, key) => {
    await show(
      `<ul>{state.names.map((name) => <li ${key}>{name}<input class={name} />{name === "bee" && <Tall />}</li>)}</ul>`,
      { names: ["ant", "bee", "cat"] },
    );
    await scroll();
    await click(".ant");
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
    await click("input");
    await type("ac");
    await press("ArrowLeft");
    await set({ moved: true });
    await type("b");
    expect([await focusedValue(), await scrolled()]).toEqual(["abc", 120]);
  });

  test("a click lands although leaving a field renders again", async () => {
    await show(
      `<div><input onBlur={() => set({ left: true })} /><button onClick={() => set({ clicked: true })}>{state.left && "left"} {state.clicked && "clicked"}</button></div>`,
    );
    await click("input");
    await click("button");
    expect(await tab.page.textContent("button")).toBe("left clicked");
  });

  test("a field may call setState as it is being removed", async () => {
    await show(
      `<div>{state.done || <input onBlur={() => set({ done: true })} onKeyDown={() => set({ done: true })} />}<b>b</b></div>`,
    );
    await click("input");
    await press("Enter");
    expect(await tab.page.innerHTML("div")).toBe("<b>b</b>");
  });

  test.each([
    `<input name="a" />`,
    `<textarea id="a" />`,
    `<input key="a" />`,
    `<Field name="a" />`,
    `<input name="a" onFocus={(event) => event.target.select()} onBlur={() => set({ left: true })} />`,
  ])("%s keeps its text, caret and focus as its parent changes", async (field) => {
    await show(`<form>{state.left || (state.error ? <div>${field}</div> : ${field})}</form>`);
    await click("input, textarea");
    await type("ad");
    await press("ArrowLeft");
    await set({ error: true });
    await type("b");
    await set({ error: false });
    await type("c");
    expect(await focusedValue()).toBe("abcd");
  });

  test("the focus, but not the text, passes to a field of the same name in the next step", async () => {
    await show(
      `<form>{!state.next && <p><input name="a" /></p>}{state.next && <p><input name="a" /></p>}</form>`,
    );
    await click("input");
    await type("a");
    await set({ next: true });
    await type("b");
    expect(await focusedValue()).toBe("b");
  });

  test("a field that moves while text is being composed still takes new values", async () => {
    const field = `<input name="a" value={state.text} />`;
    await show(`state.error ? <div>${field}</div> : ${field}`);
    await click("input");
    await (await inputMethod()).compose("k");
    await set({ error: true });
    await set({ text: "new" });
    expect(await focusedValue()).toBe("new");
  });

  describe("autofocus", () => {
    test("works on a field that a later render adds, and only then", async () => {
      const field = `<input name="a" value="new" autofocus />`;
      await show(
        `<form><input value="old" />{state.on && (state.error ? <p>${field}</p> : ${field})}</form>`,
      );
      await click("input");
      await set({ on: true });
      expect(await focusedValue()).toBe("new");
      await click("input");
      await set({ error: true });
      expect(await focusedValue()).toBe("old");
    });

    test("waits until a component shows the children that it was given", async () => {
      await show(
        `<form><input value="old" /><Field ref={(field) => (this.field = field)}>{state.on && <input value="new" autoFocus />}</Field></form>`,
      );
      const open = (isOpen) =>
        tab.page.evaluate((isOpen) => window.app.field.setState({ isOpen }), isOpen);
      await click("input");
      await open(false);
      await set({ on: true });
      expect(await focusedValue()).toBe("old");
      await open(true);
      expect(await focusedValue()).toBe("new");
    });
  });
};
