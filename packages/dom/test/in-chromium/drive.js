const { buildSync, transformSync } = require("esbuild");

let runtime;
function bundledRuntime() {
  const stdin = { contents: `export { default } from "@tagwise/dom"`, resolveDir: __dirname };
  runtime ??= buildSync({ stdin, bundle: true, write: false, globalName: "runtime" });
  return runtime.outputFiles[0].text;
}

/** What the tests do to the page in `tab`. */
function drive(tab) {
  /** Shows only a component that renders `view`, which sees `state`, `set` and `children`. */
  async function show(view, state = {}, children = "") {
    const source = `
      const JSX = runtime.default;
      document.body.replaceChildren();
      const set = (window.set = (change) => app.setState(change));
      const Tall = () => <div class="tall" style="height: 50px; overflow: auto"><p style="height: 500px" /></div>;
      class Field extends JSX.Component {
        render() {
          return <label>{this.state.isOpen !== false && this.children}{this.props.name && <input name="inner" />}</label>;
        }
      }
      class App extends JSX.Component {
        state = ${JSON.stringify(state)};
        render() {
          const { state, children } = this;
          return ${view};
        }
      }
      JSX.createRoot(document.body).appendChild(<App ref={(app) => (window.app = app)}>${children}</App>);`;
    const { code } = transformSync(source, {
      loader: "jsx",
      jsxFactory: "JSX.createElement",
      jsxFragment: "JSX.createFragment",
      format: "iife",
    });
    await tab.page.evaluate(bundledRuntime() + code);
  }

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

  /** With the mouse, but without Playwright's wait for the element to come to rest. */
  const click = (selector) => tab.page.click(selector, { force: true });

  return {
    show,
    inputMethod,
    click,
    set: (change) => tab.page.evaluate((change) => window.set(change), change),
    type: (text) => tab.page.keyboard.type(text),
    press: (key) => tab.page.keyboard.press(key),
    focusedValue: () => tab.page.evaluate(() => document.activeElement.value),
    scroll: () => tab.page.$eval(".tall", (node) => (node.scrollTop = 120)),
    scrolled: () => tab.page.$eval(".tall", (node) => node.scrollTop),
  };
}

module.exports = { drive };
