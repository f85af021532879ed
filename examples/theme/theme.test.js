const { execSync } = require("node:child_process");
const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { projectWithTagwise } = require("../../test/project-with-tagwise");

const root = join(__dirname, "../..");
const folder = projectWithTagwise();
cpSync(__dirname, folder, { recursive: true });

function run(way) {
  const command = `"${root}/node_modules/.bin/babel" app.jsx -o app.mjs && node app.mjs 2>&1`;
  return execSync(command, { cwd: join(folder, way), encoding: "utf8" });
}

test("a comment switches the pragma on for one file", () => {
  expect(run("by-comment")).toBe(
    '<button style="color:navy;background:white">Light</button>' +
      '<button style="color:skyblue;background:black">Dark</button>\n',
  );
});

test("tagwise/jsx-pragmatic switches it on for a whole codebase", () => {
  expect(run("whole-codebase")).toBe(
    '<h2 style="margin:16px">News</h2><hr style="border:1px solid skyblue"/>\n',
  );
});
