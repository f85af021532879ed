/** What happens when no compiler has dropped the import. */
const markers = require("@tagwise/babel-preset/markers");
const { createElement } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const { jsx } = require("react/jsx-runtime");

const ADVICE = /was not compiled\. Add Tagwise to your build: the plugin "tagwise\/vite"/;

let logged;
beforeEach(() => void (logged = jest.spyOn(console, "error").mockImplementation(() => {})));
afterEach(() => logged.mockRestore());

test.each(Object.keys(markers))("%s throws when it is called", (name) => {
  expect(() => markers[name]({})).toThrow(ADVICE);
});

test.each([
  ["rendered", () => renderToStaticMarkup(jsx(markers.Json, {}))],
  ["serialised", () => JSON.stringify(jsx(markers.Json, {}))],
  ["made by createElement", () => createElement(markers.Json)],
])("an element of a marker throws when it is %s", (_how, use) => {
  expect(use).toThrow(ADVICE);
});

test("an element that is only passed on as data is reported in development", () => {
  jsx(markers.Json, {});
  expect(logged).toHaveBeenCalledWith(expect.stringMatching(ADVICE));
});
