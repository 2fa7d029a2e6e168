const path = require("node:path");
const { rollup } = require("rollup");
const { PROJECTS } = require("./compile");
const { importFiles } = require("./import-files");
const { ToolError } = require("./workspace");

const moduleOf = ({ source }) => path.join(PROJECTS, `${source}.js`);

function compiledModules(modules) {
  return {
    name: "compiled-modules",
    resolveId(id, importer) {
      if (id === "tslib") return require.resolve("tslib/tslib.es6.mjs");
      if (importer === undefined) return id;
      const stem = path.resolve(path.dirname(importer), id);
      return [`${stem}.js`, path.join(stem, "index.js")].find((file) => modules.has(file));
    },
    load: (id) => modules.get(id),
  };
}

/** In a runner's sandbox each read of a global is slow. No test replaces these, as one may Promise or Date. */
const FIXED_GLOBALS = "const { Array, Map, Object, Proxy, Reflect, Set, Symbol } = globalThis;";

/** One character outside ASCII makes the engine keep and scan the whole file at two bytes a character. */
const quickToLoad = {
  name: "quick-to-load",
  intro: (chunk) => (chunk.name === "core" ? FIXED_GLOBALS : ""),
  renderChunk: (code) =>
    code.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
};

/**
 * Puts into one chunk all that a core entry imports, and all that two entries share, as each file costs a runner time in
 * every test file. What is left of an entry is a list of names, or the code that it alone needs.
 */
function coreChunk(entries) {
  let core;
  return (id, { getModuleInfo }) => ((core ??= coreModules(entries, getModuleInfo)).has(id) ? "core" : undefined);
}

function coreModules(entries, getModuleInfo) {
  const reachedFrom = (roots) => {
    const reached = new Set(roots);
    for (const id of reached) for (const imported of getModuleInfo(id).importedIds) reached.add(imported);
    return [...reached];
  };
  const isPeer = (id) => getModuleInfo(id).isExternal;
  const ofEachEntry = entries.flatMap((entry) => reachedFrom([moduleOf(entry)]));
  const shared = ofEachEntry.filter((id, place) => ofEachEntry.indexOf(id) !== place && !isPeer(id));
  const core = reachedFrom([...entries.filter((entry) => entry.core).map(moduleOf), ...shared]);
  const peer = core.find(isPeer);
  if (peer !== undefined) throw new ToolError(`The core imports "${peer}". Only that peer's own entry may load it.`);
  const roots = entries.map(moduleOf);
  return new Set(core.filter((id) => !roots.includes(id)));
}

/** Returns the package's JavaScript as [path under dist/, code] pairs. */
async function bundle(modules, entries, peers) {
  const build = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry.name, moduleOf(entry)])),
    external: (id) => peers.some((peer) => id === peer || id.startsWith(`${peer}/`)),
    plugins: [compiledModules(modules), quickToLoad],
    // A read from a mock is an interaction, so only code that nothing refers to may be dropped.
    treeshake: "safest",
    onwarn({ code, message }) {
      if (code !== "CIRCULAR_DEPENDENCY") throw new ToolError(message);
    },
  });
  const generate = async (format, extension) => {
    const { output } = await build.generate({
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      manualChunks: coreChunk(entries),
      // An enum is exported through a getter, and `import` does not find one that is an arrow function.
      generatedCode: { preset: "es2015", symbols: false, arrowFunctions: false },
      exports: "named",
      esModule: true,
      interop: "auto",
      externalLiveBindings: false,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
    const stray = output.find((chunk) => !chunk.isEntry && chunk.name !== "core");
    if (stray !== undefined) throw new ToolError(`${stray.fileName} is neither an entry nor the core.`);
    return output;
  };
  const commonJs = await generate("cjs", "cjs");
  const esm = await generate("es", "mjs");
  return [
    ...commonJs.map(({ fileName, code }) => [fileName, code]),
    ...esm.map(({ fileName, code }) => [`module/${fileName}`, code]),
    ...importFiles(esm),
  ];
}

module.exports = { bundle };
