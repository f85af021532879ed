/**
 * @jest-environment jsdom
 * @jsx JSX.createElement
 * @jsxFrag JSX.createFragment
 */
import JSX from "@tagwise/dom";
import { show } from "./show";

class Counter extends JSX.Component {
  state = { count: 0 };
  render() {
    return (
      <button
        class="own"
        onAttach={this.props.attached}
        onClick={() => this.setState({ count: this.state.count + 1 })}
      >
        {this.props.label}
        {this.state.count}
      </button>
    );
  }
}
class Shape extends JSX.Component {
  render() {
    return (this.state.view ?? this.props.view)(this);
  }
}

describe("a class", () => {
  test("gets props and children at any depth of subclassing", () => {
    const seen = jest.fn();
    class Middle extends Counter {}
    class Leaf extends Middle {
      constructor(props, children) {
        super(props, children);
        seen(this.props, this.children);
        this.setState({ count: 5 });
      }
    }
    const node = <Leaf label="n">a</Leaf>;
    expect(seen.mock.calls).toEqual([[{ label: "n" }, ["a"]]]);
    expect(node.textContent).toBe("n5");
    expect(node.component).toBeInstanceOf(Leaf);
    expect(node.component.element).toBe(node);
  });

  test("merges state, renders at once, then calls back", () => {
    const seen = [];
    class Logged extends Counter {
      setState(partial, callback) {
        super.setState(partial, callback);
        seen.push("after " + this.element.textContent);
      }
    }
    const { component } = <Logged />;
    component.setState({ other: 1 });
    component.setState(
      ({ count }) => ({ count: count + 1 }),
      () => seen.push("callback " + component.element.textContent),
    );
    expect(seen).toEqual(["after 0", "callback 1", "after 1"]);
    expect(component.state).toEqual({ count: 1, other: 1 });
  });

  test("adds the class it is given to its root, through its own renders and its parent's", () => {
    const { app, find } = show(
      ({ name }) => (
        <p>
          <Counter class={name} />
        </p>
      ),
      { name: "child own" },
    );
    find(".child").component.setState({ count: 1 });
    expect(find("button").className).toBe("own child");
    app.setState({ name: "other" });
    expect(find("p").innerHTML).toBe('<button class="own other">1</button>');
  });

  test("goes between null, text, a fragment and an element in its place", () => {
    const ref = {};
    const { app, page } = show(() => (
      <p>
        [<Shape ref={ref} class="c" view={() => null} />]
      </p>
    ));
    for (const [view, html] of [
      [
        () => (
          <>
            <b />
            <i />
          </>
        ),
        '<b class="c"></b><i class="c"></i>',
      ],
      [() => "text", "text"],
      [() => <></>, ""],
      [() => <u />, '<u class="c"></u>'],
      [() => null, ""],
    ]) {
      ref.current.setState({ view });
      expect(page.innerHTML).toBe(`<p>[${html}]</p>`);
      app.setState();
      expect(page.innerHTML).toBe(`<p>[${html}]</p>`);
      expect(ref.current.element.component).toBe(ref.current);
    }
  });

  test("whose root is another component shares that root, even when it changes", () => {
    const inner = {};
    const { app, page } = show(() => <Shape ref={inner} class="in" view={() => <b />} />);
    inner.current.setState({ view: () => <i /> });
    app.setState();
    expect(page.innerHTML).toBe('<i class="in"></i>');
    expect(app.element).toBe(page.firstChild);
    expect(inner.current.element).toBe(page.firstChild);
    expect(page.firstChild.component).toBe(app);
  });

  test("may have an SVG link as its root", () => {
    const { app, find } = show(({ href }) => (
      <svg>
        <Shape class="c" view={() => <a href={href} />} />
      </svg>
    ));
    app.setState({ href: "#b" });
    expect(find("a.c[href='#b']").namespaceURI).toBe("http://www.w3.org/2000/svg");
    expect(find("a").component.element).toBe(find("a"));
  });

  test("adds the class it is given to an SVG link", () => {
    class Link extends JSX.Component {
      render() {
        return <a class="own" />;
      }
    }
    const { find } = show(() => (
      <svg>
        <Link class="given" />
      </svg>
    ));
    expect(find("a").outerHTML).toBe('<a class="own given"></a>');
  });

  test("draws SVG with tags that jsdom does not know", () => {
    const { app, find } = show(({ r }) => (
      <svg>
        <clipPath>
          <circle pathLength={r} />
        </clipPath>
      </svg>
    ));
    app.setState({ r: 2 });
    expect(find("svg").innerHTML).toBe('<clipPath><circle pathLength="2"></circle></clipPath>');
    expect(find("circle").namespaceURI).toBe("http://www.w3.org/2000/svg");
  });

  test("that throws leaves the page as it was, and can render again", () => {
    const { app, page } = show(({ text }) => <p>{text.trim()}</p>, { text: "a" });
    expect(() => app.setState({ text: null })).toThrow(TypeError);
    expect(page.textContent).toBe("a");
    app.setState({ text: "b" });
    expect(page.textContent).toBe("b");
  });

  test("may call its parent's setState while it is being made", () => {
    class Eager extends Counter {
      constructor(props) {
        super(props);
        props.ready();
      }
    }
    const { page } = show(({ text }, app) => (
      <p>
        {text}
        <Eager ready={() => app.setState({ text: "ready" })} />
      </p>
    ));
    expect(page.textContent).toBe("ready0");
  });
});

