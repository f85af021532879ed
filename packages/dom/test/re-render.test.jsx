/**
 * @jest-environment jsdom
 * @jsx JSX.createElement
 * @jsxFrag JSX.createFragment
 */
import JSX from "@tagwise/dom";
import fc from "fast-check";
import $ from "jquery";
import { show } from "./show";

test("handlers are the latest, run once, and can be taken away", () => {
  const seen = [];
  const { app, find } = show(({ n }) => <p onClick={n % 3 > 0 && (() => seen.push(n))} />, {
    n: 0,
  });
  for (const n of [1, 2, 3, 4]) {
    app.setState({ n });
    find("p").click();
  }
  expect(seen).toEqual([1, 2, 4]);
});

test("a ref gets the node in the page, again only if the ref is a new one", () => {
  const [fixed, inline] = [jest.fn(), jest.fn()];
  const { app, find } = show(() => (
    <p ref={fixed}>
      <b ref={(node) => inline(node === document.querySelector("b"))} />
    </p>
  ));
  app.setState();
  expect(fixed.mock.calls).toEqual([[find("p")]]);
  expect(inline).toHaveBeenLastCalledWith(true);
  expect(inline).toHaveBeenCalledTimes(2);
});

test("a variable of the render reaches the node in the page", () => {
  const { app, find } = show(() => {
    const field = <input />;
    const shout = () => {
      field.value = $(field).val().toUpperCase();
      field.classList.add(field instanceof HTMLInputElement);
      field.focus();
    };
    return (
      <p>
        {field}
        <button onClick={shout} />
      </p>
    );
  });
  app.setState();
  find("input").value = "hi";
  find("button").click();
  expect(document.activeElement).toBe(find("input.true"));
  expect(find("input").value).toBe("HI");
});

test("what a render's own code does to its nodes counts as its output", () => {
  const { app, page } = show(
    ({ name }) =>
      $(<p />)
        .addClass(name)
        .append(`<b>${name}</b>`),
    { name: "a" },
  );
  app.setState({ name: "b" });
  expect(page.innerHTML).toBe('<p class="b"><b>b</b></p>');
});

describe("other code's changes", () => {
  test("to attributes, classes and styles stay", () => {
    const { app, find } = show(
      ({ n }) => (
        <p id="p" title="ours" class={`same c${n}`} style={{ top: n }} lang={n < 2 && "en"} />
      ),
      { n: 1 },
    );
    $("p").attr("title", "theirs").addClass("added").removeClass("same").css("left", 5);
    app.setState({ n: 2 });
    expect(find("p").outerHTML).toBe(
      '<p id="p" title="theirs" class="added c2" style="left: 5px; top: 2px;"></p>',
    );
  });

  test("that add, wrap and move nodes stay", () => {
    const { app, page } = show(
      ({ n }) => (
        <div>
          <b>{n}</b>
          {n === 2 && <hr />}
          {n < 3 && <i>{n}</i>}
        </div>
      ),
      { n: 1 },
    );
    $("div").prepend("(").append(")");
    $("b").wrap("<u>");
    $("i").appendTo(page);
    app.setState({ n: 2 });
    expect(page.innerHTML).toBe("<div>(<u><b>2</b></u><hr>)</div><i>2</i>");
    app.setState({ n: 3 });
    expect(page.innerHTML).toBe("<div>(<u><b>3</b></u>)</div>");
  });

  test("that remove a node or rewrite a text stay until the render changes it", () => {
    const { app, page } = show(
      ({ text }) => (
        <div>
          <p>{text}</p>
          <b>{text}</b>
        </div>
      ),
      { text: "a" },
    );
    $("p").remove();
    $("b").text("theirs");
    app.setState();
    expect(page.innerHTML).toBe("<div><b>theirs</b></div>");
    app.setState({ text: "b" });
    expect(page.innerHTML).toBe("<div><p>b</p><b>b</b></div>");
  });

  test("that fill an element outlast its first content", () => {
    const { app, page } = show(({ done }) => <div>{!done && <p>Loading</p>}</div>);
    $("div").html("<b>loaded</b>");
    app.setState();
    app.setState({ done: true });
    expect(page.innerHTML).toBe("<div><b>loaded</b></div>");
  });

  test("made from a ref stay", () => {
    const plugin = (node) => $(node).append("<b>");
    const { app, page } = show(() => <p ref={plugin} />);
    app.setState();
    expect(page.innerHTML).toBe("<p><b></b></p>");
  });
});

