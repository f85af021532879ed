/** @jest-environment jsdom */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { transformSync } = require("@babel/core");
const { createContextPragma, createThemePragma } = require("@tagwise/context-pragma");
const hosts = require("./hosts");

// React's server renderer asks for these as it loads, and jsdom has neither.
globalThis.TextEncoder ??= require("node:util").TextEncoder;
globalThis.MessageChannel ??= class {
  port1 = {};
  port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
};

const source = readFileSync(join(__dirname, "scenes.jsx"), "utf8");
const compile = (options) =>
  transformSync(source, {
    configFile: false,
    filename: "scenes.jsx",
    presets: [["@babel/preset-react", options]],
    sourceType: "script",
  }).code;
const classic = compile({
  runtime: "classic",
  pragma: "pragma.jsx",
  pragmaFrag: "pragma.Fragment",
});
const automatic = (development) =>
  compile({ runtime: "automatic", importSource: "ours", development });
const BUILDS = [
  ["classic", "development", classic],
  ["classic", "production", classic],
  ["automatic", "development", automatic(true)],
  ["automatic", "production", automatic(false)],
];

describe.each(Object.keys(hosts).flatMap((name) => BUILDS.map((build) => [name, ...build])))(
  "%s, %s, %s",
  (name, _runtime, mode, code) => {
    let library, host, Theme, warnings;
    beforeAll(() => {
      library = hosts[name](mode);
      host = library.host;
      Theme = host.createContext("default");
    });
    beforeEach(() => {
      warnings = [];
      for (const method of ["error", "warn"]) {
        jest.spyOn(console, method).mockImplementation((text) => warnings.push(String(text)));
      }
    });
    afterEach(() => {
      jest.restoreAllMocks();
      expect(warnings).toEqual([]);
    });

    function scenesWith(pragma) {
      const module = {};
      const load = (id) => (id === "ours" ? { createElement: pragma.jsx } : pragma.runtime);
      new Function("module", "require", "pragma", "host", "Theme", code)(
        module,
        load,
        pragma,
        host,
        Theme,
      );
      return module.exports;
    }
    const scenesFor = (options) => scenesWith(createContextPragma(host, Theme, options));
    const titled = { mapProps: (props, title) => ({ ...props, title }) };

    function mount() {
      const container = document.createElement("div");
      const root = library.createRoot(container);
      return {
        container,
        show: (element) => library.update(() => root.render(element)),
        click: () => library.update(() => container.querySelector("button").click()),
        buttons: () =>
          [...container.querySelectorAll("button")].map((it) => `${it.title} ${it.textContent}`),
      };
    }

    const PAGE =
      '<main title="t"><h1 title="t">a</h1><i title="t"></i><b title="inner"></b>' +
      '<u title="t">x</u><u title="t">y</u><s id="s" title="t"></s></main>';

    test("each element reads the provider nearest to where it is rendered", () => {
      const { page, provide } = scenesFor(titled);
      const { container, show } = mount();
      show(provide("t", page()));
      expect(container.innerHTML).toBe(PAGE);
      show(page());
      expect(container.firstChild.title).toBe("default");
    });

    test("renders on the server, and hydrates", () => {
      const { page, provide } = scenesFor(titled);
      const container = document.createElement("div");
      container.innerHTML = library.toHtml(provide("t", page()));
      expect(container.innerHTML).toBe(PAGE);
      const heading = container.querySelector("h1");
      library.hydrate(container, provide("t", page()));
      expect(container.querySelector("h1")).toBe(heading);
    });

    test("state follows its key through renders, conditional JSX and context changes", () => {
      const { counters, provide } = scenesFor(titled);
      const { show, click, buttons } = mount();
      show(provide("light", counters(["a", "b"], false)));
      click();
      const reordered = counters(["b", "a"], true);
      show(provide("light", reordered));
      expect(buttons()).toEqual(["light 0", "light 1"]);
      show(provide("dark", reordered));
      expect(buttons()).toEqual(["dark 0", "dark 1"]);
    });

    test("a change of tag resets state, as it does unwrapped", () => {
      const { tag } = scenesFor(titled);
      const { show, click, buttons } = mount();
      show(tag("p"));
      click();
      show(tag("div"));
      expect(buttons()).toEqual(["default 0"]);
    });

    test("refs and children arrive, even past a mapProps that leaves them out", () => {
      const { tag, counter } = scenesFor({ mapProps: () => ({}) });
      const { container, show } = mount();
      const ref = { current: null };
      show(tag("p", ref));
      expect(ref.current).toBe(container.firstChild);
      expect(container.innerHTML).toBe("<p><button>0</button></p>");
      show(null);
      expect(ref.current).toBe(null);

      const refOf = (scene) => {
        let held = null;
        mount().show(scene((value) => void (held = value)));
        return held?.constructor.name;
      };
      expect(refOf(counter)).toBe(refOf(scenesFor({ ...titled, when: () => false }).counter));
    });

    test("when, mapProps and the component see exactly the props that were written", () => {
      const [asked, mapped, received] = [[], [], []];
      const record = (list, { see, ...props }) => see && list.push(props);
      const { spies } = scenesFor({
        when: (_type, props) => record(asked, props),
        mapProps: (props) => (record(mapped, props), props),
      });
      const child = () => {};
      const props = { originalType: "a", type: "b", theme: "c", props: "d", forwardedRef: "e" };
      const see = (seen) => received.push(seen);
      mount().show(spies(see, child, props));
      const expected = [
        props,
        { children: child },
        { children: [child] },
        { children: [child, 0] },
      ];
      for (const list of [asked, mapped, received]) expect(list).toEqual(expected);
    });

    test("fragments, and elements that when turns down, are not wrapped", () => {
      expect(scenesFor(titled).fragment().type).toBe(host.Fragment);
      const { tag } = scenesFor({ ...titled, when: (type) => type === "p" });
      expect(tag("div").type).toBe("div");
      expect(tag("p").type.displayName).toBe("WithContext(p)");
    });

    test("a themed style follows the theme, and keeps the state below it", () => {
      const { styled, provide } = scenesWith(createThemePragma(host, Theme));
      const { container, show, click } = mount();
      show(provide({ ink: "red" }, styled({ color: "$ink" })));
      click();
      expect(container.firstChild.style.color).toBe("red");
      show(
        provide(
          { ink: "blue" },
          styled((theme) => ({ color: theme.ink })),
        ),
      );
      expect(container.firstChild.style.color).toBe("blue");
      expect(container.textContent).toBe("1");
    });

    if (name.startsWith("React") && mode === "development") {
      test("a list without keys is still warned of", () => {
        mount().show(scenesFor(titled).keyless());
        expect(warnings.splice(0)[0]).toContain('unique "key" prop');
      });

      test("a spread child of one stays an array, and needs no key", () => {
        const { runtime } = createContextPragma(host, Theme, titled);
        const element = runtime.jsxs("ol", { children: [runtime.jsx("li", {})] });
        mount().show(element);
        expect(element.props.children).toHaveLength(1);
      });
    }
  },
);
