import { extname } from "node:path";

export type Format = "json" | "yaml" | "toml";

export const FORMATS: readonly Format[] = ["json", "yaml", "toml"];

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

/** `ci.yaml.jsx` gives `ci.yaml`; `app.jsx` gives `app.json`, or the extension of `format`. */
export function outputNameOf(config: string, format: Format = "json"): string {
  const stem = config.slice(0, config.length - extname(config).length);
  return formatOfFile(stem) ? stem : `${stem}.${format}`;
}
