const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { Extractor, ExtractorConfig } = require("@microsoft/api-extractor");
const { DIST, build } = require("./build");
const { helperTypesOf, isSameExport, readDeclarations } = require("./declarations");
const entries = require("./entries");
const { specifierOf } = require("./manifest");
const { referencePage, undocumented } = require("./reference");
const { ROOT, ToolError, main, read, write } = require("./workspace");

const COMPILER_OPTIONS = { strict: true, target: "es2022", lib: ["es2022"], module: "commonjs", types: [] };

const MAIN_ENTRY = entries.find(({ name }) => name === "index");

const declarationFileOf = ({ source }) => path.join(DIST, "types", `${source}.d.ts`);
const exportsOf = (entry) => readDeclarations(declarationFileOf(entry)).exports;

function extract(entry, scratch) {
  const declarationFile = declarationFileOf(entry);
  const reportName = `${entry.name}.api.md`;
  const off = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(ROOT, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: declarationFile,
      compiler: { overrideTsconfig: { compilerOptions: COMPILER_OPTIONS, files: [declarationFile] } },
      apiReport: {
        enabled: true,
        reportFileName: reportName,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // So that a change to a helper type is drift too.
        includeForgottenExports: entry.core === true,
      },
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

/** Compares a generated file with what it should hold, or with `update` rewrites it. */
function staleness(file, text, update) {
  if (update) write(path.join(ROOT, file), text);
  return read(path.join(ROOT, file)) === text
    ? []
    : [`${file} is out of date. If the change is meant, run \`npm run api:update\`.`];
}

/** A signature may mention only what its own entry or the main entry exports. */
function reportProblems(entry, mainExports, update) {
  const allowed = [
    ...(entry.core ? readDeclarations(declarationFileOf(entry)).files.flatMap(helperTypesOf) : []),
    ...(entry === MAIN_ENTRY ? [] : mainExports.map(({ symbol }) => symbol.name)),
  ];
  const isAllowed = ({ messageId, text }) =>
    messageId === "ae-forgotten-export" && allowed.includes(/"(.+?)"/.exec(text)[1]);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "moq-api-"));
  try {
    const { errors, report } = extract(entry, scratch);
    return [
      ...errors.filter((error) => !isAllowed(error)).map((error) => error.formatMessageWithLocation(ROOT)),
      ...staleness(`api/${entry.name}.api.md`, report, update),
    ];
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** What the main entry passes on is documented, and checked, on its page alone. */
function referenceProblems(entry, mainExports, update) {
  const all = exportsOf(entry);
  const isOnMainPage = (one) => entry !== MAIN_ENTRY && mainExports.some((other) => isSameExport(one, other));
  const exports = all.filter((one) => !isOnMainPage(one));
  const names = undocumented(exports);
  return [
    ...staleness(`docs/api/${entry.name}.md`, referencePage(entry, exports, all.filter(isOnMainPage)), update),
    ...(names.length === 0 ? [] : [`In ${specifierOf(entry)}, these need TSDoc with an @example: ${names.join(", ")}`]),
  ];
}

/** Returns what is wrong with the built entry's API report and reference page. `update` rewrites both first. */
function checkApi(entry, update) {
  const mainExports = exportsOf(MAIN_ENTRY);
  return [...reportProblems(entry, mainExports, update), ...referenceProblems(entry, mainExports, update)];
}

module.exports = { checkApi };

// `npm run docs:api` rewrites the reference alone.
if (require.main === module) {
  main(async () => {
    await build();
    const problems = entries.flatMap((entry) => referenceProblems(entry, exportsOf(MAIN_ENTRY), true));
    if (problems.length > 0) throw new ToolError(problems.join("\n"));
  });
}
