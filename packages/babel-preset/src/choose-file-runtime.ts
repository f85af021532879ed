import type { PragmaSettings, RuntimeOptions } from "@tagwise/babel-helpers";
import { OWN_RUNTIMES } from "./named-runtimes.ts";

/** The runtime that a file's comments ask for. The plugin then applies `@jsx` and `@jsxFrag` to it. */
export function chooseFileRuntime(
  fallback: RuntimeOptions,
  comments: PragmaSettings,
): RuntimeOptions {
  const { runtime, pragma, pragmaFrag } = comments;
  const own = OWN_RUNTIMES.get(comments.importSource);
  if (own) return own;
  if (comments.importSource && runtime !== "classic")
    return { importSource: comments.importSource };

  const importSource = comments.importSource ?? fallback.importSource;
  if (importSource) {
    const classic = runtime ? runtime === "classic" : pragma || pragmaFrag;
    return classic ? { module: importSource } : fallback;
  }
  if (runtime !== "automatic" || OWN_RUNTIMES.has(fallback.module)) return fallback;
  return { importSource: fallback.module ?? "react" };
}
