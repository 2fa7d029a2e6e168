const path = require("node:path");
const { rollup } = require("rollup");
const { PROJECTS } = require("./compile");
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

/** Puts all that the core entries import into one chunk. The entries stay outside, as thin lists of names. */
function coreChunk(entries) {
  const roots = entries.filter((entry) => entry.core).map(moduleOf);
  let core;
  return (id, { getModuleInfo }) => {
    if (core === undefined) {
      core = new Set(roots);
      for (const member of core) {
        const { isExternal, importedIds } = getModuleInfo(member);
        if (isExternal) throw new ToolError(`The core imports "${member}". Only that peer's own entry may load it.`);
        for (const imported of importedIds) core.add(imported);
      }
    }
    return core.has(id) && !roots.includes(id) ? "core" : undefined;
  };
}

/** An ES module that passes on the exports of its CommonJS twin, so that `import` and `require` share one instance. */
function wrapperOf({ fileName, exports }) {
  const twin = JSON.stringify(`./${fileName.replace(/\.mjs$/, ".cjs")}`);
  return exports.length === 0 ? `import ${twin};\n` : `export { ${exports.join(", ")} } from ${twin};\n`;
}

/**
 * What `import` gets. A chunk that loads a peer stays a real ES module, since a peer may be ESM only and must be the
 * very copy that the user's tests import. Every other chunk, and so the core, is a wrapper.
 */
function importFiles(chunks, entryChunks) {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const loadsPeer = (chunk) => chunk.imports.some((name) => !byName.has(name) || loadsPeer(byName.get(name)));
  const reached = new Set(entryChunks);
  for (const chunk of reached) {
    if (loadsPeer(chunk)) for (const name of chunk.imports) if (byName.has(name)) reached.add(byName.get(name));
  }
  return [...reached].map((chunk) => [chunk.fileName, loadsPeer(chunk) ? chunk.code : wrapperOf(chunk)]);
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
      chunkFileNames: ({ name }) => `${name === "core" ? "" : "shared-"}[name].${extension}`,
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
    return output;
  };
  const commonJs = await generate("cjs", "cjs");
  const esm = await generate("es", "mjs");
  return [
    ...commonJs.map(({ fileName, code }) => [fileName, code]),
    ...esm.map(({ fileName, code }) => [`module/${fileName}`, code]),
    ...importFiles(
      esm,
      esm.filter((chunk) => chunk.isEntry),
    ),
  ];
}

module.exports = { bundle };
