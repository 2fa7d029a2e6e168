// A test runner for Stryker. Jest spends far longer starting a spec file than running it, so this runs the same specs,
// with Jest's own expect, mocks and timers, in a bare realm from scripts that it compiles once.
const path = require("node:path");
const { filesIn, read, write } = require("../tools/workspace");
const { retrieveSourceMap } = require("./modules");
const { planFor } = require("./plan");
const { stryker } = require("./realm");
const { Timeout, loadTests, runTest, stepsOf, within } = require("./spec-file");

/** The first run leaves its tests here, in the sandbox, for all the processes that run mutants. */
const TESTS_FILE = "tests.json";
const FIRST_RUN_LIMIT = 300_000;
const [SUCCESS, FAILED] = [0, 1];

const limitOf = ({ time }) => 2000 + 10 * time;
const messageOf = (error) => String(error?.stack ?? error).slice(0, 2000);

/** Milliseconds of CPU, which unlike those of the clock do not depend on what else the machine is doing. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

class Runner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    require("source-map-support").install({ environment: "node", handleUncaughtExceptions: false, retrieveSourceMap });
  }

  async dryRun() {
    const results = [];
    const measure = async (test, work) => {
      const result = { ...test, id: String(results.length), status: SUCCESS };
      stryker.currentTestId = result.id;
      const [start, cpuAtStart] = [performance.now(), cpuTime()];
      await work().catch((error) => Object.assign(result, { status: FAILED, failureMessage: messageOf(error) }));
      results.push({ ...result, time: performance.now() - start, cost: cpuTime() - cpuAtStart });
    };
    for (const file of filesIn("projects").filter((name) => name.endsWith(".spec.ts"))) {
      let tests = [];
      await measure({ file, name: `${file} loads`, isLoad: true }, async () => (tests = loadTests(path.resolve(file))));
      for (const [index, test] of tests.entries()) {
        const steps = stepsOf(test, tests[index - 1], tests[index + 1]);
        await measure({ file, name: test.name, index }, () => runTest(steps, FIRST_RUN_LIMIT));
      }
    }
    stryker.currentTestId = undefined;
    write(TESTS_FILE, JSON.stringify(results));
    const timeOf = (file) => results.reduce((sum, test) => sum + (test.file === file ? test.time : 0), 0);
    return {
      status: "complete",
      mutantCoverage: stryker.mutantCoverage,
      tests: results.map(({ id, name, status, failureMessage, file, time, isLoad }) => ({
        ...{ id, name, status, failureMessage, fileName: path.resolve(file) },
        timeSpentMs: isLoad ? timeOf(file) : time,
      })),
    };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit, sandboxFileName }) {
    const allTests = (this.allTests ??= JSON.parse(read(TESTS_FILE)));
    const covering = testFilter?.map((id) => allTests[id]) ?? allTests;
    const deadline = cpuTime() + Number(process.env.MUTATION_BUDGET);
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    let current;
    let nrOfTests = 0;
    try {
      for (const { file, tests } of planFor(sandboxFileName, covering, allTests)) {
        if (cpuTime() > deadline) break;
        let loaded;
        current = allTests.find((test) => test.file === file);
        await within(limitOf(current), () => (loaded = loadTests(path.resolve(file))));
        const chosen = tests.map(({ index }) => loaded[index]);
        for (const [index, test] of chosen.entries()) {
          current = tests[index];
          nrOfTests++;
          await runTest(stepsOf(test, chosen[index - 1], chosen[index + 1]), limitOf(current));
        }
      }
      return { status: "survived", nrOfTests };
    } catch (error) {
      if (error instanceof Timeout || stryker.hitCount > hitLimit) return { status: "timeout", reason: current.name };
      return { status: "killed", killedBy: [current.id], failureMessage: messageOf(error).slice(0, 300), nrOfTests };
    }
  }
}

exports.strykerPlugins = [{ kind: "TestRunner", name: "realm", injectableClass: Runner }];
