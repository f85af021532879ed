export { type Data, type Fault, Verbatim, isTable, withoutVerbatim } from "../data.ts";
export { type Writable, serialise } from "./serialise.ts";
