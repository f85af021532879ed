// For jest only: tsdown builds the packages. A test that holds JSX names its
// pragma in a comment.
module.exports = {
  presets: [
    ["@babel/preset-env", { targets: { node: "current" }, exclude: ["transform-dynamic-import"] }],
    "@babel/preset-typescript",
    ["@babel/preset-react", { useSpread: true, throwIfNamespace: false }],
  ],
};
