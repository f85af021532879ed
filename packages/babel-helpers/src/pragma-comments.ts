import type { BabelFile, types as t } from "@babel/core";
import type { PragmaSettings } from "./pragma-settings.ts";

/** A file's settings, and its `@jsxTag` comments. */
export interface PragmaComments extends PragmaSettings {
  tags: { words: string[]; comment: t.Comment }[];
}

const LINE_START = String.raw`^[^\S\r\n]*(?:\*[^\S\r\n]*)?`;
const setting = (name: string): RegExp => new RegExp(`${LINE_START}@${name}\\s+(\\S+)\\s*$`, "m");

const SETTINGS = [
  ["pragma", setting("jsx")],
  ["pragmaFrag", setting("jsxFrag")],
  ["runtime", setting("jsxRuntime")],
  ["importSource", setting("jsxImportSource")],
] as const;
const TAG = new RegExp(`${LINE_START}@jsxTag(?!\\S)(.*)`, "gm");

/** As in Babel's JSX transform, a setting has a line to itself and the last comment wins. */
export function readPragmaComments(file: BabelFile): PragmaComments {
  const found: PragmaComments = { tags: [] };
  for (const comment of file.ast.comments ?? []) {
    if (!comment.value.includes("@jsx")) continue;
    for (const [key, pattern] of SETTINGS) {
      found[key] = pattern.exec(comment.value)?.[1] ?? found[key];
    }
    for (const [, rest] of comment.value.matchAll(TAG)) {
      found.tags.push({ words: rest.match(/\S+/g) ?? [], comment });
    }
  }
  return found;
}

const ANY = String.raw`@jsx(?:Frag|Runtime|ImportSource|Tag)?(?!\S)`;
const CROWDED = new RegExp(`${LINE_START}(${ANY}).*?\\s(${ANY})`, "gm");

/** The lines of comments that hold two pragmas, of which neither is read. */
export function findCrowdedPragmas(file: BabelFile): { names: string[]; comment: t.Comment }[] {
  return (file.ast.comments ?? [])
    .filter((comment) => comment.value.includes("@jsx"))
    .flatMap((comment) =>
      [...comment.value.matchAll(CROWDED)].map(([, ...names]) => ({ names, comment })),
    );
}
