const path = require("node:path");
const ts = require("typescript");
const { ROOT, ToolError } = require("./workspace");

const PROJECTS = path.join(ROOT, "projects");

function failOn(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => ROOT, getNewLine: () => "\n" };
  throw new ToolError(ts.formatDiagnostics(diagnostics, host));
}

function emit(program) {
  const files = new Map();
  failOn(program.emit(undefined, (file, text) => files.set(path.resolve(file), text)).diagnostics);
  return files;
}

/** The declarations that the entries reach, by their path under projects/. Only `peerTypes` lets one name another package. */
function shippedDeclarations(declarations, entries) {
  const shipped = new Map();
  const reached = new Set(entries.map(({ source }) => path.join(PROJECTS, `${source}.d.ts`)));
  for (const file of reached) {
    const name = path.relative(PROJECTS, file);
    const { importedFiles, referencedFiles, typeReferenceDirectives } = ts.preProcessFile(declarations.get(file));
    for (const { fileName } of [...importedFiles, ...referencedFiles, ...typeReferenceDirectives]) {
      if (entries.some((entry) => name === `${entry.source}.d.ts` && entry.peerTypes === fileName)) continue;
      const stem = path.resolve(path.dirname(file), fileName);
      const target = [`${stem}.d.ts`, path.join(stem, "index.d.ts")].find((each) => declarations.has(each));
      if (!fileName.startsWith(".") || target === undefined) {
        throw new ToolError(`${name} mentions "${fileName}", which is not shipped. Keep it out of exported types.`);
      }
      reached.add(target);
    }
    shipped.set(name, declarations.get(file));
  }
  return shipped;
}

/** Type-checks the entries, and returns their modules (without comments) and declarations (with them). */
function compile(entries) {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  failOn(errors);
  const roots = [
    ...entries.map(({ source }) => path.join(PROJECTS, `${source}.ts`)),
    ...fileNames.filter((file) => file.endsWith(".d.ts")),
  ];
  const programWith = (extra) => ts.createProgram(roots, { ...options, noEmit: false, ...extra });

  const checked = programWith({ declaration: true, emitDeclarationOnly: true, skipDefaultLibCheck: true });
  failOn(ts.getPreEmitDiagnostics(checked));
  return {
    declarations: shippedDeclarations(emit(checked), entries),
    modules: emit(programWith({ removeComments: true, noCheck: true })),
  };
}

module.exports = { PROJECTS, compile };