describe("a nested component", () => {
  test("is constructed once, keeps its state and gets new props", () => {
    const made = jest.fn();
    class Spied extends Counter {
      made = made();
    }
    const { app, page, find } = show(({ label }) => (
      <p>
        {label && <Counter />}
        <Spied label={label} />
      </p>
    ));
    find("button").click();
    app.setState({ label: "n" });
    expect(page.textContent).toBe("0n1");
    expect(made).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["its key", (label) => <Counter key={label} label={label} />],
    [
      "its row's key",
      (label) => (
        <li key={label}>
          <Counter label={label} />
        </li>
      ),
    ],
    [
      "its props",
      (label) => (
        <li>
          <Counter label={label} />
        </li>
      ),
    ],
  ])("follows %s", (_name, row) => {
    const { app, page, find } = show(({ labels }) => <ul>{[...labels].map(row)}</ul>, {
      labels: "abc",
    });
    find("button").click();
    app.setState({ labels: "dcab" });
    expect(page.textContent).toBe("d0c0a1b0");
  });

  test("starts afresh with a new key", () => {
    const { app, page, find } = show(({ key }) => <Counter key={key} />, { key: 1 });
    find("button").click();
    app.setState({ key: 2 });
    expect(page.textContent).toBe("0");
  });

  test("can be reached from the render that names it", () => {
    const { app, page } = show((_state, self) => {
      const [first, second] = [<Counter />, <Counter />];
      self.second = second.component;
      return (
        <p>
          {first}
          {second}
        </p>
      );
    });
    const { second } = app;
    second.setState({ count: 7 });
    app.setState();
    expect(app.second).toBe(second);
    expect(page.textContent).toBe("07");
  });

  test("keeps the children it was given, shown or not", () => {
    const view = ({ state, children }) => <div>{state.closed ? <p>closed</p> : children}</div>;
    const panel = {};
    const { app, page, find } = show(
      ({ text }) => (
        <Shape ref={panel} view={view}>
          <p>{text}</p>
          <Counter />
        </Shape>
      ),
      { text: "a" },
    );
    const paragraph = find("p");
    find("button").click();
    app.setState({ text: "b" });
    expect(panel.current.children[0]).toBe(paragraph);
    panel.current.setState({ closed: true });
    expect(page.textContent).toBe("closed");
    panel.current.setState({ closed: false });
    expect(page.textContent).toBe("b1");
    expect(find("p")).toBe(paragraph);
    panel.current.setState({ closed: true });
    app.setState({ text: "c" });
    panel.current.setState({ closed: false });
    expect(find("p").textContent).toBe("c");
  });

  test("keeps a fragment that it was given as a prop", () => {
    const { app, page, find } = show(
      ({ text }) => (
        <p>
          <Shape
            title={
              <>
                {text}
                <b />
              </>
            }
            view={({ props }) => <i>{props.title}</i>}
          />
        </p>
      ),
      { text: "a" },
    );
    app.setState({ text: "b" });
    find("i").component.setState();
    expect(page.innerHTML).toBe("<p><i>b<b></b></i></p>");
  });

  test("gives back children that were its root", () => {
    const view = ({ children }) => (
      <>
        <hr />
        {children}
      </>
    );
    const { app, page } = show(
      ({ bare }, { children }) => (bare ? children : <Shape view={view}>{children}</Shape>),
      {},
      [<b />],
    );
    app.setState({ bare: true });
    expect(page.innerHTML).toBe("<b></b>");
    app.setState({ bare: false });
    expect(page.innerHTML).toBe("<hr><b></b>");
  });

  test("works inside a node that other code makes in the render", () => {
    const { app, page } = show(({ label }) => {
      const box = document.createElement("div");
      box.append(<Counter label={label} />);
      return <p>{box}</p>;
    });
    app.setState({ label: "n" });
    expect(page.innerHTML).toBe('<p><div><button class="own">n0</button></div></p>');
  });
});

describe("attach", () => {
  test("fires once a component, inner ones first, in the document", () => {
    const seen = [];
    const note = ({ currentTarget }) =>
      seen.push([currentTarget.localName, currentTarget.isConnected]);
    const { app } = show(({ more }) => (
      <div onattach={note}>
        <p>
          <Counter attached={note} />
        </p>
        {more && (
          <p>
            <Counter attached={note} />
          </p>
        )}
      </div>
    ));
    expect(seen.splice(0)).toEqual([
      ["button", true],
      ["div", true],
    ]);
    app.setState({ more: true });
    app.setState();
    expect(seen).toEqual([["button", true]]);
  });

  test("does not loop when the handler calls setState, even with a new root", () => {
    const { page } = show(
      ({ count }, app) =>
        JSX.createElement(
          count % 2 ? "b" : "i",
          { onAttach: () => app.setState({ count: count + 1 }) },
          count,
        ),
      { count: 0 },
    );
    expect(page.innerHTML).toBe("<b>1</b>");
  });

  test("fires once on a shared root, on each root of a fragment, and after null", () => {
    const attached = jest.fn();
    show(() => <Counter attached={attached} />);
    expect(attached).toHaveBeenCalledTimes(1);
    const { app } = show(
      ({ ready }) =>
        ready && (
          <>
            <b onAttach={attached} />
            <i onAttach={attached} />
          </>
        ),
    );
    app.setState({ ready: true });
    expect(attached).toHaveBeenCalledTimes(3);
  });

  test("waits until the container is in the document", async () => {
    const attached = jest.fn();
    const container = <div />;
    JSX.createRoot(container).appendChild(<Counter attached={attached} />);
    expect(attached).not.toHaveBeenCalled();
    document.body.append(container);
    await Promise.resolve();
    expect(attached).toHaveBeenCalledTimes(1);
  });
});
