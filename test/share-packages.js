/**
 * Jest loads every package anew for each test file, and Babel takes longer to load than most files
 * take to run. Node itself loads these, once in each worker.
 */
const { runInThisContext } = require("node:vm");

// Those that make or compare users' values stay inside, where `Object` is the tests' own.
const SHARED = [
  "@babel/core",
  "@babel/helper-module-imports",
  "@babel/parser",
  "@babel/plugin-proposal-decorators",
  "@babel/plugin-transform-explicit-resource-management",
  "@babel/plugin-transform-modules-commonjs",
  "@babel/plugin-transform-typescript",
  "@babel/types",
  "jsdom",
  "playwright-core",
  "prettier/plugins/babel",
  "prettier/plugins/estree",
  "prettier/standalone",
  "typescript",
];

const nodeRequire = runInThisContext("process")
  .getBuiltinModule("module")
  .createRequire(__filename);
for (const name of SHARED) jest.doMock(name, () => nodeRequire(name));
