/** Free of jest, so that e2e/babel8 runs it too. */
const assert = require("node:assert");
const fc = require("fast-check");
const flexible = require("@tagwise/babel-plugin-transform-jsx-flexible");
const generated = require("./generated-jsx.js");

/** The first words of each refusal. The advice that follows them is our own. */
const REFUSAL =
  /Namespace tags are not|Spread children are not|Please provide an explicit|Duplicate __\w+ prop|Runtime must be|cannot be set when runtime is \w+/;

/** Other plugins meet nested calls outermost first, and so may declare their helpers in another order. */
function sortHoisted(code) {
  const hoisted = /^(function \w+\(.*\}|var _this\d* = this;)\n/gm;
  return (code.match(hoisted) ?? []).sort().join("") + code.replace(hoisted, "");
}

function compile(babel, plugin, { source, sourceType }, { plugins = [], ...config }) {
  try {
    const { code, map } = babel.transformSync(source, {
      ...config,
      configFile: false,
      filename: "/app/file.tsx",
      sourceType,
      sourceMaps: true,
      plugins: [plugin, ...plugins],
    });
    if (config.presets) return { code: sortHoisted(code) };
    return { code, mappings: map.mappings, names: map.names.join() };
  } catch (error) {
    if (!REFUSAL.test(error.message)) throw error;
    return { refusal: error.message.match(REFUSAL)[0] };
  }
}

/** Asserts that both plugins give the same code and source map, or the same refusal. */
function compareWithBabel(babel, program, options, config = {}) {
  const { development, ...shared } = options;
  const peer = `@babel/plugin-transform-react-jsx${development ? "-development" : ""}`;
  const expected = compile(babel, [peer, shared], program, config);
  assert.deepStrictEqual(compile(babel, [flexible, options], program, config), expected);
  return expected;
}

/** `share` scales the configured number of runs. */
function compareOnGeneratedJsx(babel, config, share) {
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns * share);
  // Babel 8's transform has `sourceSelf`, and has lost the two options for spread.
  const forBabel8 = ([{ useSpread, useBuiltIns, ...rest }, sourceSelf]) => ({
    ...rest,
    sourceSelf,
  });
  const options = babel.version.startsWith("7.")
    ? generated.options
    : fc.tuple(generated.options, fc.constantFrom(true, false, undefined)).map(forBabel8);
  let compiled = 0;
  const property = fc.property(generated.program, options, (...input) => {
    if (compareWithBabel(babel, ...input, config).code) compiled++;
  });
  fc.assert(property, { numRuns });
  assert(compiled > numRuns / 3, "Too many of the generated programs were refused.");
}

module.exports = { compareOnGeneratedJsx, compareWithBabel };
