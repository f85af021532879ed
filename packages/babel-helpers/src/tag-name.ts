import type { OptionChecker } from "./option-checker.ts";

const PART = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$-]*`;
const TAG_NAME = new RegExp(`^${PART}(?::${PART}|(?:\\.${PART})*)$`, "u");

export function isTagName(text: string): boolean {
  return TAG_NAME.test(text);
}

/** Refuses a key of `tags` that no tag could match. */
export function checkTagName(check: OptionChecker, name: string): void {
  if (isTagName(name)) return;
  check.fail(`tags.${name}`, "is not a tag name. Write it as in JSX: Chart, UI.Chart or ui:chart.");
}
