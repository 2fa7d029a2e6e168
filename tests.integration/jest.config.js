module.exports = {
  rootDir: __dirname,
  testMatch: ["<rootDir>/**/*.test.{ts,js}"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/", "<rootDir>/matrix/"],
  modulePathIgnorePatterns: ["<rootDir>/.work/"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.json" }] },
  // Many of these tests start compilers, runners or npm.
  testTimeout: 600_000,
};
