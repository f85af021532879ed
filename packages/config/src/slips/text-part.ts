/** Sees a value that is about to become part of a text, and returns it. */
export function checkTextPart(
  value: unknown,
  _file: string,
  _line: number,
  _column: number,
): unknown {
  return value;
}
