const path = require("node:path");
const { installed, run } = require("../support/processes");

const cwd = path.join(__dirname, "fixtures");
const jestConfig = JSON.stringify({
  rootDir: cwd,
  testRegex: "in-jest",
  transform: {},
  moduleFileExtensions: ["js", "cjs"],
});

// One test of each fixture fails on purpose, so that the runner prints a matcher of ours.
it.each([
  [
    "Jest",
    [installed("jest/bin/jest.js"), "--config", jestConfig],
    "1 failed, 10 passed",
    '-   "path": It.StartsWith("/api"),',
  ],
  [
    "Vitest",
    [installed("vitest/vitest.mjs"), "run", "--root", cwd],
    "1 failed | 10 passed",
    '-   "path": It.StartsWith("/api"),',
  ],
  [
    "Jasmine",
    [installed("jasmine/bin/jasmine.js"), "in-jasmine.cjs"],
    "14 specs, 1 failure",
    `Expected $.path = '/home' to equal It.StartsWith("/api").`,
  ],
])("the matchers of %s work as arguments, and ours work in its toEqual", async (_runner, args, summary, failure) => {
  const { output } = await run(process.execPath, args, { cwd });
  expect(output).toContain(summary);
  expect(output).toContain(failure);
});
