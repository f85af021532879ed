import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  // Fixtures and the record of the release are data, and many fixtures are wrong on purpose.
  globalIgnores(["**/dist/", ".scratch/", "fixtures/*/*/", "test/release/record/", "**/.next/"]),
  {
    files: ["**/*.{js,jsx,cjs,mjs,ts,cts,mts,tsx}"],
    extends: [js.configs.recommended],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parser: typescript.parser,
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    plugins: { "@typescript-eslint": typescript.plugin },
    rules: {
      "no-unused-vars": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        {
          ignoreRestSiblings: true,
          argsIgnorePattern: "^_",
          varsIgnorePattern: "^(h|jsx|JSX|createObject|Fragment)$",
        },
      ],
    },
  },
  {
    files: ["packages/*/src/**/*.{ts,cts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // The way to load something slow on demand, where the caller cannot await.
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["**/*.test.*", "**/test/**", "fixtures/*"],
    languageOptions: { globals: globals.jest },
  },
);
