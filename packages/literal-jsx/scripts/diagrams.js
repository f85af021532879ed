/** Draws each rule of the `ebnf` block in docs/literal-format.md as a railroad diagram. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const railroad = require("railroad-diagrams");

const docs = join(__dirname, "../../../docs");
const diagramsFolder = join(docs, "diagrams");

// The background keeps the lines visible on a dark page.
const STYLE = `<style>
svg { background: #fff }
path { fill: none; stroke: #333; stroke-width: 2 }
rect { fill: #eef3fb; stroke: #333; stroke-width: 2 }
rect[rx] { fill: #e6f6e6 }
text { font: bold 14px monospace; text-anchor: middle }
</style>`;

/** A rule is names and 'literals', with |, ( ), [ ] for what is optional and * for repeats. */
function draw(rule) {
  const tokens = rule.match(/'[^']+'|\w+|\S/g);

  function choice(closer) {
    const options = [[]];
    for (let token; (token = tokens.shift()) !== closer;) {
      const items = options.at(-1);
      if (token === undefined) throw new Error(`Expected "${closer}" in: ${rule}`);
      else if (token === "|") options.push([]);
      else if (token === "(") items.push(choice(")"));
      else if (token === "[") items.push(railroad.Optional(choice("]")));
      else if (token === "*") items.push(railroad.ZeroOrMore(items.pop()));
      else if (token.startsWith("'")) items.push(railroad.Terminal(token.slice(1, -1)));
      else if (/^\w/.test(token)) items.push(railroad.NonTerminal(token));
      else throw new Error(`Unexpected "${token}" in: ${rule}`);
    }
    const sequences = options.map((items) => railroad.Sequence(...items));
    return sequences.length > 1 ? railroad.Choice(0, ...sequences) : sequences[0];
  }

  return String(railroad.Diagram(choice())).replace(
    /<svg (.*)>/,
    `<svg xmlns="http://www.w3.org/2000/svg" $1>\n${STYLE}`,
  );
}

/** From file name to SVG. */
function diagrams() {
  const page = readFileSync(join(docs, "literal-format.md"), "utf8");
  const [, grammar] = page.match(/^`+ebnf\r?\n([^]*?)^```/m);
  const rules = [...grammar.matchAll(/^(\w+) *= (.*)/gm)];
  return Object.fromEntries(
    rules.map(([, name, rule]) => [`${name.toLowerCase()}.svg`, draw(rule)]),
  );
}

module.exports = { diagrams, diagramsFolder };
