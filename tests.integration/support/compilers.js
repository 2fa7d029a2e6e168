const path = require("node:path");
const { installed, run, writeFiles } = require("./processes");

/** Their packages compete for `.bin/tsc`, so each is called by path. */
const COMPILERS = { 4.8: "typescript-4.8", 6: "typescript", 7: "typescript-7" };

/** Type-checks the files of `directory` under `strict`, and returns the compiler's status and output. */
async function typeCheck(version, directory, compilerOptions, include = ["*"]) {
  const defaults = { strict: true, noEmit: true, target: "es2020", lib: ["es2020"], types: [], module: "node16" };
  const config = { compilerOptions: { ...defaults, ...compilerOptions }, include };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const tsc = installed(path.join(COMPILERS[version], "bin", "tsc"));
  const { status, output } = await run(process.execPath, [tsc, "-p", "."], { cwd: directory });
  return { status, output };
}

module.exports = { VERSIONS: Object.keys(COMPILERS).sort(), CLEAN: { status: 0, output: "" }, typeCheck };
