/**
 * Measures one side of one case, in a process of its own so that the peak
 * memory is that side's. Usage: measure.mjs <suite> <case index> <side> <size>
 */
import { createHash } from "node:crypto";
import { median } from "./median.mjs";

const WARM_UP_MS = 400;
const WARM_UP_RUNS = 8;
const MEASURE_MS = 800;
const MIN_RUNS = 5;

function repeat(run, milliseconds, minRuns) {
  const times = [];
  const end = performance.now() + milliseconds;
  while (times.length < minRuns || performance.now() < end) {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return times;
}

function measureInProcess(run, toComparable = JSON.stringify) {
  repeat(run, WARM_UP_MS, WARM_UP_RUNS);
  const ms = median(repeat(run, MEASURE_MS, MIN_RUNS));
  const peakMb = process.resourceUsage().maxRSS / 1024;
  return { ms, peakMb, result: toComparable(run()) };
}

const [suite, index, side, size] = process.argv.slice(2);
const benchCase = (await import(`./suites/${suite}.mjs`)).default[index];
const prepared = await benchCase.sides[side](Number(size));
const { result, ...figures } =
  typeof prepared === "function" ? measureInProcess(prepared, benchCase.toComparable) : prepared;
console.log(
  JSON.stringify({ ...figures, digest: createHash("sha1").update(result).digest("hex") }),
);
