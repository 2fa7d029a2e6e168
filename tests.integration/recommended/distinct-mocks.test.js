const path = require("node:path");
const { installed, run } = require("../support/processes");

const cwd = path.join(__dirname, "fixtures");
const jestConfig = JSON.stringify({
  rootDir: cwd,
  testRegex: "with-globals",
  transform: {},
  moduleFileExtensions: ["js", "cjs"],
});

it.each([
  ["Jest", [installed("jest/bin/jest.js"), "--config", jestConfig], "6 passed, 6 total"],
  ["Vitest", [installed("vitest/vitest.mjs"), "run", "--root", cwd], "6 passed (6)"],
  ["Jasmine", [installed("jasmine/bin/jasmine.js"), "with-globals.cjs"], "6 specs, 0 failures"],
  ["node:assert", ["in-node.cjs"], "pass 6"],
])("two recommended mocks are never equal to %s", async (_runner, args, summary) => {
  const { output } = await run(process.execPath, args, { cwd });
  expect(output).toContain(summary);
});
