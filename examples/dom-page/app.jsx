/** @jsx JSX.createElement */
import $ from "jquery";
import JSX from "tagwise/dom";

const ROWS = Array.from({ length: 100 }, (_, index) => `Row ${index + 1}`);

const Section = ({ title }, children) => (
  <section>
    <h2>{title}</h2>
    {children}
  </section>
);

class Counter extends JSX.Component {
  state = { count: 0 };

  render() {
    const { count } = this.state;
    return <button onClick={() => this.setState({ count: count + 1 })}>Count: {count}</button>;
  }
}

/** Code from before JSX. It fills its element, and the page's renders leave that alone. */
function startNotes(element) {
  const list = $("<ol>").on("click", "li", ({ target }) => $(target).toggleClass("starred"));
  const add = $("<button>Add a note</button>").on("click", () => list.append("<li>A note</li>"));
  $(element).append(add, list);
}

class Page extends JSX.Component {
  state = { name: "" };

  render() {
    const { name } = this.state;
    return (
      <div onAttach={() => startNotes(this.element.querySelector(".notes"))}>
        <Section title="Counter">
          <Counter class="counter" />
        </Section>
        <Section title="Text field">
          {name && <p class="greeting">Hello, {name}!</p>}
          <label for="name">Name </label>
          <input
            id="name"
            value={name}
            onInput={({ target }) => this.setState({ name: target.value })}
          />
        </Section>
        <Section title="Scrolling list">
          <ul class="list">
            {ROWS.map((row) => (
              <li>
                {row} {name}
              </li>
            ))}
          </ul>
        </Section>
        <Section title="jQuery">
          <div class="notes" />
        </Section>
      </div>
    );
  }
}

JSX.createRoot(document.querySelector("main")).appendChild(<Page />);
