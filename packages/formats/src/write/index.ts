export {
  type Collection,
  type Data,
  type Fault,
  Mapping,
  type Scalar,
  Tagged,
  Verbatim,
  isTable,
  nameOf,
} from "../data.ts";
export { type Layout, checkLayout } from "./layout.ts";
export type { Lines, Note, Notes } from "./notes.ts";
export { type Writable, type WriteOptions, lostComments, serialise } from "./serialise.ts";
export { FLOW_PUNCTUATION, canBeUnquoted, isFalseNumber, yamlQuoting } from "./yaml-text.ts";
export { isDisputed, readUnquoted, schemaView, withoutVerbatim } from "./plain-view.ts";
