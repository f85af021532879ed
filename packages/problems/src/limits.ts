/** The largest file that is read: a source, imported data, props or a schema. */
export const MAX_FILE_BYTES: number = 64 * 1024 * 1024;

/** The deepest nesting of objects and arrays, in input and in output. */
export const MAX_DEPTH = 500;

/** The most values in one document, counting a shared object or YAML alias at each use. */
export const MAX_VALUES = 20_000_000;
