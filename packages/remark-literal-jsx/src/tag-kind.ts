const SELF_CLOSING = /(?<!\*)\/\s*>$/;
/** Markdown's writers leave the slash off these. */
const UNCLOSED_BY_HABIT = /^<(?:br|hr|img|wbr)[\s>]/;

/** Whether the tag calls for a closing tag. */
export function isOpeningTag(source: string): boolean {
  return /^<[^/!]/.test(source) && !SELF_CLOSING.test(source) && !UNCLOSED_BY_HABIT.test(source);
}

/** Whether the tag is a whole element only by habit, and the parser needs its slash. */
export function lacksSlash(source: string): boolean {
  return UNCLOSED_BY_HABIT.test(source) && source.endsWith(">") && !SELF_CLOSING.test(source);
}

/** As in JSX, a lower-case name with no dot is HTML's. */
export function isHtmlName(name: string): boolean {
  return /^[a-z][^.]*$/.test(name);
}

const INLINE_HTML =
  /^(?:a|abbr|b|bdi|bdo|br|cite|code|del|dfn|em|i|img|ins|kbd|mark|q|ruby|s|samp|small|span|strong|sub|sup|time|u|var|wbr)$/;

export function isInlineHtml(name: string): boolean {
  return INLINE_HTML.test(name);
}
