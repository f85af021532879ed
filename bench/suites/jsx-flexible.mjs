import babel from "@babel/core";

const component = (index) => `
export function Card${index}({ user, items, ...rest }) {
  return (
    <section className="card" id="card-${index}" {...rest}>
      <header>
        <h2 title={user.name}>Hello, <b>{user.name}</b>!</h2>
        {user.admin && <Badge kind="admin" />}
      </header>
      <Chart height={120}>
        <ul>
          {items.map((item) => (
            <li key={item.id}><a href={item.url}><Icon name="link" /> {item.label}</a></li>
          ))}
        </ul>
      </Chart>
      <footer><><small>Updated {user.date}</small><button onClick={() => save(user)}>Save</button></></footer>
    </section>
  );
}`;

function wholeRun(size, plugin, options) {
  const source = Array.from({ length: size }, (_, index) => component(index)).join("\n");
  const config = {
    configFile: false,
    babelrc: false,
    compact: false,
    plugins: [[plugin, options]],
  };
  return () => babel.transformSync(source, config).code;
}

/** The tag is given the file's own runtime, so that both sides must print the same program. */
function compileCase(name, options, chart) {
  return {
    name: `A whole Babel run on 100 components, with tags configured, ${name}`,
    size: 100,
    target: 0.8,
    sides: {
      async tagwise(size) {
        const { default: flexible } =
          await import("../../packages/babel-plugin-transform-jsx-flexible/dist/index.mjs");
        return wholeRun(size, flexible, {
          ...options,
          tags: { Chart: chart, "UI.Island": { importSource: "preact" } },
        });
      },
      async "@babel/plugin-transform-react-jsx"(size) {
        const { default: peer } = await import("@babel/plugin-transform-react-jsx");
        return wholeRun(size, peer.default, options);
      },
    },
  };
}

export default [
  compileCase("classic", { runtime: "classic" }, "React.createElement"),
  compileCase("automatic", { runtime: "automatic" }, { importSource: "react" }),
];
