const fs = require("node:fs");
const path = require("node:path");
const { run, scratchDirectory } = require("../support/processes");
const { testsOf } = require("./fixtures/runners/suites/index.cjs");

/** Does some work in a copy of the fixtures, where a runner may write its snapshots and caches. */
async function inWorkplace(work) {
  const directory = scratchDirectory();
  try {
    fs.cpSync(path.join(__dirname, "fixtures/runners"), directory, { recursive: true });
    return await work(directory);
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

/** Runs a program that writes report.json. */
function reportOf(command, args, env) {
  return inWorkplace(async (cwd) => {
    const { status, output } = await run(command, args, { cwd, env });
    const file = path.join(cwd, "report.json");
    if (!fs.existsSync(file)) throw new Error(`${command} wrote no report:\n${output}`);
    return { status, output, report: JSON.parse(fs.readFileSync(file, "utf8")) };
  });
}

const titlesOf = (suites, tools = {}) => testsOf(suites, tools).map(([title]) => title);

/** Checks that these tests ran and no others, and that each passed or failed as its title says. */
function expectOutcomes(results, titles) {
  const surprises = results.filter(({ title, status, message }) => {
    const [, failure] = title.split(" => ");
    return failure === undefined ? status !== "passed" : status !== "failed" || !message.includes(failure);
  });
  expect(surprises).toEqual([]);
  expect(results.map(({ title }) => title)).toEqual(titles);
}

module.exports = { inWorkplace, reportOf, titlesOf, expectOutcomes };
