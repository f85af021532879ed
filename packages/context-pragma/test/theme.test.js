const { createContextPragma, createThemePragma } = require("@tagwise/context-pragma");
const React = require("react");
const { renderToStaticMarkup } = require("react-dom/server");

const Theme = React.createContext();
const { jsx } = createThemePragma(React, Theme);
const theme = {
  colors: { primary: "teal", "on-dark": "white", link: "$colors.primary", loop: "$colors.loop" },
  space: [0, 4],
  sizes: { 0: "0", 0.5: "2px" },
  price: "$&",
};

function resolved(style) {
  let received;
  const Box = (props) => void (received = props.style);
  renderToStaticMarkup(React.createElement(Theme.Provider, { value: theme }, jsx(Box, { style })));
  return received;
}

test.each([
  ["$colors.primary", "teal"],
  ["$colors.on-dark", "white"],
  ["$colors.link", "teal"],
  ["$space.0", 0],
  ["$space.1", 4],
  ["$sizes.0.5", "2px"],
  ["$sizes.0.5 solid $colors.primary", "2px solid teal"],
  ["linear-gradient($colors.primary,$colors.link)", "linear-gradient(teal,teal)"],
  ['"$colors.primary" url(/$a.png) $price', '"$colors.primary" url(/$a.png) $&'],
])("%s resolves, in an object and from a function", (written, value) => {
  const style = Object.freeze({ a: written, b: 1 });
  expect(resolved(style)).toEqual({ a: value, b: 1 });
  expect(resolved(() => style)).toEqual({ a: value, b: 1 });
});

test("a style may be a string, as in Preact, and a function may give none", () => {
  expect(resolved("color: $colors.primary;")).toBe("color: teal;");
  expect(resolved(() => undefined)).toBeUndefined();
});

test.each([
  [null],
  [{}],
  [{ style: null }],
  [{ title: "$a" }],
  ...["red", "$5", "'$a'", "url($a)", "a$b"].map((a) => [{ style: { a } }]),
])("an element with the props %j is not wrapped", (props) =>
  expect(jsx("p", props).type).toBe("p"),
);

test.each([
  ["$colors.primry", "is unknown. The theme has: $colors.primary, $colors.on-dark, $colors.link"],
  ["$colours.primary", "is unknown. The theme has: $colors, $space, $sizes, $price."],
  ["$colors.constructor", "is unknown."],
  ["$colors.primary.length", "is unknown."],
  ["$space", "is a group. Name one of: $space.0, $space.1."],
  ["$colors.loop", "is defined in terms of itself."],
])("%s is an error", (color, reason) => {
  expect(() => resolved({ color })).toThrow(
    `The theme token "${color}", used for "color" in the style of <Box>, ${reason}`,
  );
});

test("a token outside any provider says so", () => {
  const render = () => renderToStaticMarkup(jsx("p", { style: { color: "$ink" } }));
  expect(render).toThrow("the theme is undefined. Render the element inside the theme's provider.");
});

test("mistaken arguments are named", () => {
  expect(() => createThemePragma(Theme, React)).toThrow("first argument must be the host");
  expect(() => createThemePragma(React, theme)).toThrow("second argument must be a context");
  expect(() => createContextPragma(React, Theme)).toThrow("mapProps must be a function");
  expect(() => createContextPragma(React, Theme, { mapProps() {}, when: true })).toThrow(
    "when must be a function",
  );
  const forgetful = createContextPragma(React, Theme, { mapProps() {} });
  expect(() => renderToStaticMarkup(forgetful.jsx("p"))).toThrow(
    "mapProps returned undefined for <p>.",
  );
});
