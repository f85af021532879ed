/**
 * One form in which to compare what different languages read. Strings, booleans, null and arrays
 * are themselves. The rest are `{ number: digits }`, `{ entries: [[key, value]] }` in the order of
 * their keys' JSON, and `{ other: text }` for a date or a symbol.
 */
function typed(value) {
  if (typeof value === "number" || typeof value === "bigint") return number(String(value));
  if (Array.isArray(value)) return value.map(typed);
  if (value === null || typeof value !== "object") return value;
  const pairs = value instanceof Map ? [...value] : Object.entries(value);
  return entries(pairs.map((pair) => pair.map(typed)));
}

/** Puts what another language printed in that form. */
function normalised(value) {
  if (Array.isArray(value)) return value.map(normalised);
  if (value?.number) return number(value.number);
  return value?.entries ? entries(value.entries.map(normalised)) : value;
}

/** Reads Go's JSON, where an integer may have more digits than a double holds. */
function typedJson(text) {
  const marked = text.replace(/"(?:[^"\\]|\\.)*"|[-\d][\d.e+-]*/g, (token) =>
    token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`,
  );
  return JSON.parse(marked, (_key, value) => {
    if (typeof value === "string")
      return value[0] === "n" ? number(value.slice(1)) : value.slice(1);
    if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
    return entries(Object.entries(value).map(([key, item]) => [key.slice(1), item]));
  });
}

function number(text) {
  return { number: /^-?[1-9]\d*$/.test(text) ? text : String(Number(text)) };
}

function entries(pairs) {
  const rank = ([key]) => JSON.stringify(key);
  return { entries: pairs.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1)) };
}

module.exports = { normalised, typed, typedJson };
