/** Computes once for each name. A page uses few tag and prop names, and each of them very often. */
export const memoize = <Result, Extra = void>(
  compute: (name: string, extra: Extra) => Result,
): ((name: string, extra: Extra) => Result) => {
  const results = new Map<string, Result>();
  return (name, extra) => results.get(name) ?? results.set(name, compute(name, extra)).get(name)!;
};

export const matcher = (pattern: RegExp): ((name: string) => boolean) =>
  memoize((name) => pattern.test(name));
