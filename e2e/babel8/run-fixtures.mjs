/** Runs the fixtures of the plugins and the preset, and the comparison with Babel's transform, on Babel 8. */
import assert from "node:assert/strict";
import { test } from "node:test";
import * as babel from "@babel/core";
import { babelAdapter } from "../../fixtures/babel-adapter.js";
import { findFixtures, readExpected, runFixture } from "../../fixtures/run-fixture.js";
import { compareOnGeneratedJsx } from "../../packages/babel-plugin-transform-jsx-flexible/test/compare-with-babel.js";
import "../../test/seed-properties.js";

const cwd = import.meta.dirname;
const fixtures = findFixtures().filter(({ name }) => name.startsWith("babel-"));
assert.match(babel.version, /^8\./);
assert.notEqual(fixtures.length, 0);

for (const { name, folder } of fixtures) {
  test(name, async () => {
    assert.deepEqual(await runFixture(folder, babelAdapter(babel, cwd)), readExpected(folder));
  });
}

test("jsx-flexible gives the code, source map and refusals of Babel 8's transform", () => {
  compareOnGeneratedJsx(babel, { cwd }, 2);
});
