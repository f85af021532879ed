/** A Babel plugin or preset. Its type names nothing of Babel's, whose types users may lack. */
export interface BabelEntry<Options> {
  (api: object, options: Options): object;
  /** The same function, for code that expects a compiled ES module. */
  default: BabelEntry<Options>;
}
