import { excerpt } from "@tagwise/problems";
import type * as Jsonc from "jsonc-parser";
import type { Comment, DataNode, DataTree, Member } from "./data-tree.ts";
import { floatNode, integerNode } from "./number-node.ts";
import { objectNode } from "./object-node.ts";
import type { SourceText } from "./source-text.ts";

const MESSAGES: Record<string, string> = {
  InvalidNumberFormat: "This is not a JSON number. Write it like -1.5e3, or put it in quotes.",
  UnexpectedEndOfNumber: "This number is cut short. Add a digit after its point or its exponent.",
  PropertyNameExpected: "A key is missing here. Write one in double quotes, or remove the comma.",
  ValueExpected: "A value is missing here. Add one, or remove the stray punctuation.",
  ColonExpected: "A colon is missing here. Add one after the key.",
  CommaExpected: "A comma is missing here. Add one after the value before.",
  CloseBraceExpected: 'An object is still open here. Close it with "}".',
  CloseBracketExpected: 'An array is still open here. Close it with "]".',
  EndOfFileExpected: "A JSON file holds one value, which has ended. Remove this, or use an array.",
  UnexpectedEndOfComment: 'This comment never ends. Close it with "*/".',
  UnexpectedEndOfString:
    "This string does not end on its line. Close it, or write \\n for a break.",
  InvalidUnicode: "This string has a \\u without four hex digits. For a backslash, write \\\\.",
  InvalidEscapeCharacter: "This string has an unknown escape. For a backslash, write \\\\.",
  InvalidCharacter: "This string holds a tab or another control character. Escape it, as in \\t.",
};

/** An object or array whose closing bracket is yet to come. */
interface Open {
  start: number;
  members: Member[];
  key?: { text: string; start: number };
}

/** Parses JSON that may have comments and trailing commas. */
export function parseJson(source: SourceText): DataTree {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- plain JSON never loads it
  const { visit, printParseErrorCode } = require("jsonc-parser") as typeof Jsonc;
  const { text } = source;
  const comments: Comment[] = [];
  const stack: Open[] = [{ start: 0, members: [] }];
  let count = 0;

  function add(value: DataNode, start: number, end: number): void {
    source.checkCount(++count, start);
    const { members, key } = stack.at(-1)!;
    members.push({ key: key?.text, value, start: key?.start ?? start, end });
  }

  function open(start: number): void {
    source.checkDepth(stack.length, start);
    stack.push({ start, members: [] });
  }

  function close(offset: number, make: (members: Member[]) => DataNode): void {
    const { start, members } = stack.pop()!;
    add(make(members), start, offset + 1);
  }

  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: open,
    onArrayBegin: open,
    onObjectEnd: (offset) => close(offset, (members) => objectNode(members, source)),
    onArrayEnd: (offset) => close(offset, (members) => ({ kind: "array", members })),
    onObjectProperty(key, start) {
      stack.at(-1)!.key = { text: key, start };
    },
    onLiteralValue(value, start, length) {
      const end = start + length;
      const isNumber = typeof value === "number";
      add(isNumber ? numberNode(text.slice(start, end)) : { kind: "scalar", value }, start, end);
    },
    onComment(start, length) {
      const end = start + length;
      const inner = text.slice(start + 2, text[start + 1] === "*" ? end - 2 : end);
      comments.push({ text: text[start + 1] === "*" ? withoutStars(inner) : inner, start, end });
    },
    onError(code, start, length) {
      const message =
        MESSAGES[printParseErrorCode(code)] ??
        `${excerpt(text.slice(start, start + length))} is not JSON. ` +
          `Put keys and strings in double quotes, and start comments with //.`;
      throw source.errorAt(start, message);
    },
  };
  visit(text, visitor, { allowTrailingComma: true, allowEmptyContent: true });

  const [root] = stack[0].members;
  if (!root) throw source.errorAt(0, "The file holds no JSON value. For an empty one, write {}.");
  return { root, comments };
}

function numberNode(text: string): DataNode {
  if (text === "-0") return { kind: "scalar", value: -0 };
  return /[.e]/i.test(text) ? floatNode(text) : integerNode(text);
}

function withoutStars(block: string): string {
  const lines = block.split("\n").map((line) => line.trim().replace(/^\*(\s|$)/, ""));
  return ` ${lines.join("\n ").trim()}`;
}
