// With these limits, any data file fits a heap of 1 GB, even while a fault in it is being placed.

/** The longest file of YAML, TOML or JSON5, whose parsers need many times the text's size. */
export const MAX_SLOW_CHARACTERS = 10_000_000;

/** The most objects and arrays in a data file. */
export const MAX_COLLECTIONS = 3_000_000;

/** The most tables and arrays in a TOML file, whose parser keeps a record of each. */
export const MAX_TOML_COLLECTIONS = 1_000_000;

/** The most keys in a data file, where objects that have the same keys count them once. */
export const MAX_NEW_KEYS = 2_000_000;

/** The longest number, since the time to convert an integer grows faster than its length. */
export const MAX_NUMBER_LENGTH = 100_000;
