import type {
  Code,
  Construct,
  Effects,
  Extension,
  ParseContext,
  State,
  TokenizeContext,
} from "micromark-util-types";
import { isOpeningTag } from "./tag-kind.ts";
import { TagScanner } from "./tag-scanner.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    literalJsxTag: "literalJsxTag";
    literalJsxTagLine: "literalJsxTagLine";
  }
}

const LESS_THAN = 0x3c;

// micromark gives line endings the codes -5 to -3, and a tab -2 followed by some -1.
const isLineEnding = (code: Code): boolean => code !== null && code < -2;
const isSpace = (code: Code): boolean => code === -2 || code === -1 || code === 0x20;
const characterOf = (code: number): string =>
  isLineEnding(code) ? "\n" : code < 0 ? " " : String.fromCharCode(code);

interface FlowState {
  /** How many block elements are open. */
  depth: number;
  /** Lines before this offset are inside a tag that turned out to be part of a paragraph. */
  inlineUntil: number;
}

const flowStates = new WeakMap<ParseContext, FlowState>();

function flowStateOf(parser: ParseContext): FlowState {
  const state = flowStates.get(parser) ?? { depth: 0, inlineUntil: 0 };
  flowStates.set(parser, state);
  return state;
}

function consumeAs(effects: Effects, type: "lineEnding" | "whitespace", code: Code): void {
  effects.enter(type);
  effects.consume(code);
  effects.exit(type);
}

/** Succeeds where the next line still belongs to the same block quote or list item. */
const continuation: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consumeAs(effects, "lineEnding", code);
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};

/** One tag. If it never closes it takes all there is, so that the parser can say what is wrong. */
function tag(effects: Effects, ok: State, nok: State, flow?: TokenizeContext): State {
  const scanner = new TagScanner();
  let inLine = true;
  let onlyName = true;

  function endLine(): void {
    if (inLine) effects.exit("literalJsxTagLine");
    inLine = false;
  }

  const finish: State = (code) => {
    endLine();
    effects.exit("literalJsxTag");
    return ok(code);
  };
  const cutShort: State = (code) => (scanner.committed ? finish(code) : nok(code));

  const lineEnding: State = (code) => {
    consumeAs(effects, "lineEnding", code);
    return inside;
  };

  const inside: State = (code) => {
    if (code === null) return cutShort(code);
    const verdict = scanner.feed(characterOf(code));
    if (verdict === "prose") return nok(code);
    if (isLineEnding(code)) {
      // While a paragraph is open, micromark would take a later line's ">" for a block quote.
      if (flow?.interrupt && onlyName && !scanner.committed) return finish(code);
      endLine();
      return flow ? effects.check(continuation, lineEnding, cutShort)(code) : lineEnding(code);
    }
    onlyName &&= !isSpace(code);
    if (!inLine) effects.enter("literalJsxTagLine");
    inLine = true;
    effects.consume(code);
    return verdict === "done" ? finish : inside;
  };

  return (code) => {
    effects.enter("literalJsxTag");
    effects.enter("literalJsxTagLine");
    effects.consume(code);
    return inside;
  };
}

/** Lines that hold nothing but tags. */
const flowTags: Construct = {
  name: "literalJsxFlow",
  concrete: true,

  tokenize(effects, ok, nok) {
    const state = flowStateOf(this.parser);
    const afterTag: State = (code) => {
      if (code === null || isLineEnding(code)) return ok(code);
      if (code === LESS_THAN) return tag(effects, afterTag, inline, this)(code);
      if (!isSpace(code)) return inline(code);
      consumeAs(effects, "whitespace", code);
      return afterTag;
    };
    const inline: State = (code) => {
      state.inlineUntil = this.now().offset;
      return nok(code);
    };
    return this.now().offset < state.inlineUntil ? nok : tag(effects, afterTag, nok, this);
  },

  /** People indent what an element holds, so there indentation does not make code. */
  resolve(events, context) {
    const state = flowStateOf(context.parser);
    for (const [step, token] of events) {
      if (step !== "enter" || token.type !== "literalJsxTag") continue;
      const source = context.sliceSerialize(token);
      const disabled = (context.parser.constructs.disable.null ??= []);
      if (isOpeningTag(source)) {
        if (state.depth++ === 0) disabled.push("codeIndented");
      } else if (source.startsWith("</") && state.depth > 0 && --state.depth === 0) {
        disabled.splice(disabled.lastIndexOf("codeIndented"), 1);
      }
    }
    return events;
  },
};

const textTag: Construct = {
  name: "literalJsxText",
  tokenize: (effects, ok, nok) => tag(effects, ok, nok),
};

/** Tags take the place of Markdown's raw HTML, so none can get past the safe list. */
export const tagSyntax: Extension = {
  disable: { null: ["htmlFlow", "htmlText"] },
  flow: { [LESS_THAN]: flowTags },
  text: { [LESS_THAN]: textTag },
};
