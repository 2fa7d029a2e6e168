const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const layering = require("./tools/layering-rule");

/** The engine's folders. Each imports only from those before it. */
const LAYERS = [
  "injector",
  "identity",
  "errors",
  "values",
  "printing",
  "matching",
  "options",
  "expressions",
  "tracking",
  "mock",
  "setups",
  "auto-mocking",
  "verification",
  "interception",
];

const SPECS = ["**/*.spec.ts", "**/*.testing.ts"];

module.exports = defineConfig(
  globalIgnores(["dist", ".cache", "coverage", "reports", ".stryker-tmp", "**/.work"]),
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.{js,cjs,mjs}"], rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  {
    files: ["**/*.{ts,cts,mts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["projects/*/src/**/*.ts"],
    ignores: SPECS,
    rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-console": "error" },
  },
  {
    files: ["projects/moq-internal/src/**/*.ts"],
    ignores: SPECS,
    plugins: { local: { rules: { layering } } },
    rules: { "local/layering": ["error", LAYERS] },
  },
  {
    files: [...SPECS, "tests.integration/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.jasmine, ...globals.mocha } },
    rules: {
      // Tests may be untyped, and to a mock a bare read is an interaction.
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-require-imports": "off",
    },
  },
);
