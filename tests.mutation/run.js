// `npm run test:mutation -- [--force] [--budget=<ms>] [--concurrency=<n>] [<folder, file or glob>…]`
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { withLock } = require("../tools/lock");
const { CACHE, ToolError, main } = require("../tools/workspace");
const { REPORT, summarise } = require("./survivors");

const OPTIONS = {
  force: { type: "boolean" },
  budget: { type: "string", default: "1500" },
  concurrency: { type: "string" },
};

const globOf = (target) =>
  fs.statSync(target, { throwIfNoEntry: false })?.isDirectory() ? path.posix.join(target, "**/*.ts") : target;

async function mutate(args) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const targets = positionals.length > 0 ? positionals : ["projects"];
  if (!(Number(values.budget) > 0)) throw new ToolError("--budget takes a number of milliseconds, or Infinity.");
  process.env.MUTATION_BUDGET = values.budget;
  const { Stryker } = await import("@stryker-mutator/core");
  const stryker = new Stryker({
    mutate: [...targets.map(globOf), "!**/*.{spec,testing,d}.ts"],
    ignorePatterns: ["/*", "!/projects"],
    plugins: [path.join(__dirname, "runner.js")],
    testRunner: "realm",
    coverageAnalysis: "perTest",
    concurrency: Number(values.concurrency ?? require("node:os").availableParallelism()),
    disableTypeChecks: false,
    symlinkNodeModules: false,
    cleanTempDir: "always",
    dryRunTimeoutMinutes: 15,
    timeoutMS: 20_000,
    incremental: true,
    incrementalFile: REPORT,
    force: values.force === true,
    reporters: [process.stdout.isTTY ? "progress" : "progress-append-only"],
  });
  await stryker.runMutationTest().catch(() => {
    throw new ToolError("Stryker stopped, for the reason above.");
  });
  const { text, passed } = summarise(positionals);
  console.log(text);
  if (!passed) process.exitCode = 1;
}

// Runs take turns, as each rewrites the whole report.
main((args) => withLock(() => mutate(args), path.join(CACHE, "mutation.lock")));
