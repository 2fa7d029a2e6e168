// Builds dist/. It prints nothing on success, as `npm pack` runs it and owns stdout.
const path = require("node:path");
const entries = require("./entries");
const { withLock } = require("./lock");
const { checkManifest, readManifest } = require("./manifest");
const { CACHE, ROOT, filesIn, main, remove, sourceFiles, swapIn, whenChanged, write } = require("./workspace");

const DIST = path.join(ROOT, "dist");

async function writeDist() {
  // Loaded late: most runs find dist/ up to date, and the compiler takes a while to load.
  const { compile } = require("./compile");
  const { bundle } = require("./bundle");

  const manifest = readManifest();
  checkManifest(manifest);
  const { modules, declarations } = compile(entries);
  const files = [
    ...(await bundle(modules, entries, Object.keys(manifest.peerDependencies))),
    ...[...declarations].map(([name, text]) => [`types/${name}`, text]),
    ...entries.map(({ name, source }) => [`${name}.d.mts`, `export * from "./types/${source}.js";\n`]),
  ];
  const staging = path.join(CACHE, "dist");
  remove(staging);
  for (const [name, text] of files) write(path.join(staging, name), text);
  swapIn(staging, DIST);
}

function build() {
  return withLock(() => {
    const settings = ["package.json", "package-lock.json", "tsconfig.json"].map((name) => path.join(ROOT, name));
    const inputs = [...sourceFiles(), ...filesIn(__dirname), ...settings];
    return whenChanged({ inputs, output: DIST, stamp: path.join(CACHE, "dist.stamp") }, writeDist);
  });
}

module.exports = { DIST, build };

if (require.main === module) main(build);
