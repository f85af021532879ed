import fc from "fast-check";

const SAFE_TAGS = `
  a abbr address article aside b bdi bdo blockquote caption cite code colgroup dd del details dfn
  div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup i ins kbd li main mark nav
  ol p picture pre q rp rt ruby s samp section small span strong sub summary sup table tbody td
  tfoot th thead time tr u ul var
`
  .trim()
  .split(/\s+/);
/** The tags that a browser has rules of its own for. */
const FUSSY_TAGS = "a colgroup dd details h2 li p p pre rt ruby summary table tbody td tr".split(
  " ",
);

const name = fc.oneof(fc.constantFrom(...SAFE_TAGS), fc.constantFrom(...FUSSY_TAGS));
const opening = (tag, linked) => (tag === "a" && linked ? '<a href="/to">' : `<${tag}>`);
const several = (item, separator) =>
  fc
    .tuple(fc.array(item, { maxLength: 3 }), separator)
    .map(([items, between]) => items.join(between));
const prefixed = (text, first, rest) => first + text.replaceAll("\n", `\n${rest}`);

const { blocks } = fc.letrec((tie) => ({
  line: several(tie("inline"), fc.constantFrom(" ", "")),
  inline: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("WORD", "WORD", "<br>", "<hr>", "<col>", "<source>", "WORD[^1]", "`WORD`"),
    {
      weight: 3,
      arbitrary: fc
        .tuple(name, fc.boolean(), tie("line"))
        .map(([tag, linked, line]) => `${opening(tag, linked)}${line}</${tag}>`),
    },
    tie("line").map((line) => ` *WORD${line}WORD* `),
    tie("line").map((line) => `[WORD${line}](/to)`),
  ),
  blocks: several(tie("block"), fc.constantFrom("\n", "\n\n")),
  block: fc.oneof(
    { maxDepth: 3 },
    tie("line"),
    {
      weight: 4,
      arbitrary: fc
        .tuple(name, fc.boolean(), fc.constantFrom("", "", "WORD"), tie("blocks"), fc.nat(4))
        .map(([tag, linked, lead, content, ending]) => {
          // Text may share the line of either tag.
          const tail = ending === 0 ? "\nWORD" : "";
          return `${opening(tag, linked)}${lead}\n${content}\n${tail}</${tag}>`;
        }),
    },
    tie("line").map((line) => `## WORD ${line}`),
    tie("blocks").map((content) => `${prefixed(content, "- ", "  ")}\n`),
    tie("blocks").map((content) => `${prefixed(content, "> ", "> ")}\n`),
    tie("line").map((line) => `\n| WORD |\n| - |\n| ${line} |\n`),
    fc.constantFrom("```\nWORD\n```", "\n***\n"),
  ),
}));

/** Markdown with safe HTML, nested with no regard for HTML's rules. Its words are w1, w2, … */
export const page = blocks.map((text) => {
  let count = 0;
  return `${text.replaceAll("WORD", () => `w${++count}.`)}\n\n[^1]: Note.`;
});
