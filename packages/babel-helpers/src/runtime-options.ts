/** How JSX is compiled for one runtime. */
export interface RuntimeOptions {
  /** The function that an element calls, such as `h` or `Lib.h`. */
  pragma?: string;
  /** The type that `<>…</>` is given. */
  pragmaFrag?: string;
  /** The module that exports `pragma` and `pragmaFrag`, which are then imported where used. */
  module?: string;
  /** The package whose `/jsx-runtime` the automatic runtime imports. */
  importSource?: string;
  /** Whether calls are annotated as pure. By default only React's are. */
  pure?: boolean;
  /** Whether names such as `xlink:href` are refused. Defaults to true. */
  throwIfNamespace?: boolean;
  /** Merges spread attributes with `Object.assign`. */
  useBuiltIns?: boolean;
  /** Merges spread attributes with object spread. */
  useSpread?: boolean;
  /** Passes each element's place in the source to the runtime. */
  development?: boolean;
}

/** How a tag, and all JSX inside it, is compiled. */
export interface TagOptions extends RuntimeOptions {
  /** Makes the tag a marker that gives its only child, or a fragment of several. */
  unwrap?: boolean;
  /** Hides the attributes inside the tag from other plugins, such as Emotion's. For data. */
  sealed?: boolean;
}
