import { fitsDouble } from "@tagwise/formats";
import type { ScalarNode } from "@tagwise/formats/tree";

/** What an editor would hide, reorder or change: controls, format marks and spaces but the plain one. */
const UNSEEN = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\uFFFE\uFFFF]/gu;
const ENTITY = /&#?\w+;/;
const SHORT = 60;

/** The function of `tagwise/json` that a value needs, if JavaScript has no literal for it. */
export function helperFor({ value, digits, isDateTime }: ScalarNode): string | undefined {
  if (isDateTime) return "dateTime";
  if (!digits) return undefined;
  // A last zero may be meant, as in the version 3.10.
  const needsDigits = Number.isInteger(value) || /\.\d*0$/.test(digits) || !fitsDouble(digits);
  return needsDigits ? "decimal" : undefined;
}

export function scalarExpression(node: ScalarNode): string {
  const { value, digits, radixLiteral } = node;
  const helper = helperFor(node);
  if (helper) return `${helper}("${digits ?? value}")`;
  if (typeof value === "string") return stringExpression(value);
  if (typeof value === "bigint") return `${radixLiteral ?? value}n`;
  return digits ?? radixLiteral ?? (Object.is(value, -0) ? "-0" : String(value));
}

export function propertyName(key: string): string {
  // Only in brackets is it a key, and not the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

/** What follows an attribute's `=`. JSX's own quotes know no escapes, and decode entities. */
export function attributeString(text: string): string {
  const quote = ['"', "'"].find((mark) => !text.includes(mark));
  const isLiteral = quote && text.search(UNSEEN) === -1 && !ENTITY.test(text);
  return isLiteral ? quote + text + quote : `{${stringExpression(text)}}`;
}

/** A string as the only child of a tag. JSX trims text, and Prettier wraps it. */
export function childString(text: string): string {
  const isLiteral =
    !/[{}<>]|^ | $| {2}|^\/[/*]/.test(text) &&
    (text.length <= SHORT || !text.includes(" ")) &&
    text.search(UNSEEN) === -1 &&
    !ENTITY.test(text);
  return isLiteral ? text : `{${stringExpression(text)}}`;
}

/** A script or a paragraph keeps a line for each of its lines, at the code's own indentation. */
function stringExpression(text: string): string {
  const lines = text.split("\n");
  if (text.length <= SHORT || lines.filter(Boolean).length < 2) return stringLiteral(text);
  return `[${lines.map(stringLiteral).join(", ")}].join("\\n")`;
}

function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(UNSEEN, (character) => {
    const hex = character.codePointAt(0)!.toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
  });
}
