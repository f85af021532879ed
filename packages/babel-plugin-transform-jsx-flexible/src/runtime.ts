/** A value that calls refer to: an export of `module`, or else an expression in the file's scope. */
export interface Reference {
  name: string;
  module?: string;
}

/** Everything that decides how an element is compiled. */
export interface Runtime {
  /** The module that exports `jsx`, if the runtime is automatic. */
  jsxModule?: string;
  fragment: Reference;
  /** What a classic element calls; in the automatic runtime, one with a `key` after a spread. */
  createElement: Reference;
  spread: "syntax" | "assign" | "helper";
  pure: boolean;
  throwIfNamespace: boolean;
  development: boolean;
  /**
   * Whether props are just the attributes as written: `__proto__` is an ordinary key, and what other
   * plugins add for React's warnings is left out. False only where output must equal Babel's.
   */
  exactProps: boolean;
}

export interface Tag {
  runtime: Runtime;
  unwrap: boolean;
}
