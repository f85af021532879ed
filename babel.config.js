// For tests that hold JSX, each of which names its pragma in a comment. tsdown builds the packages.
module.exports = {
  presets: [
    ["@babel/preset-env", { targets: { node: "current" }, exclude: ["transform-dynamic-import"] }],
    ["@babel/preset-react", { useSpread: true, throwIfNamespace: false }],
  ],
};