test("a render that changes nothing touches nothing, given nodes included", () => {
  const foreign = document.createElement("canvas");
  const { app, page } = show(
    (_state, { children }) => (
      <div class="a" style="top: 0">
        {foreign}
        <p>{children}</p>text
        <p dangerouslySetInnerHTML={{ __html: "<b></b>" }} />
      </div>
    ),
    {},
    [<input />, "text"],
  );
  const observer = new MutationObserver(() => {});
  observer.observe(page, { subtree: true, childList: true, attributes: true, characterData: true });
  app.setState();
  app.setState();
  expect(observer.takeRecords()).toEqual([]);
});

test("raw HTML and children take each other's place", () => {
  const { app, page } = show(({ html, text }) => (
    <p dangerouslySetInnerHTML={html && { __html: html }}>{text}</p>
  ));
  for (const [state, shown] of [
    [{ html: "<b></b>" }, "<b></b>"],
    [{ html: "<i></i>" }, "<i></i>"],
    [{ html: null, text: "<i></i>" }, "&lt;i&gt;&lt;/i&gt;"],
  ]) {
    app.setState(state);
    expect(page.firstChild.innerHTML).toBe(shown);
  }
});

describe("a field", () => {
  test("keeps what the user did until the render gives another value", () => {
    const { app, find } = show(
      ({ value, on }) => (
        <p>
          <textarea value={value} />
          <input type="checkbox" checked={on} />
        </p>
      ),
      { value: "a", on: false },
    );
    const shown = () => [find("textarea").value, find("input").checked];
    find("textarea").value = "typed";
    find("input").click();
    app.setState();
    expect(shown()).toEqual(["typed", true]);
    app.setState({ on: true });
    app.setState({ value: "", on: false });
    expect(shown()).toEqual(["", false]);
  });

  test("selects an option that arrives later", () => {
    const { app, find } = show(
      ({ list }) => (
        <select value="b">
          {[...list].map((value) => (
            <option>{value}</option>
          ))}
        </select>
      ),
      { list: "" },
    );
    app.setState({ list: "abc" });
    expect(find("select").value).toBe("b");
  });

  const Login = () => <input />;
  const Search = () => <input />;
  test.each([
    [
      "name",
      ({ next }) => (
        <p>
          <input name={next ? "b" : "a"} />
        </p>
      ),
    ],
    [
      "place in the JSX",
      ({ next }) => (
        <p>
          {!next && <input />}
          {next && <input />}
        </p>
      ),
    ],
    ["function component", ({ next }) => <p>{next ? <Login /> : <Search />}</p>],
  ])("does not hand its text to one with another %s", (_name, view) => {
    const { app, find } = show(view);
    find("input").value = "typed";
    app.setState({ next: true });
    expect(find("input").value).toBe("");
  });

  test.each([
    [
      "a look-alike appears before it",
      ({ next }) => (
        <p>
          {next && <input />}
          <input />
        </p>
      ),
    ],
    [
      "other JSX holds it",
      ({ next }) =>
        next ? (
          <div>
            <p>!</p>
            <p>
              <input />
            </p>
          </div>
        ) : (
          <div>
            <p>
              <input />
            </p>
          </div>
        ),
    ],
    [
      "its keyed row is renumbered",
      ({ next }) => (
        <p key="k">
          <input name={next ? "b" : "a"} />
        </p>
      ),
    ],
  ])("is kept when %s", (_name, view) => {
    const { app, page, find } = show(view);
    const field = find("input");
    app.setState({ next: true });
    expect([...page.querySelectorAll("input")].at(-1)).toBe(field);
  });
});

test("a row without a key that is being edited is kept as other rows come", () => {
  const row = (name) => <li>{name === "bee" ? <input value={name} /> : <b>{name}</b>}</li>;
  const { app, find } = show(({ names }) => <ul>{names.map(row)}</ul>, { names: ["bee", "cat"] });
  const field = find("input");
  app.setState({ names: ["ant", "bee", "cat"] });
  expect(find("input")).toBe(field);
});

