declare module "@babel/plugin-syntax-jsx" {
  /** Imported by Node's rules, a compiled ES module has its default export one level down. */
  const plugin: (() => object) | { default: () => object };
  export default plugin;
}
