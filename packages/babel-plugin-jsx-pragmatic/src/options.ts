/** One import to add. */
export interface ImportOptions {
  /** The module to import from. */
  module: string;
  /** The local name: the pragma, or its first part if it has dots. */
  import: string;
  /** The export to import, or `"*"` for the whole module. Defaults to `"default"`. */
  export?: string;
}

export type Options = ImportOptions | (Partial<ImportOptions> & { imports: ImportOptions[] });
