/**
 * @jest-environment jsdom
 * @jsx JSX.createElement
 * @jsxFrag JSX.createFragment
 */
import JSX from "@tagwise/dom";

const SVG = "http://www.w3.org/2000/svg";
const HTML = "http://www.w3.org/1999/xhtml";

describe("attributes", () => {
  test.each([
    [<label class="a" for="b" />, '<label class="a" for="b"></label>'],
    [<label className="a" htmlFor="b" />, '<label class="a" for="b"></label>'],
    [<input maxlength={3} readonly />, '<input maxlength="3" readonly="">'],
    [
      <input maxLength={3} readOnly tabIndex={0} />,
      '<input maxlength="3" readonly="" tabindex="0">',
    ],
    [<form acceptCharset="utf-8" />, '<form accept-charset="utf-8"></form>'],
    [<meta httpEquiv="refresh" />, '<meta http-equiv="refresh">'],
    [<input disabled={false} title={null} id={undefined} class={false} required={0} />, "<input>"],
    [<p contenteditable spellCheck={false} />, '<p contenteditable="true" spellcheck="false"></p>'],
    [
      <p aria-hidden={false} data-on data-n={0} />,
      '<p aria-hidden="false" data-on="true" data-n="0"></p>',
    ],
    [<p key="k" __source={{}} __self={{}} />, "<p></p>"],
    [<p style="color: red" />, '<p style="color: red;"></p>'],
    [<p style={false} />, "<p></p>"],
    [
      <p style={{ marginTop: 4, opacity: 0, "--myGap": 2, color: null, top: false }} />,
      '<p style="margin-top: 4px; opacity: 0; --myGap: 2;"></p>',
    ],
    [<p dangerouslySetInnerHTML={{ __html: "<b>a</b>" }} />, "<p><b>a</b></p>"],
    [<input defaultValue="a" defaultChecked />, '<input value="a" checked="">'],
    [<track default />, '<track default="">'],
  ])("case %#: %p is %s", (node, html) => expect(node.outerHTML).toBe(html));

  test("value and checked hold, whatever their order", () => {
    const options = () => ["a", "b", 3].map((value) => <option>{value}</option>);
    expect((<input value={150} type="range" max={200} />).value).toBe("150");
    expect(<input type="checkbox" checked indeterminate />).toMatchObject({
      checked: true,
      indeterminate: true,
    });
    expect((<textarea value="a" />).value).toBe("a");
    expect((<textarea defaultValue="a" />).defaultValue).toBe("a");
    expect((<select value={3}>{options()}</select>).value).toBe("3");
    const several = (
      <select value={["a", 3]} multiple>
        {options()}
      </select>
    );
    expect([...several.selectedOptions].map(({ value }) => value)).toEqual(["a", "3"]);
  });

  test("a ref is a function or an object", () => {
    const [call, object] = [jest.fn(), {}];
    const node = (
      <p ref={call}>
        <b ref={object} />
      </p>
    );
    expect(call.mock.calls).toEqual([[node]]);
    expect(object.current).toBe(node.firstChild);
  });

  test("a custom element gets its own properties and objects as properties", () => {
    customElements.define(
      "my-gauge",
      class extends HTMLElement {
        level = 0;
      },
    );
    const points = [1];
    const node = <my-gauge level={2} points={points} online="yes" class="a" />;
    expect([node.level, node.points]).toEqual([2, points]);
    expect(node.outerHTML).toBe('<my-gauge online="yes" class="a"></my-gauge>');
  });
});

describe("children", () => {
  test("strings are text, 0 shows, and null and booleans give nothing", () => {
    const node = (
      <p>
        {"<b>&"}
        {0}
        {null}
        {undefined}
        {true}
        {false}
        {[1, [2n]]}
        {new Set("xy")}
      </p>
    );
    expect(node.innerHTML).toBe("&lt;b&gt;&amp;012xy");
  });

  test("nodes of other code go in as they are, from a live list too", () => {
    const source = (
      <p>
        <b />
        <i />
      </p>
    );
    const nodes = [...source.children];
    expect([...(<div>{source.children}</div>).children]).toEqual(nodes);
  });

  test("a template's children are its content", () => {
    expect(
      (
        <template>
          <b />
        </template>
      ).content.firstChild.localName,
    ).toBe("b");
  });

  test("a fragment is a DocumentFragment", () => {
    expect(
      <>
        a<b />
      </>,
    ).toBeInstanceOf(DocumentFragment);
    expect(
      (
        <p>
          <>
            a<b />
          </>
        </p>
      ).innerHTML,
    ).toBe("a<b></b>");
  });
});

describe("SVG", () => {
  test("shared tags follow their parent", () => {
    const [ref, onClick] = [{}, jest.fn()];
    const link = (
      <a href="#" ref={ref} onClick={onClick}>
        <title>t</title>
      </a>
    );
    const svg = (
      <svg>
        {link}
        <foreignObject>
          <a />
          <p />
        </foreignObject>
      </svg>
    );
    expect([...svg.querySelectorAll("*")].map((node) => node.namespaceURI)).toEqual([
      SVG,
      SVG,
      SVG,
      HTML,
      HTML,
    ]);
    expect(ref.current).toBe(svg.firstChild);
    link.dispatchEvent(new Event("click"));
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test("attributes keep their case or get their hyphens", () => {
    const svg = <svg viewBox="0 0 1 1" className="a" strokeWidth={2} tabIndex={0} xlinkHref="#a" />;
    expect(svg.getAttributeNames()).toEqual([
      "viewBox",
      "class",
      "stroke-width",
      "tabindex",
      "href",
    ]);
  });
});

test.each([
  ["onClick", "click"],
  ["onclick", "click"],
  ["onDoubleClick", "dblclick"],
  ["onFocusIn", "focusin"],
  ["onGotPointerCapture", "gotpointercapture"],
  ["onrow-picked", "row-picked"],
  ["onRowPicked", "rowPicked"],
  ["onRowPicked", "RowPicked"],
  ["onRowPicked", "rowpicked"],
])("%s hears %s once", (prop, type) => {
  const handler = jest.fn();
  const node = <p {...{ [prop]: handler }} />;
  node.dispatchEvent(new Event(type));
  expect(handler.mock.contexts).toEqual([node]);
  expect(node.outerHTML).toBe("<p></p>");
});

test("a Capture handler runs before the target's", () => {
  const calls = [];
  (
    <p onClickCapture={() => calls.push("p")}>
      <b onClick={() => calls.push("b")} />
    </p>
  ).firstChild.click();
  expect(calls).toEqual(["p", "b"]);
});

test("a function component gets props and a flat list of children", () => {
  const Spy = jest.fn(() => "text");
  const node = (
    <p>
      <Spy a={1} key="k" __self={{}} __source={{}}>
        x{[null, 0]}
        {Spy}
      </Spy>
    </p>
  );
  expect(Spy.mock.calls).toEqual([[{ a: 1 }, ["x", 0, Spy]]]);
  expect(node.innerHTML).toBe("text");
});

test("a function component that gives null still gives a node", () => {
  const Nothing = () => null;
  const parent = <p />;
  parent.append(<Nothing />);
  expect(parent.childNodes).toHaveLength(0);
});

test.each([
  [() => JSX.createElement(undefined), "undefined is not a tag or a function"],
  [() => <p>{{ a: 1 }}</p>, "A child of P is not text or a node"],
  [() => <p>{() => {}}</p>, "A child of P is not text or a node"],
  [() => <p onclick="go()" />, "onclick of P is not a function"],
])("mistake %# is refused", (make, message) => expect(make).toThrow(message));
