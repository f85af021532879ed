import * as jsonRuntime from "@tagwise/json-jsx";
import { TagwiseError } from "@tagwise/problems";
import { stringify } from "../stringify.ts";

/** `installed` loads the project's copy, if it has one. */
type Provide = (installed: () => unknown) => object;

/** The command's own copies, so that a config builds in a folder where nothing is installed. */
export const PROVIDED: Map<string, Provide> = new Map<string, Provide>([
  ["tagwise", (installed) => ({ TagwiseError, ...(installed() as object), stringify })],
  ["tagwise/json", () => jsonRuntime],
  ["tagwise/json/jsx-runtime", () => require("@tagwise/json-jsx/jsx-runtime")],
  ["tagwise/json/jsx-dev-runtime", () => require("@tagwise/json-jsx/jsx-dev-runtime")],
]);

/** Whether Node failed to load a package for want of one of them. */
export function lacksProvided(error: unknown): boolean {
  const { code, message } = Object(error);
  return (
    /MODULE_NOT_FOUND$/.test(code) && /^Cannot find \w+ '(tagwise)(\/json[^']*)?'/.test(message)
  );
}
