const { installed } = require("../support/processes");
const { reportOf } = require("./workplace");

const OVERLAP = "Tests ran at the same time";

/** For each failing test, a part of its own failure, and the arguments of the calls that its hints list. */
const EVERYWHERE = {
  crash: ["Cannot read properties of undefined", 1],
  assertion: ["Ann", 2],
  frozen: ["frozen", 3],
  text: ["only text", 4],
  object: ["", 5],
  timeout: ["", 6],
  "same error": ["shared", 7],
  "same error again": ["shared", 8],
  "node assert": ["Ann", 9],
  cause: ["outer", 10],
  "own check": ["mail.send()", 11],
  refusal: ["users.find(12)"],
  "no miss": ["letter"],
  "after beforeAll": ["name", 15, 14],
  "after earlier tests": ["name", 17],
  reset: ["name", 18],
  resetCalls: ["name", 18],
  resetAll: ["name", 18],
  beforeEach: ["name", 19],
  afterEach: ["name", 20],
};
const BUT_JASMINE = { "assertion count": ["assertion", 22], undefined: ["undefined", 24], concurrent: [OVERLAP, 30] };
const IN_JEST = {
  ...BUT_JASMINE,
  "top-level afterEach": ["name", 21],
  "another copy": ["name", 25],
  retried: ["name", 32],
};
const IN_VITEST = {
  ...BUT_JASMINE,
  soft: ["Ann", 26],
  retried: ["name", 31, 32],
  "retried on a condition": ["name", 33],
};

function jestFrom(resolve) {
  const config = {
    testMatch: ["**/hints/jest*.spec.cjs"],
    transform: {},
    cacheDirectory: "cache",
    setupFilesAfterEnv: ["moq.ts/jest"],
    testEnvironment: resolve("jest-environment-node"),
    testRunner: resolve("jest-circus/runner"),
  };
  return ["-i", "--json", "--outputFile=report.json", "--config", JSON.stringify(config)];
}

const ofJest30 = (name) => require.resolve(name, { paths: [installed("jest")] });
const VITEST = ["run", "--config=vitest.config.mjs", "--reporter=json", "--reporter=dot", "--outputFile=report.json"];

describe.each([
  ["Jest 30", [installed("jest/bin/jest.js"), ...jestFrom(ofJest30)], IN_JEST],
  ["Jest 29", [require.resolve("jest-29/bin/jest"), ...jestFrom(require.resolve)], IN_JEST],
  ["Vitest", [installed("vitest/vitest.mjs"), ...VITEST], IN_VITEST],
  ["Jasmine", ["hints/run-jasmine.cjs"], {}],
])("hints in %s", (_, args, more) => {
  const failures = { ...EVERYWHERE, ...more };
  let results, output;

  beforeAll(async () => {
    const CONFIG = JSON.stringify({ include: ["hints/vitest.spec.mjs"], setupFiles: ["moq.ts/vitest"] });
    const run = await reportOf(process.execPath, args, { CONFIG });
    results = run.report.testResults.flatMap((file) => file.assertionResults);
    output = run.output;
  });

  it("change no verdict", () => {
    const failed = results.filter(({ status }) => status === "failed").map(({ title }) => title);
    expect(failed.sort()).toEqual(Object.keys(failures).sort());
  });

  it.each(Object.entries(failures))("list the test's own misses, and keep its failure: %s", (title, [own, ...ids]) => {
    const message = results.find((result) => result.title === title).failureMessages.join("\n");
    const hints = [
      ...message.matchAll(/users\.find\((\d+)\) (?:gave|was refused).*\n +closest setup: users\.find\(0\)/g),
    ];
    expect(hints.map(([, id]) => Number(id))).toEqual(ids);
    expect(message.includes("No setup answered these")).toBe(ids.length > 0);
    expect(message.includes(OVERLAP)).toBe(own === OVERLAP);
    expect(message).toContain(own);
    for (const id of ids) expect(output).toContain(`argument 1: expected 0, received ${id}\n`);
  });

  it("leave a failure without a message of its own in the output", () => {
    expect(output).toMatch(/code"?: 42|\[object Object\] thrown/);
    expect(output).toMatch(/(timeout of|timed out in|within) 50 ?ms/);
  });

  it("print nothing for a test that passes", () => {
    expect(output).not.toMatch(/find\((13|16|23)\) gave/);
  });
});
