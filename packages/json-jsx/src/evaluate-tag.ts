import { isBlank, isFiller, isSeveral } from "./children.ts";
import { copyProps } from "./copy-props.ts";
import { doubtArray, doubtChildrenKey, doubtLoneTrue, doubtText } from "./doubts.ts";
import { JsxError, quote, unusableChild } from "./jsx-error.ts";
import { mark, markOf } from "./marks.ts";
import { type Data, isBox, isData, named, setKey, unbox } from "./values.ts";
import { dateTime } from "./verbatim.ts";

const { hasOwnProperty } = Object.prototype;

/** The value of a lower-case tag: an object or, if it holds only text or a List, that. */
export function evaluateTag(
  tag: string,
  props: object | null | undefined,
  children: unknown[],
): object {
  const object = copyProps(props, false);
  if (children.length === 0) return mark(object, tag);

  const keyless: unknown[] = [];
  const hasObjectChild = addChildren(object, children, keyless, tag);
  if (children.length === 1 && children[0] === true) doubtLoneTrue(tag);
  if (keyless.length === 0) return mark(object, tag);

  if (hasObjectChild || Object.keys(object).length > 0) refuseContent(tag, keyless);
  else if (!isOnlyFiller(keyless, children)) {
    const content = joinContent(tag, keyless);
    if (!Array.isArray(content)) doubtText(tag, children);
    return named(content, tag);
  }
  return mark(object, tag);
}

/** Merges what has keys into `object` and puts the rest in `keyless`. Says whether it merged any. */
function addChildren(object: Data, children: unknown[], keyless: unknown[], tag: string): boolean {
  let merged = false;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child === null || child === undefined || typeof child === "boolean") continue;
    const name = typeof child === "object" ? markOf(child) : undefined;
    if (typeof name === "string" && name !== "") {
      setKey(object, name, unbox(child));
      merged = true;
    } else if (isSeveral(child)) {
      if (name === undefined) doubtArray(tag, child);
      merged = addChildren(object, child, keyless, tag) || merged;
    } else if (isData(child)) {
      if (child.children) doubtChildrenKey(child);
      for (const key in child)
        if (hasOwnProperty.call(child, key)) setKey(object, key, unbox(child[key]));
      merged = true;
    } else {
      keyless.push(toContent(child, tag));
    }
  }
  return merged;
}

function toContent(child: unknown, tag: string): unknown {
  if (/^(string|number|bigint)$/.test(typeof child) || isBox(child) || Array.isArray(child))
    return child;
  const json = (child as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json !== "string" && typeof json !== "number") throw unusableChild(tag, child);
  return child instanceof Date ? dateTime(json as string) : json;
}

function refuseContent(tag: string, keyless: unknown[]): void {
  const stray = keyless.find((child) => !isFiller(child));
  if (stray === undefined) return;
  if (Array.isArray(stray)) throw unnamedList(tag);
  throw new JsxError(
    `<${tag}> has the text ${quote(stray)} beside attributes or other tags, so the text has no key. ` +
      `Make it an attribute, or put it in a tag of its own.`,
  );
}

/** In `<a> {[]} </a>` and `<a>{0 && x}{0 && y}</a>` the author meant no text. */
function isOnlyFiller(keyless: unknown[], children: unknown[]): boolean {
  if (keyless.length > 1 && keyless.every((child) => typeof child === "number" && !child))
    return true;
  return children.length > 1 && keyless.every(isBlank) && keyless.join("") !== "";
}

function joinContent(tag: string, keyless: unknown[]): unknown {
  if (keyless.some(Array.isArray)) {
    const lists = keyless.filter((child) => !isFiller(child));
    if (lists.length > 1) throw unnamedList(tag);
    return lists[0];
  }
  if (keyless.length === 1) return keyless[0];
  if (keyless.every((child) => typeof child!.valueOf() !== "string")) {
    throw new JsxError(
      `<${tag}> has several numbers, which would run together as ${quote(keyless.join(""))}. ` +
        `For an array, write <List name="${tag}">.`,
    );
  }
  return keyless.join("");
}

function unnamedList(tag: string): JsxError {
  return new JsxError(
    `<${tag}> has a <List> beside other content, so the list has no key. Name it: <List name="…">.`,
  );
}
