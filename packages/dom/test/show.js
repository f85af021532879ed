const { Component, createElement, createRoot } = require("@tagwise/dom");

/** Puts in the page a component that renders `view(state, instance)`. */
function show(view, state = {}, children = []) {
  class View extends Component {
    state = state;
    render() {
      return view(this.state, this);
    }
  }
  const ref = {};
  const page = document.createElement("main");
  document.body.replaceChildren(page);
  createRoot(page).appendChild(createElement(View, { ref }, ...children));
  return { app: ref.current, page, find: (selector) => page.querySelector(selector) };
}

module.exports = { show };