describe("for any series of renders", () => {
  const Pass = (_props, children) => children;
  class Bare extends JSX.Component {
    render() {
      return this.children;
    }
  }
  class Boxed extends JSX.Component {
    render() {
      return this.props.title ? (
        <u>{this.children}</u>
      ) : (
        <>
          <hr />
          {this.children}
        </>
      );
    }
  }
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, "a", "b", 0),
      fc.array(tie("tree"), { maxLength: 3 }),
      ...Array(3).fill(
        fc.record({
          type: fc.constantFrom("p", "b", Pass, Bare, Boxed, JSX.createFragment),
          props: fc.record(
            { key: fc.constantFrom(1, 2), title: fc.constantFrom("x", "y") },
            { requiredKeys: [] },
          ),
          children: fc.array(tie("tree"), { maxLength: 3 }),
        }),
      ),
    ),
  }));
  const toHtml = (node) => {
    if (Array.isArray(node)) return node.map(toHtml).join("");
    if (!node?.type) return `${node ?? ""}`;
    const {
      type,
      props: { title },
      children,
    } = node;
    const inner = toHtml(children);
    if (type === Boxed) return title ? `<u>${inner}</u>` : `<hr>${inner}`;
    return typeof type === "string"
      ? `<${type}${title ? ` title="${title}"` : ""}>${inner}</${type}>`
      : inner;
  };

  test("the page shows the last, also after each nested component renders by itself", () => {
    fc.assert(
      fc.property(fc.array(tree, { minLength: 2, maxLength: 5 }), (trees) => {
        const instances = [];
        const collect = (value) => value.setState && instances.push(value);
        const toDom = (node) =>
          Array.isArray(node)
            ? node.map(toDom)
            : node?.type
              ? JSX.createElement(
                  node.type,
                  { ...node.props, ref: (value) => collect(value) },
                  ...node.children.map(toDom),
                )
              : node;
        const { app, page } = show(({ shown }) => toDom(shown), { shown: trees[0] });
        for (const shown of trees) {
          instances.length = 0;
          app.setState({ shown });
          expect(page.innerHTML).toBe(toHtml(shown));
          for (const instance of instances) instance.setState();
          expect(page.innerHTML).toBe(toHtml(shown));
        }
      }),
    );
  });

  test("rows without keys keep their nodes, whichever is selected", () => {
    const list = fc.record({
      names: fc.shuffledSubarray(["ant", "bee", "cat", "dog", "eel"], { minLength: 3 }),
      selected: fc.nat(3),
    });
    const view = ({ names, selected }) => (
      <ul>
        {names.map((name, index) => (
          <li class={index === selected ? "row selected" : "row"} aria-current={index === selected}>
            {index === selected && <i>You are here</i>}
            <b>{name}</b>
          </li>
        ))}
      </ul>
    );
    fc.assert(
      fc.property(list, list, (before, after) => {
        const { app, page } = show(view, before);
        const nodes = [...page.querySelectorAll("b")];
        app.setState(after);
        before.names.forEach((name, index) => {
          if (after.names.includes(name))
            expect(page.querySelectorAll("b")[after.names.indexOf(name)]).toBe(nodes[index]);
        });
      }),
    );
  });

  test("rows without keys keep their nodes, and the focused one is never moved", () => {
    const order = fc.shuffledSubarray(["ant", "bee", "cat", "dog", "eel"]);
    fc.assert(
      fc.property(order, order, fc.nat(), fc.nat(), (before, after, from, to) => {
        const row = (name, index) => (
          <li>
            {index}
            <input class={name} />
          </li>
        );
        const { app, page, find } = show(({ names }) => <ul>{names.map(row)}</ul>, {
          names: before.toSpliced(from % 6, 0, "fox"),
        });
        const field = find(".fox");
        const blurred = jest.fn();
        field.focus();
        field.addEventListener("focus", blurred);
        const names = after.toSpliced(to % 6, 0, "fox");
        app.setState({ names });
        expect([...page.querySelectorAll("input")].map(({ className }) => className)).toEqual(
          names,
        );
        expect(find(".fox")).toBe(field);
        expect(document.activeElement).toBe(field);
        expect(blurred).not.toHaveBeenCalled();
      }),
    );
  });
});
