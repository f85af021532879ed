/** CSS strings and URLs are matched too, but only so that a `$` inside them is passed over. */
const TOKEN_OR_TEXT =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)]*\)|(?<![\w$])\$([\p{L}_][\p{L}\w-]*(?:\.[\p{L}\w-]+)*)/giu;

export function hasToken(value: unknown): value is string {
  return typeof value === "string" && value.includes("$") && findTokens(value).length > 0;
}

/** A value that is one token keeps the type that it has in the theme, so a number stays a number. */
export function resolveTokens(
  text: string,
  theme: unknown,
  where: string,
  via: string[] = [],
): unknown {
  function resolve(path: string): unknown {
    const refuse = (reason: string): never => {
      throw new Error(`The theme token "$${path}", used for ${where}, ${reason}`);
    };
    if (via.includes(path)) refuse("is defined in terms of itself. Give it a value.");
    const value = lookUp(path, theme, refuse);
    return typeof value === "string" ? resolveTokens(value, theme, where, [...via, path]) : value;
  }
  const [first] = findTokens(text);
  if (first !== undefined && text === `$${first}`) return resolve(first);
  return text.replace(TOKEN_OR_TEXT, (match, path?: string) =>
    path ? String(resolve(path)) : match,
  );
}

function findTokens(text: string): string[] {
  return [...text.matchAll(TOKEN_OR_TEXT)].flatMap(([, path]) => path ?? []);
}

function lookUp(path: string, theme: unknown, refuse: (reason: string) => never): string | number {
  if (!isGroup(theme)) {
    return refuse(
      `is unknown: the theme is ${String(theme)}. Render the element inside the theme's provider.`,
    );
  }
  let [group, rest, prefix] = [theme, path, ""];
  for (;;) {
    // The whole rest is tried first, since a key such as "0.5" has a dot of its own.
    const value = group[rest];
    if (typeof value === "string" || typeof value === "number") return value;
    if (isGroup(value)) refuse(`is a group. Name one of: ${listTokens(value, `${path}.`)}.`);
    const dot = rest.indexOf(".");
    const inner = dot > 0 && group[rest.slice(0, dot)];
    if (!isGroup(inner)) return refuse(`is unknown. The theme has: ${listTokens(group, prefix)}.`);
    [group, rest, prefix] = [inner, rest.slice(dot + 1), prefix + rest.slice(0, dot + 1)];
  }
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function listTokens(group: object, prefix: string): string {
  return (
    Object.keys(group)
      .map((key) => `$${prefix}${key}`)
      .join(", ") || "nothing"
  );
}
