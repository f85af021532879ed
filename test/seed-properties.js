const fc = require("fast-check");

// Seeded, so that a failure repeats. Set SEED and RUNS to search further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20261220),
  numRuns: Number(process.env.RUNS ?? 150),
});
