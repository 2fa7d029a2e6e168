const path = require("node:path");
const { createBuilder } = require("@angular-devkit/architect");
const { build } = require("../build");
const { coverageDirectoryOf } = require("../coverage");
const entries = require("../entries");
const { ROOT, ToolError, run } = require("../workspace");

const runTool = (script, ...args) => run(process.execPath, [path.join(ROOT, "node_modules", script), ...args]);

async function api(sourceRoot, { update }) {
  const { checkApi } = require("../api");
  await build();
  const problems = entries
    .filter(({ source }) => `projects/${source}`.startsWith(`${sourceRoot}/`))
    .flatMap((entry) => checkApi(entry, update));
  if (problems.length > 0) throw new ToolError(problems.join("\n"));
}

function test(sourceRoot, { coverage }, project) {
  const measuring = ["--coverage", "--coverageReporters=json", `--coverageDirectory=${coverageDirectoryOf(project)}`];
  runTool("jest/bin/jest.js", `${sourceRoot}/`, ...(coverage ? measuring : []));
}

const TASKS = {
  // The projects share one core file, so either builds the whole package, and the other finds it up to date.
  build,
  test,
  lint: (sourceRoot) => runTool("eslint/bin/eslint.js", "--max-warnings=0", path.dirname(sourceRoot)),
  api,
};

module.exports = createBuilder(async (options, context) => {
  const { sourceRoot } = await context.getProjectMetadata(context.target);
  try {
    await TASKS[context.target.target](sourceRoot, options, context.target.project);
    return { success: true };
  } catch (error) {
    if (error instanceof ToolError) return { success: false, error: error.message };
    throw error;
  }
});
