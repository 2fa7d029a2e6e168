/** The unit specs. Those of the packed package have their own config, in tests.integration. */
module.exports = {
  roots: ["<rootDir>/projects"],
  testMatch: ["<rootDir>/projects/*/src/**/*.spec.ts"],
  // tsconfig.json sets isolatedModules, so ts-jest only transpiles: `npm run typecheck:specs` checks the types.
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.spec.json" }] },
  moduleFileExtensions: ["ts", "js", "json"],
  collectCoverageFrom: ["projects/*/src/**/*.ts", "!**/*.{spec,testing,d}.ts"],
  coverageReporters: ["text", "html"],
};
