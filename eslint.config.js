import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    // Users paste the standalone files into projects that lint with types.
    files: ["src/**/*.ts", "standalone/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // tsc checks these files, and knows the browser's globals.
  { files: ["examples/**/*.js"], rules: { "no-undef": "off" } },
  {
    files: ["src/**"],
    ignores: ["src/command/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/index", "node:*"] }] },
  },
);
