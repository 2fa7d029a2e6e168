const path = require("node:path");
const ts = require("typescript");
const { readDeclarations } = require("../../tools/declarations");
const entries = require("../../tools/entries");
const { specifierOf } = require("../../tools/manifest");
const { installed } = require("../support/processes");
const { RUNNERS } = require("./runners");

function optionsFor({ runner, legacyDecorators }) {
  return {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ["node", ...RUNNERS[runner].types],
    typeRoots: [installed("@types")],
    skipLibCheck: true,
    experimentalDecorators: legacyDecorators,
    emitDecoratorMetadata: legacyDecorators,
  };
}

const parsedFiles = new Map();

/** Programs share the parsed libraries, which are most of their cost. */
function createProgram(files, options) {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!parsedFiles.has(file)) parsedFiles.set(file, parse(file, ...rest));
    return parsedFiles.get(file);
  };
  return ts.createProgram(files, options, host);
}

let exportedNames;

function readExportedNames() {
  const files = entries.map(({ source }) => installed(`moq.ts/dist/types/${source}.d.ts`));
  return files.map((file) => readDeclarations(file).exports.map(({ name }) => name));
}

/** One line of imports for those `words` that an entry exports. A runner's entry serves only that runner. */
function importsFor(words, runner) {
  exportedNames ??= readExportedNames();
  const serves = ({ name }) => !(name in RUNNERS) || runner.startsWith(name);
  return words
    .map((word) => [word, entries.find((entry, index) => serves(entry) && exportedNames[index].includes(word))])
    .filter(([, entry]) => entry !== undefined)
    .map(([word, entry]) => `import { ${word} } from "${specifierOf(entry)}";`)
    .join(" ");
}

/** Checks examples of one runner and kind of decorators in one program, and returns the errors of each. */
function typeErrors(examples) {
  const program = createProgram(
    examples.map(({ stem }) => `${stem}.ts`),
    optionsFor(examples[0]),
  );
  const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  return examples.map(({ stem, block }) => {
    const source = program.getSourceFile(`${stem}.ts`);
    const diagnostics = [
      ...general,
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return diagnostics.map(({ start = 0, code, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      return `${block.file}:${line}: TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}

/** The example as JavaScript, and the comment that maps its stack frames to the lines of `page`. */
function transpile(example, page) {
  const module = RUNNERS[example.runner].commonJs ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  const { outputText, sourceMapText } = ts.transpileModule(example.source, {
    fileName: `${path.basename(example.stem)}.ts`,
    compilerOptions: { ...optionsFor(example), module, sourceMap: true },
  });
  const map = Buffer.from(JSON.stringify({ ...JSON.parse(sourceMapText), sources: [page] })).toString("base64");
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""),
    mapComment: `//# sourceMappingURL=data:application/json;base64,${map}`,
  };
}

module.exports = { importsFor, typeErrors, transpile };
