/** Jest's transformer for files with no JSX: esbuild takes a fraction of Babel's time. */
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const { extname } = require("node:path");
const { transformSync, version } = require("esbuild");

const ownText = readFileSync(__filename, "utf8");
const MODULE_SYNTAX = /^(import|export) /m;

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash("sha1")
      .update([version, ownText, instrument, file, source].join("\0"))
      .digest("hex"),

  process(source, file) {
    const loader = extname(file).slice(1);
    if (loader === "js" && !MODULE_SYNTAX.test(source)) return { code: source };
    const { code, map } = transformSync(source, {
      loader,
      format: "cjs",
      target: "node20.19",
      sourcefile: file,
      sourcemap: true,
      // A module is strict, and esbuild says so in CommonJS only when asked.
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    });
    return { code, map };
  },
};
