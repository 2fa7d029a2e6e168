const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("../support/processes");
const { expectOutcomes, reportOf, titlesOf } = require("./workplace");

const node = (args, suites = []) => reportOf(process.execPath, args, { SUITES: suites.join(), CI: "" });

const RESETS = { clearMocks: true, restoreMocks: true };
const WITH_SNAPSHOTS = { snapshot: true };

/** Jest and Vitest write the same report. A failure outside any test is one more result. */
function resultsOf({ testResults }) {
  return testResults.flatMap(({ assertionResults, status, message }) => {
    const results = assertionResults.map((each) => ({ ...each, message: each.failureMessages.join("\n") }));
    const isUnexplained = status === "failed" && results.every((each) => each.status === "passed");
    return [...results, ...(isUnexplained ? [{ title: "the file", status, message }] : [])].map(
      ({ title, status, message }) => ({ title, status, message }),
    );
  });
}

describe("Jest", () => {
  async function inJest(spec, config, suites) {
    const flags = spec.endsWith(".mjs") ? ["--experimental-vm-modules"] : [];
    const all = JSON.stringify({ testMatch: [`**/${spec}`], transform: {}, cacheDirectory: "cache", ...config });
    const args = [installed("jest/bin/jest.js"), "--ci=false", "--json", "--outputFile=report.json", "--config", all];
    return resultsOf((await node([...flags, ...args], suites)).report);
  }
  const entry = { setupFilesAfterEnv: ["moq.ts/jest"] };
  const SUITES = ["smoke", "lifecycle", "calls", "mockFunctions", "probing", "jest"];

  it.each([
    ["as CommonJS", "jest.spec.cjs", entry],
    [
      "without globals, resetting everything",
      "jest.spec.cjs",
      { ...entry, ...RESETS, resetMocks: true, resetModules: true, injectGlobals: false },
    ],
    ["as ES modules", "jest.spec.mjs", entry],
    ["in a worker", "jest.spec.cjs", { ...entry, workerIdleMemoryLimit: "2GB" }],
    ["with the entry imported as an ES module", "jest.spec.mjs", { setupFilesAfterEnv: ["./import-jest-entry.mjs"] }],
    ["in jsdom", "jest.spec.cjs", { ...entry, testEnvironment: "jsdom" }],
  ])("runs the suites %s", async (_, spec, config) => {
    expectOutcomes(await inJest(spec, config, SUITES), titlesOf(SUITES, WITH_SNAPSHOTS));
  });

  it("probes mocks without the entry", async () => {
    expectOutcomes(await inJest("jest.spec.cjs", {}, ["probing"]), titlesOf(["probing"], WITH_SNAPSHOTS));
  });

  it("fails the file for an unmet expectation of a concurrent test, which gets no afterEach", async () => {
    expect((await inJest("jest-concurrent.spec.cjs", entry)).at(-1)).toEqual({
      title: "the file",
      status: "failed",
      message: expect.stringContaining("concurrent.save()"),
    });
  });
});

