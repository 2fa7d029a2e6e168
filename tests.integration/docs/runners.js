const path = require("node:path");
const { read } = require("../../tools/workspace");
const { installed, run } = require("../support/processes");

const node = (args, cwd) => run(process.execPath, args, { cwd });

function failuresOf({ status, message, assertionResults }) {
  const failures = assertionResults
    .filter((test) => test.status !== "passed")
    .map((test) => `"${test.title}" ${test.status}. ${test.failureMessages.join("\n")}`);
  return failures.length === 0 && status === "failed" ? [message] : failures;
}

/** One run for all files, for the runners that isolate files and write Jest's JSON report. */
const together = (argumentsFor) => async (files, cwd) => {
  const reportFile = path.join(cwd, "report.json");
  const { status, output } = await node([...argumentsFor(cwd), `--outputFile=${reportFile}`], cwd);
  const { testResults } = JSON.parse(read(reportFile) ?? '{ "testResults": [] }');
  const failures = files.map((file) => {
    const result = testResults.find(({ name }) => name === file);
    return result === undefined ? [`The runner did not report on this example:\n${output}`] : failuresOf(result);
  });
  const unexplained = status !== 0 && failures.flat().length === 0;
  return unexplained ? files.map(() => [`The run failed outside any test:\n${output}`]) : failures;
};

/** A process for each file: these runners start quickly, and Jasmine and Mocha would share hooks between files. */
const oneByOne = (args) => async (files, cwd) => {
  const failures = [];
  for (const file of files) {
    const { status, output } = await node(["--enable-source-maps", ...args, path.basename(file)], cwd);
    failures.push(status === 0 ? [] : [output]);
  }
  return failures;
};

const inJest = (...nodeOptions) =>
  together((rootDir) => {
    const config = { rootDir, testRegex: "\\.test\\.[cm]js$", transform: {}, cacheDirectory: `${rootDir}/cache` };
    return [...nodeOptions, installed("jest/bin/jest.js"), "--json", "--silent", "--config", JSON.stringify(config)];
  });

/**
 * `types` declare the runner's globals. `oneTest` makes a test of a function, for a block that declares none.
 * `run` returns the failures of each file.
 */
const RUNNERS = {
  jest: { commonJs: true, types: ["jest"], jsdom: "@jest-environment jsdom", oneTest: "it", run: inJest() },
  "jest-esm": {
    legacyDecorators: true,
    types: ["jest"],
    jsdom: "@jest-environment jsdom",
    oneTest: "it",
    run: inJest("--experimental-vm-modules"),
  },
  vitest: {
    types: [],
    jsdom: "@vitest-environment jsdom",
    oneTest: '(await import("vitest")).it',
    run: together((root) => [
      installed("vitest/vitest.mjs"),
      "run",
      "--root",
      root,
      "--reporter=json",
      "--reporter=dot",
    ]),
  },
  jasmine: {
    types: ["jasmine"],
    oneTest: "it",
    run: oneByOne([installed("jasmine/bin/jasmine.js"), "--random=false"]),
  },
  mocha: { types: ["mocha"], oneTest: "it", run: oneByOne([installed("mocha/bin/mocha.js"), "--fail-zero"]) },
  ava: { types: [], run: oneByOne([installed(".bin/ava")]) },
  node: { types: [], run: oneByOne([]) },
};

module.exports = { RUNNERS };
