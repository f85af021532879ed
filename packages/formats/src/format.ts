import { extname } from "node:path";

export type Format = "json" | "yaml" | "toml";

export const FORMATS: readonly Format[] = ["json", "yaml", "toml"];

/** JSON5 is only read: JSON is what a reader of it can be given. */
export type InputFormat = Format | "json5";

export const INPUT_FORMATS: readonly InputFormat[] = [...FORMATS, "json5"];

const BY_EXTENSION: Record<string, Format | undefined> = {
  ".json": "json",
  ".jsonc": "json",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
};

export function formatOfFile(file: string): Format | undefined {
  return BY_EXTENSION[extname(file).toLowerCase()];
}

export function inputFormatOfFile(file: string): InputFormat | undefined {
  return extname(file).toLowerCase() === ".json5" ? "json5" : formatOfFile(file);
}

/** `ci.yaml.jsx` gives `ci.yaml`; `app.jsx` gives `app.json`, or the extension of `format`. */
export function outputNameOf(config: string, format: Format = "json"): string {
  const stem = config.slice(0, config.length - extname(config).length);
  return formatOfFile(stem) ? stem : `${stem}.${format}`;
}
