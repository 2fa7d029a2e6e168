const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { Extractor, ExtractorConfig } = require("@microsoft/api-extractor");
const ts = require("typescript");
const { ROOT, read, write } = require("./workspace");

const COMPILER_OPTIONS = { strict: true, target: "es2022", lib: ["es2022"], module: "commonjs", types: [] };

const reportNameOf = ({ name }) => `${name}.api.md`;

/** The names under which the exports of a declaration file were declared, which is how api-extractor calls them. */
function declaredNames(file) {
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).name);
}

function extract(declarationFile, reportName, scratch) {
  const off = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(ROOT, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: declarationFile,
      compiler: { overrideTsconfig: { compilerOptions: COMPILER_OPTIONS, files: [declarationFile] } },
      apiReport: { enabled: true, reportFileName: reportName, reportFolder: scratch, reportTempFolder: scratch },
      newlineKind: "lf",
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { ...off, "ae-forgotten-export": { logLevel: "error" } },
        tsdocMessageReporting: off,
      },
    },
  });
  const errors = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === "error") errors.push(message);
    },
  });
  return { errors, report: read(path.join(scratch, reportName)) };
}

/**
 * Compares an entry's API with its report, or with `update` rewrites the report, and returns what is wrong.
 * A signature may mention only what its own entry or the main entry exports.
 */
function checkApi({ entry, mainEntry, typesDirectory, reportDirectory, update }) {
  const declarationsOf = ({ source }) => path.join(typesDirectory, `${source}.d.ts`);
  const importable = entry === mainEntry ? [] : declaredNames(declarationsOf(mainEntry));
  const isImportable = ({ messageId, text }) =>
    messageId === "ae-forgotten-export" && importable.includes(/"(.+?)"/.exec(text)[1]);

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "moq-api-"));
  try {
    const { errors, report } = extract(declarationsOf(entry), reportNameOf(entry), scratch);
    const problems = errors
      .filter((error) => !isImportable(error))
      .map((error) => error.formatMessageWithLocation(ROOT));
    const reportFile = path.join(reportDirectory, reportNameOf(entry));
    if (update) write(reportFile, report);
    if (read(reportFile) !== report) {
      problems.push(`The API differs from ${reportNameOf(entry)}. If that is meant, run \`npm run api:update\`.`);
    }
    return problems;
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

module.exports = { checkApi };
