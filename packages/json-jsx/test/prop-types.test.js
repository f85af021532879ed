const PropTypes = require("prop-types");
const { createObject } = require("@tagwise/json-jsx");

afterEach(() => jest.restoreAllMocks());

test.each(["PropTypes", "propTypes"])("%s are checked, except in production", (spelling) => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const check = (runtime) => {
    const Port = Object.assign(() => null, { [spelling]: { [spelling]: PropTypes.number } });
    runtime.createObject(Port, { [spelling]: "80" });
  };
  const environment = jest.replaceProperty(process.env, "NODE_ENV", "production");
  jest.isolateModules(() => check(require("@tagwise/json-jsx")));
  environment.restore();
  expect(logged).not.toHaveBeenCalled();
  check({ createObject });
  expect(logged).toHaveBeenCalledWith(expect.stringContaining(`Invalid prop \`${spelling}\``));
});

test("a mock of prop-types gets what json-jsx gives it, and is loaded only for prop types", () => {
  const components = [
    Object.assign(function Named() {}, { PropTypes: { a: 1 } }),
    Object.assign(function Hidden() {}, { PropTypes: { b: 1 }, displayName: "Shown" }),
    Object.assign(() => null, { PropTypes: { c: 1 } }),
  ];
  function callsFrom(name) {
    const checkPropTypes = jest.fn();
    const load = jest.fn(() => ({ checkPropTypes }));
    jest.resetModules();
    jest.doMock("prop-types", load);
    const runtime = require(name);
    runtime.createObject(() => null);
    const loadsWithoutPropTypes = load.mock.calls.length;
    for (const component of components) runtime.createObject(component, { a: 2 }, "child");
    jest.dontMock("prop-types");
    return { calls: checkPropTypes.mock.calls, loadsWithoutPropTypes };
  }
  const ours = callsFrom("@tagwise/json-jsx");
  expect(ours.calls.map((call) => call[3])).toEqual(["Named", "Shown", "Function"]);
  expect(ours).toEqual({ calls: callsFrom("json-jsx").calls, loadsWithoutPropTypes: 0 });
});
