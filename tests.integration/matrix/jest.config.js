module.exports = {
  ...require("../jest.config"),
  roots: ["<rootDir>/matrix"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/"],
};
