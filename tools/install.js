// Gives a directory its own dependencies and the packed package, as a user has it.
const fs = require("node:fs");
const path = require("node:path");
const { DIST, build } = require("./build");
const { withLock } = require("./lock");
const { readManifest } = require("./manifest");
const { CACHE, ROOT, filesIn, main, remove, run, swapIn, whenChanged, write } = require("./workspace");

const TARBALL = path.join(CACHE, "moq.ts.tgz");

function npm(args, cwd) {
  run("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, stdio: ["ignore", "ignore", "inherit"] });
}

async function pack() {
  await build();
  const inputs = [...filesIn(DIST), ...["package.json", "README.md", "LICENSE"].map((name) => path.join(ROOT, name))];
  await whenChanged({ inputs, output: TARBALL, stamp: `${TARBALL}.stamp` }, () => {
    npm(["pack", "--ignore-scripts", "--pack-destination", CACHE], ROOT);
    fs.renameSync(path.join(CACHE, `moq.ts-${readManifest().version}.tgz`), TARBALL);
  });
}

function installDependencies(directory) {
  const output = path.join(directory, "node_modules");
  const inputs = ["package.json", "package-lock.json"].map((name) => path.join(directory, name));
  return whenChanged({ inputs, output, stamp: path.join(output, ".dependencies.stamp") }, () => {
    console.error(`Installing the dependencies of ${path.relative(ROOT, directory)}`);
    // `npm ci` would first empty node_modules, under the feet of any test that is running.
    npm(fs.existsSync(output) ? ["install", "--no-save"] : ["ci"], directory);
  });
}

function installTarball(directory) {
  const output = path.join(directory, "node_modules", "moq.ts");
  return whenChanged({ inputs: [TARBALL], output, stamp: path.join(directory, "node_modules", ".moq.stamp") }, () => {
    const staging = path.join(CACHE, "install");
    remove(staging);
    write(path.join(staging, "package.json"), "{}");
    npm(["install", "--no-save", TARBALL], staging);
    swapIn(path.join(staging, "node_modules", "moq.ts"), output);
  });
}

/** Directories `below` the first get only their own dependencies: they find the one copy of the package above them. */
function install(directory, ...below) {
  return withLock(async () => {
    await pack();
    for (const each of [directory, ...below]) await installDependencies(path.resolve(ROOT, each));
    await installTarball(path.resolve(ROOT, directory));
  });
}

module.exports = { TARBALL };

if (require.main === module) {
  main(([first, ...rest]) =>
    first === "--without-package"
      ? withLock(() => installDependencies(path.resolve(ROOT, ...rest)))
      : install(first, ...rest),
  );
}
