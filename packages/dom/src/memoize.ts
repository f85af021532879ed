/** Computes once for each name. A page uses few tag and prop names, and each of them very often. */
export const memoize = <Result, Extra = void>(
  compute: (name: string, extra: Extra) => Result,
): ((name: string, extra: Extra) => Result) => {
  const results: Record<string, Result> = Object.create(null);
  return (name, extra) => {
    results[name] ??= compute(name, extra);
    return results[name];
  };
};
