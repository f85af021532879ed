const { readFileSync } = require("node:fs");
const { parse } = require("yaml");
const { project } = require("../../test/project");

const read = (name) => readFileSync(`${__dirname}/.github/workflows/${name}`, "utf8");

test("the workflows are what the config gives", () => {
  expect(project().out(["build", `${__dirname}/workflows.jsx`, "--check", "--strict"])).toBe("");
});

test("both start with the same steps, and keep their comments", () => {
  const [ci, release] = ["ci.yaml", "release.yaml"].map(read);
  const firstSteps = ({ steps }) => steps.slice(0, 3).map(({ uses, run }) => uses ?? run);
  expect(firstSteps(parse(ci).jobs.test)).toEqual(firstSteps(parse(release).jobs.publish));
  for (const text of [ci, release]) expect(text).toMatch(/^# Generated[^]*checkout@\w{40} # v4\n/);
});
