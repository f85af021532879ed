/** Runs in the page: acts a scenario out with each library, and notes what shows at each step. */
import JSX from "@tagwise/dom";
import * as React from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { formDrawer } from "./form.js";

const allControls = () => [...document.querySelectorAll("[data-field]")];
const controlsOf = (index) => [...document.querySelectorAll(`[data-field=field${index}]`)];
const isText = (control) => /text|email/.test(control?.type);

function valueOf(controls) {
  const [control] = controls;
  if (control.type === "radio") return controls.find(({ checked }) => checked)?.value ?? "";
  if (control.type === "checkbox") return control.checked;
  return control.multiple ? [...control.selectedOptions].map(({ value }) => value) : control.value;
}

function observe() {
  return allControls().map((control) => ({
    field: control.dataset.field,
    value: valueOf([control]),
    selection: [control.selectionStart, control.selectionEnd],
    hasFocus: control === document.activeElement,
  }));
}

/** Makes up for the two things in which we mean to differ from React. */
function amend(control, valueBefore, { echoes }) {
  // React leaves the caret in front in a text area, though not in an input.
  if (control.type === "textarea" && valueBefore === undefined)
    control.selectionStart = control.value.length;
  // When the chosen option goes, the one that React shows depends on the order of its changes.
  if (control.type === "select-one" && valueBefore) {
    const options = [...control.options];
    if (options.some(({ value }) => value === valueBefore)) return;
    (options.find(({ defaultSelected }) => defaultSelected && !echoes) ?? options[0]).selected =
      true;
  }
}

function mountReact(container, scenario) {
  const draw = formDrawer(React, scenario, true);
  const root = createRoot(container);
  function render(view) {
    const before = new Map(allControls().map((control) => [control, control.value]));
    flushSync(() => root.render(draw(view)));
    for (const control of allControls()) amend(control, before.get(control), scenario);
  }
  render(scenario.view);
  return { render, clear: (control) => (control.value = ""), unmount: () => root.unmount() };
}

function mountOurs(container, scenario) {
  const draw = formDrawer(JSX, scenario, false);
  class Form extends JSX.Component {
    state = { view: scenario.view, entered: {} };
    render() {
      return draw(this.state.view, this.state.entered);
    }
  }
  const { component } = JSX.createRoot(container).appendChild(JSX.createElement(Form));
  function echo(change) {
    if (!scenario.echoes) return;
    const entered = component.state.view.order.map((index) => [index, valueOf(controlsOf(index))]);
    component.setState({ entered: { ...Object.fromEntries(entered), ...change } });
  }
  container.addEventListener("input", () => echo());
  echo();
  return {
    render(view) {
      component.setState({ view });
      echo();
    },
    clear: (control) => echo({ [control.dataset.field.at(-1)]: "" }),
  };
}

/** Clicks into a field, ticks it or picks from it. */
function use({ field, choice }) {
  const controls = controlsOf(field);
  const control = controls[choice % controls.length];
  control?.focus();
  if (control?.options) {
    const option = control.options[choice % control.options.length];
    option.selected = !(control.multiple && option.selected);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  } else if (!isText(control)) control?.click();
}

function reset() {
  document.querySelector("form").reset();
  // Until a text area is written to again, each of React's renders moves its caret.
  for (const area of document.querySelectorAll("textarea")) area.value += "";
}

function act(step, form, { echoes }) {
  const focused = document.activeElement;
  if (step.type === "render") form.render(step.view);
  else if (step.type === "use") use(step);
  else if (step.type === "clear" && !echoes) reset();
  else if (!isText(focused)) return;
  else if (step.type === "clear") form.clear(focused);
  else if (step.type === "type") document.execCommand("insertText", false, step.text);
  else if (focused.type !== "email") focused.setSelectionRange(step.from, step.from + step.length);
}

function play(mount, scenario) {
  const container = document.createElement("main");
  document.body.replaceChildren(container);
  const form = mount(container, scenario);
  const seen = [observe()];
  for (const step of scenario.steps) {
    act(step, form, scenario);
    seen.push(observe());
  }
  form.unmount?.();
  return seen;
}

/** Takes and gives JSON, which Playwright carries much faster than objects. */
window.playBoth = (json) => {
  const scenario = JSON.parse(json);
  return JSON.stringify({ react: play(mountReact, scenario), ours: play(mountOurs, scenario) });
};
