import { JsxError, quote } from "./jsx-error.ts";
import { unbox } from "./values.ts";
import { Tagged } from "./verbatim.ts";

const NAME = String.raw`(?:[\w#;/?:@&=+$.~*'()-]|%[\da-f]{2})`;
const TAG = new RegExp(String.raw`^!(?:!?${NAME}+|<(?:${NAME}|[!,[\]])+>)$`, "i");

/**
 * A value with a YAML tag, on a scalar, a list or a mapping. JSON and TOML cannot hold one.
 *
 * @example tagged("!Ref", "Bucket") // !Ref Bucket
 */
export function tagged(tag: string, value: unknown): Tagged {
  if (typeof tag !== "string" || !TAG.test(tag)) {
    throw new JsxError(
      `tagged() takes a YAML tag such as "!Ref" or "!!binary" first, not ${quote(tag)}.`,
    );
  }
  if (value === undefined)
    throw new JsxError(`tagged("${tag}", …) has no value. Give it one; for empty text, "".`);
  return new Tagged(tag, unbox(value));
}
