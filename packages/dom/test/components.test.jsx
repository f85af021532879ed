/** @jest-environment jsdom */
/** @jsx JSX.createElement */
/** @jsxFrag JSX.createFragment */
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

  test("that throws leaves the page as it was, and can render again", () => {
    const { app, page } = show(({ text }) => <p>{text.trim()}</p>, { text: "a" });
    expect(() => app.setState({ text: null })).toThrow(TypeError);
    expect(page.textContent).toBe("a");
    app.setState({ text: "b" });
    expect(page.textContent).toBe("b");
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
});

describe("attach", () => {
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
