const { createRequire } = require("node:module");
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { ROOT, read, write } = require("../tools/workspace");

/** Keeps the JavaScript beside its source, in Stryker's sandbox, so that only the first process loads the compiler. */
function javaScriptOf(file) {
  if (!fs.existsSync(`${file}.js`)) {
    const ts = require("typescript");
    const { options } = ts.getParsedCommandLineOfConfigFile(path.join(ROOT, "tsconfig.spec.json"), {}, ts.sys);
    const { outputText, sourceMapText } = ts.transpileModule(read(file), {
      fileName: path.basename(file),
      compilerOptions: { ...options, rootDir: undefined, sourceMap: true },
    });
    write(`${file}.map`, sourceMapText);
    write(`${file}.js`, outputText);
  }
  return read(`${file}.js`);
}

/** For source-map-support. Specs assert their own line numbers; the instrumented source has lost its own anyway. */
function retrieveSourceMap(file) {
  return /\.(spec|testing)\.ts$/.test(file) ? { url: file, map: read(`${file}.map`) } : null;
}

const compiled = new Map();

/** A file is compiled and its imports are resolved once, however many realms run it. */
function compile(file) {
  if (!compiled.has(file)) {
    const code = `(function (exports, require, module, __filename, __dirname) {\n${javaScriptOf(file)}\n})`;
    const script = new vm.Script(code, { filename: file, lineOffset: -1 });
    compiled.set(file, { script, imports: new Map(), requirePackage: createRequire(file) });
  }
  return compiled.get(file);
}

function resolve(importer, specifier) {
  const { imports } = compile(importer);
  if (!imports.has(specifier)) {
    const stem = path.resolve(importer, "..", specifier);
    imports.set(specifier, [`${stem}.ts`, path.join(stem, "index.ts")].find(fs.existsSync));
  }
  return imports.get(specifier);
}

/** The modules of one realm. */
class Modules {
  #loaded = new Map();

  constructor(realm) {
    this.realm = realm;
  }

  load(file) {
    if (this.#loaded.has(file)) return this.#loaded.get(file).exports;
    const module = { exports: new this.realm.Object() };
    this.#loaded.set(file, module);
    const run = compile(file).script.runInContext(this.realm);
    run(module.exports, (specifier) => this.#require(file, specifier), module, file, path.dirname(file));
    return module.exports;
  }

  #require(importer, specifier) {
    const file = specifier.startsWith(".") ? resolve(importer, specifier) : undefined;
    if (file !== undefined) return this.load(file);
    // Packages hold no mutants, so all realms share them.
    return compile(importer).requirePackage(specifier);
  }

  reset() {
    this.#loaded = new Map();
  }

  isolate(work) {
    const outer = this.#loaded;
    this.reset();
    try {
      work();
    } finally {
      this.#loaded = outer;
    }
  }
}

module.exports = { Modules, retrieveSourceMap };
