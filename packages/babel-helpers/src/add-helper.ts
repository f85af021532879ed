import type { BabelFile, types as t } from "@babel/core";

/** A reference to one of Babel's helpers. `BabelFile`'s type lacks the method. */
export function addHelper(file: BabelFile, name: string): t.Expression {
  return (file as BabelFile & { addHelper(name: string): t.Expression }).addHelper(name);
}
