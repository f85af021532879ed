import type { Component } from "@tagwise/json-jsx";

/** A misspelt prop would leave the component's default in force, with no sign of it. */
export function watchingProps(component: Component, unread: Set<string>): Component {
  function watched(props: object): ReturnType<Component> {
    for (const [name, given] of Object.entries(props)) {
      let value = given;
      Object.defineProperty(props, name, {
        get: () => (unread.delete(name), value),
        set: (next) => (value = next),
      });
    }
    // It has no children, and `{ ...props }` must not say that it has.
    return component(Object.defineProperty(props, "children", { enumerable: false }));
  }
  return Object.defineProperty(Object.assign(watched, component), "name", {
    value: component.name,
  });
}
