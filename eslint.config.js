const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

const rules = {
  "checkable-imports": require("./tools/lint/checkable-imports"),
  cycles: require("./tools/lint/cycles"),
  doors: require("./tools/lint/doors"),
  layering: require("./tools/lint/layering"),
};

/** The engine's folders. Each imports only from those before it. */
const LAYERS = [
  "identity",
  "errors",
  "injector",
  "values",
  "printing",
  "equality",
  "matchers",
  "options",
  "expressions",
  "tracking",
  "mock",
  "setups",
  "failures",
  "history",
  "auto-mocking",
  "audit",
  "verification",
  "hints",
  "spies",
  "members",
  "route",
  "interception",
];

const SOURCE = "{projects,examples}/**/*.{ts,cts,mts,js,cjs,mjs}";
const SPECS = ["**/*.spec.ts", "projects/*/testing/**"];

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
  { plugins: { local: { rules } } },
  { files: [SOURCE], ignores: SPECS, rules: { "local/checkable-imports": "error", "local/cycles": "error" } },
  { files: [SOURCE], ignores: [...SPECS, "projects/moq-internal/**"], rules: { "local/doors": "error" } },
  {
    files: ["projects/moq-internal/src/**/*.ts"],
    ignores: SPECS,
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
