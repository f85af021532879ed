/** Makes a text parse that is half typed at the cursor, by trying the ways in which it could end. */
import type * as t from "@babel/types";
import { type Edit, applyEdits, closingNameOf, nodesAt } from "./nodes.ts";
import { parse } from "./parse.ts";

/** Put at the cursor, so that there is a name or a text there even before a letter is typed. */
const FILLER = "_";
/** Each try parses the whole file, and the server can do nothing else meanwhile. */
const MAX_MS = 2000;
const CLOSER: Record<string, string> = { "{": "}", "[": "]", "(": ")", '"': '"', "'": "'" };

/** What to add after the word at the cursor, and at the end of its line. Likeliest first. */
const ENDINGS = [
  ["", ""],
  ["", " />"],
  [" />", ""],
  ["", "</_>"],
  [" />", "</_>"],
  [">", ""],
  [" />", "</_></_>"],
];

export interface Mended {
  text: string;
  program: t.Program;
  /** The nodes at the cursor, innermost first. */
  nodes: t.Node[];
  /** Give the closing tags around the cursor the names of their opening tags. */
  renames: Edit[];
  /** The offset in the given text that one in `text` stands for. */
  toOriginal(offset: number): number;
  /** Whether the character at an offset of `text` was typed, and not added here. */
  isTyped(offset: number): boolean;
}

export function mend(text: string, cursor: number, file: string): Mended | undefined {
  const before = text.slice(0, cursor).slice(text.lastIndexOf("\n", cursor - 1) + 1);
  const after = text.slice(cursor).split("\n", 1)[0];
  const wordEnd = cursor + after.match(/^[\w$-]*/)![0].length;
  // An attribute whose value has not begun.
  const fillers = /[\w$]=$/.test(before) ? [`"${FILLER}"`, FILLER] : [FILLER];
  const deadline = performance.now() + MAX_MS;
  for (const filler of fillers) {
    for (const closers of closersFor(before, after)) {
      for (const [atWord, atLine] of ENDINGS) {
        if (performance.now() > deadline) return undefined;
        const mended = attempt(text, file, cursor + filler.indexOf(FILLER), [
          [cursor, filler],
          [wordEnd, closers + atWord],
          [cursor + after.length, atLine],
        ]);
        if (mended) return mended;
      }
    }
  }
  return undefined;
}

/** The ways to close none, some or all of the brackets and quotes that the line has opened. */
function closersFor(before: string, after: string): string[] {
  const open: string[] = [];
  for (const character of before) {
    const inString = open[0] === '"' || open[0] === "'";
    if (character === open[0]) open.shift();
    else if (!inString && character in CLOSER) open.unshift(CLOSER[character]);
  }
  const ways = open.slice(0, 4).map((_, index) => open.slice(0, index + 1).join(""));
  // Left open, a string would run on to the next quote in the file.
  const isOpenString = /["']/.test(open[0] ?? "") && after.split(open[0]).length % 2 === 1;
  return isOpenString ? [...ways, ""] : ["", ...ways];
}

function attempt(
  original: string,
  file: string,
  fillerAt: number,
  insertions: [number, string][],
): Mended | undefined {
  let text = original;
  let added = 0;
  const spans = insertions.map(([offset, inserted]) => {
    const start = offset + added;
    text = applyEdits(text, [{ start, end: start, text: inserted }]);
    added += inserted.length;
    return { start, end: start + inserted.length };
  });
  const tree = parse(text, file);
  if (!tree) return undefined;

  const nodes = nodesAt(tree.program, fillerAt);
  const renames = nodes.flatMap((node): Edit[] => {
    const closing = node.type === "JSXElement" && closingNameOf(node);
    if (!closing) return [];
    const { start, end } = node.openingElement.name;
    const name = text.slice(start!, end!);
    return text.slice(closing.start, closing.end).trim() === name
      ? []
      : [{ ...closing, text: name }];
  });
  if ((tree.errors?.length ?? 0) > renames.length) return undefined;
  return {
    text,
    program: tree.program,
    nodes,
    renames,
    toOriginal: (offset) =>
      spans.reduce((at, { start, end }) => at - Math.max(0, Math.min(offset, end) - start), offset),
    isTyped: (offset) => !spans.some(({ start, end }) => start <= offset && offset < end),
  };
}
