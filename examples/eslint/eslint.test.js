const { ESLint } = require("eslint");
const reactHooks = require("eslint-plugin-react-hooks");
const { project } = require("../../test/project");

const SOURCE = "var on = true;\nexport function useIt() {\n  if (on) useOther();\n}\n";

async function brokenRules(react, filePath) {
  const built = project().out([
    "build",
    `${__dirname}/eslint.jsx`,
    "--prop-json",
    `react=${react}`,
  ]);
  // JSON cannot hold a plugin, so eslint.config.js would add it in the same way.
  const plugins = react ? { "react-hooks": reactHooks } : {};
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [{ plugins }, ...JSON.parse(built)],
  });
  const [{ messages }] = await eslint.lintText(SOURCE, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test("ESLint accepts the config, with React's rules only where they are asked for", async () => {
  expect(await brokenRules(true, "a.jsx")).toEqual(["no-var", "react-hooks/rules-of-hooks"]);
  expect(await brokenRules(false, "a.js")).toEqual(["no-var"]);
});
