import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Inputs } from "../inputs.ts";
import { onDemand } from "./on-demand.ts";
import { realFile } from "./file-kind.ts";

const EXTENSIONS = [".jsx", ".tsx", ".js", ".ts", ".mjs", ".mts", ".cjs", ".cts", ".json"];

/** The real path of the file that `specifier` names, or the name of one of Node's modules. */
export function resolveImport(specifier: string, importer: string, inputs: Inputs): string {
  if (isBuiltin(specifier)) return specifier;
  const path = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const isPath = /^\.\.?([\\/]|$)/.test(path) || isAbsolute(path);
  const file = isPath ? findFile(path, importer, inputs) : findInPackage(specifier, importer);
  if (file) return realFile(file);
  const remedy = isPath ? "Check the path." : "Install the package, or start a file's path with ./";
  throw Object.assign(new Error(`Cannot find "${specifier}". ${remedy}`), {
    code: "MODULE_NOT_FOUND",
  });
}

function findFile(path: string, importer: string, inputs: Inputs): string | undefined {
  const base = resolve(dirname(importer), path);
  // TypeScript has its users write the name of the compiled file.
  const typescript = [base.replace(/\.([cm]?)jsx?$/, ".$1ts"), base.replace(/\.jsx?$/, ".tsx")];
  const files = [base, ...typescript, ...EXTENSIONS.map((extension) => base + extension)];
  const indexes = EXTENSIONS.map((extension) => join(base, `index${extension}`));
  const namesFolder = /(^|[\\/])\.{0,2}$/.test(path);
  return [...(namesFolder ? [] : files), ...indexes].find((file) => inputs.add(file));
}

function findInPackage(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    // A package may offer an entry to `import` alone.
    return fileURLToPath(
      onDemand.importMetaResolve().resolve(specifier, pathToFileURL(importer).href),
    );
  }
}
