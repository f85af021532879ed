// The data files that a config can import, whole or by key. TypeScript cannot read them, so each
// import is `any`. In tsconfig.json: "types": ["tagwise/data-files"].
declare module "*.yaml";
declare module "*.yml";
declare module "*.toml";
declare module "*.json5";
declare module "*.ljsx";
