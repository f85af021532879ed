/** What a file's `@jsx`, `@jsxFrag`, `@jsxRuntime` and `@jsxImportSource` say. */
export interface PragmaSettings {
  pragma?: string;
  pragmaFrag?: string;
  runtime?: string;
  importSource?: string;
}
