/** What tracing costs: `explain` of a whole config against its build, each in a warm process. */
import { join } from "node:path";
import { jsx, timeProcess } from "./command.mjs";

const ENTRY = JSON.stringify(join(import.meta.dirname, "../../packages/cli/dist/index.cjs"));

/** Calls a function of the package on the config, and prints the value that it gives. */
const side = (call) => (size) =>
  timeProcess("fleet.jsx", jsx(size), [
    process.execPath,
    "-e",
    `require(${ENTRY}).${call}.then(({ value }) => console.log(JSON.stringify(value)))`,
  ]);

export default [
  {
    name: "tagwise explain: a traced run of 20,000 dashboard panels",
    size: 20_000,
    target: 3,
    sides: {
      tagwise: side('explain(process.argv[1], ".")'),
      "the build": side("build(process.argv[1])"),
    },
  },
];
