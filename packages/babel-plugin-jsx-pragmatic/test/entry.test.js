const pragmatic = require("@tagwise/babel-plugin-jsx-pragmatic");

test("is a function, and its own default export", () => {
  expect(pragmatic).toEqual(expect.any(Function));
  expect(pragmatic.default).toBe(pragmatic);
});
