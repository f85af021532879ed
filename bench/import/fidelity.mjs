/**
 * How much of a real file survives `import` and then `build`.
 * Usage: node bench/import/fidelity.mjs <folder> [--each]
 *
 * For each subfolder, and for all: the files that come back byte for byte, the median share of
 * lines changed, and the comments lost. A run of changed lines counts as the longer of its two
 * sides. It exits with 1 if a file fails, a build warns, or a comment is lost.
 */
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { diffLines } from "diff";
import { visit } from "jsonc-parser";
import { CST, Lexer } from "yaml";
import { build, importConfig } from "../../packages/cli/dist/index.cjs";
import { median } from "../median.mjs";

const TOML_TOKEN = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#.*/g;

/** The lines of a file's comments, found without Tagwise's own readers. */
function commentsIn(text, name) {
  const found = [];
  if (name.endsWith(".toml")) {
    found.push(...(text.match(TOML_TOKEN) ?? []).filter((token) => token[0] === "#"));
  } else if (/\.ya?ml$/.test(name)) {
    const lexemes = [...new Lexer().lex(text)];
    found.push(...lexemes.filter((each, at) => each[0] === "#" && lexemes[at - 1] !== CST.SCALAR));
  } else {
    const onComment = (start, length) => found.push(...text.substr(start, length).split("\n"));
    visit(text, { onComment });
    return found.map((line) => line.replace(/^[\s/*]+|[\s/*]+$/g, "")).filter(Boolean);
  }
  return found.map((line) => line.trimEnd());
}

function changedShare(before, after) {
  let changed = 0;
  let removed = 0;
  for (const part of diffLines(before, after)) {
    if (part.removed) changed += part.count;
    if (part.added) changed += Math.max(0, part.count - removed);
    removed = part.removed ? part.count : 0;
  }
  return Math.min(1, changed / before.trimEnd().split("\n").length);
}

async function measure(file) {
  const before = readFileSync(file, "utf8");
  const { code } = await importConfig(file);
  const { text, warnings } = await build(`${file}.jsx`, { text: code });
  if (warnings.length > 0) throw new Error(`The build warns: ${warnings[0].message}`);
  const comments = commentsIn(before, file);
  const kept = commentsIn(text, file);
  const lost = comments.filter(
    (line) => !kept.includes(line) || !kept.splice(kept.indexOf(line), 1),
  );
  return { share: changedShare(before, text), comments: comments.length, lost: lost.length };
}

const [folder, flag] = process.argv.slice(2);
const percent = (share) => `${(share * 100).toFixed(1)}%`;
const groups = new Map();
for (const name of readdirSync(folder, { recursive: true }).sort()) {
  if (!/\.(json[c5]?|ya?ml|toml)$/.test(name)) continue;
  try {
    const result = await measure(join(folder, name));
    groups.set(dirname(name), [...(groups.get(dirname(name)) ?? []), result]);
    if (result.lost > 0) process.exitCode = 1;
    if (flag === "--each") console.log(percent(result.share), `${result.lost} lost`, name);
  } catch (error) {
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  }
}

const rows = [...groups, ["all", [...groups.values()].flat()]].map(([name, results]) => {
  const shares = results.map(({ share }) => share);
  const sum = (key) => results.reduce((total, result) => total + result[key], 0);
  const row = {
    files: results.length,
    identical: shares.filter((share) => share === 0).length,
    "median changed": percent(median(shares)),
    "most changed": percent(Math.max(...shares)),
    "comment lines": sum("comments"),
    lost: sum("lost"),
  };
  return [name, row];
});
console.table(Object.fromEntries(rows));