describe("Vitest", () => {
  async function inVitest(config, suites) {
    const args = ["run", "--config=vitest.config.mjs", "--reporter=json", "--reporter=dot", "--outputFile=report.json"];
    const env = { SUITES: suites?.join(), CONFIG: JSON.stringify({ include: ["vitest.spec.mjs"], ...config }) };
    const { report, output } = await reportOf(process.execPath, [installed("vitest/vitest.mjs"), ...args], env);
    expect(output).not.toMatch(/Unhandled (Error|Rejection)/);
    return resultsOf(report);
  }
  const entry = { setupFiles: ["moq.ts/vitest"] };
  const SUITES = ["smoke", "lifecycle", "calls", "mockFunctions", "probing", "vitest"];
  const TESTS_OF_HOOKS = 6;

  it.each([
    ["without globals", entry],
    [
      "with globals in jsdom, resetting everything",
      { ...entry, ...RESETS, mockReset: true, globals: true, environment: "jsdom" },
    ],
  ])("runs the suites %s", async (_, config) => {
    expectOutcomes(await inVitest(config, SUITES), titlesOf(SUITES, WITH_SNAPSHOTS));
  });

  it("probes mocks without the entry", async () => {
    expectOutcomes(await inVitest({}, ["probing"]), titlesOf(["probing"], WITH_SNAPSHOTS));
  });

  it.each(["moq.ts/vitest", "./import-vitest-entry.mjs"])("serves files that share a worker, from %s", async (file) => {
    const config = { setupFiles: [file], include: ["vitest*.spec.mjs"], isolate: false, maxWorkers: 1 };
    const results = await inVitest(config, ["lifecycle"]);
    expectOutcomes(results, expect.arrayContaining(titlesOf(["lifecycle"])));
    expect(results).toHaveLength(titlesOf(["lifecycle"]).length + TESTS_OF_HOOKS);
  });
});

describe("Jasmine", () => {
  async function inJasmine(config, suites) {
    const all = JSON.stringify({ spec_files: ["jasmine.spec.cjs"], ...config });
    return (await node(["run-jasmine.cjs", all], suites)).report;
  }
  const entry = { helpers: ["jasmine-helper.mjs"] };
  const SUITES = ["smoke", "lifecycle", "calls", "probing", "jasmine"];

  it.each([
    ["with globals", entry],
    ["without globals", { ...entry, globals: false }],
  ])("runs the suites %s", async (_, config) => {
    expectOutcomes(await inJasmine(config, SUITES), titlesOf(SUITES));
  });

  it("probes mocks without the entry", async () => {
    expectOutcomes(await inJasmine({}, ["probing"]), titlesOf(["probing"]));
  });

  it("counts a verification as an expectation, but not the hook, and keeps a spy of beforeAll", async () => {
    const config = {
      ...entry,
      spec_files: ["jasmine-expectations.spec.cjs"],
      env: { failSpecWithNoExpectations: true },
    };
    expect(await inJasmine(config)).toEqual([
      { title: "a verification is an expectation", status: "passed", message: "" },
      { title: "the hook is none", status: "failed", message: "" },
      { title: "lasts for the first spec", status: "passed", message: "" },
      { title: "and for the second", status: "passed", message: "" },
    ]);
  });
});

describe("with one afterEach line", () => {
  const SUITES = ["smoke", "lifecycle"];

  it("Mocha runs the suites", async () => {
    const args = [installed("mocha/bin/mocha.js"), "mocha.spec.cjs", "--reporter=json", "-O", "output=report.json"];
    const { report, status } = await node(args, SUITES);
    // Mocha lists a test that its hook fails among the passes too.
    const results = report.tests.map(({ title }) => {
      const messages = report.failures.filter((each) => each.title === title).map(({ err }) => err.message);
      return { title, status: messages.length > 0 ? "failed" : "passed", message: messages.join("\n") };
    });
    expect(report.pending).toEqual([]);
    expect(status).not.toBe(0);
    expectOutcomes(results, titlesOf(SUITES));
  });

  it("node:test runs the suites", async () => {
    const args = ["--test", "--test-reporter=./node-report.mjs", "--test-reporter-destination=report.json"];
    expectOutcomes((await node([...args, "node.spec.mjs"], SUITES)).report, titlesOf(SUITES));
  });

  it.each(["mocha.spec.cjs", "node.spec.mjs"])("the line in %s is the documented one", (spec) => {
    const read = (file) => fs.readFileSync(path.join(__dirname, file), "utf8");
    const withoutTypes = read("../../docs/runners.md").replace("(this.test as Mocha.Hook)", "this.test");
    expect(withoutTypes).toContain(/^afterEach\(.*$/m.exec(read(`fixtures/runners/${spec}`))[0]);
  });
});
