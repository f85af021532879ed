import { isValidIdentifier } from "@babel/types";
import type { BabelApi } from "./babel-entry.ts";
import type { OptionChecker } from "./option-checker.ts";
import { parsePragma } from "./pragma-expression.ts";
import type { RuntimeOptions } from "./runtime-options.ts";

export const RUNTIME_OPTIONS: Record<keyof RuntimeOptions, "string" | "boolean"> = {
  pragma: "string",
  pragmaFrag: "string",
  module: "string",
  importSource: "string",
  pure: "boolean",
  throwIfNamespace: "boolean",
  useBuiltIns: "boolean",
  useSpread: "boolean",
  development: "boolean",
};

/**
 * Checks what the fields' types cannot show. `importSource` may stand beside a pragma only where
 * a `@jsxRuntime` comment can choose between them: in the plugin's top-level options.
 */
export function checkRuntimeOptions(
  api: BabelApi,
  check: OptionChecker,
  prefix: string,
  options: RuntimeOptions,
): void {
  for (const key of ["pragma", "pragmaFrag"] as const) {
    const pragma = options[key];
    if (pragma === undefined) continue;
    if (options.module) {
      if (pragma.split(".").every((part) => isValidIdentifier(part, false))) continue;
      check.fail(prefix + key, `must name an export of "${options.module}", not "${pragma}".`);
    }
    if (!parsePragma(api, pragma)) {
      check.fail(prefix + key, `must be a name such as "h" or "Lib.h", not "${pragma}".`);
    }
  }
  const classicKeys = prefix
    ? (["module", "pragma", "pragmaFrag"] as const)
    : (["module"] as const);
  const classicKey = classicKeys.find((key) => options[key]);
  if (options.importSource && classicKey) {
    check.fail(
      prefix + classicKey,
      `is for the classic runtime, and "importSource" for the automatic one. Remove one of them.`,
    );
  }
}
