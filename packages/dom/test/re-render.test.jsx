/** @jest-environment jsdom */
/** @jsx JSX.createElement */
/** @jsxFrag JSX.createFragment */
import JSX from "@tagwise/dom";
import fc from "fast-check";
import $ from "jquery";
import { show } from "./show";

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: Number(process.env.RUNS ?? 100) });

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

describe("a field", () => {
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
