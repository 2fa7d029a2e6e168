// Keeps the fields of package.json that describe the entries in step with entries.js: `npm run entries`.
const path = require("node:path");
const { isDeepStrictEqual } = require("node:util");
const entries = require("./entries");
const { ROOT, ToolError, main, read, write } = require("./workspace");

const MANIFEST = path.join(ROOT, "package.json");

const subpathOf = ({ name }) => (name === "index" ? "." : `./${name}`);
const specifierOf = (entry) => path.posix.join("moq.ts", subpathOf(entry));
const typesOf = ({ source }) => `./dist/types/${source}.d.ts`;
const filesOf = ({ name }) => ({
  module: `./dist/module/${name}.mjs`,
  import: `./dist/${name}.mjs`,
  require: `./dist/${name}.cjs`,
});

function conditionsOf(entry) {
  const files = filesOf(entry);
  return {
    // Bundlers take this for both import and require, so they too get one instance.
    module: { types: `./dist/${entry.name}.d.mts`, default: files.module },
    import: { types: `./dist/${entry.name}.d.mts`, default: files.import },
    default: { types: typesOf(entry), default: files.require },
  };
}

function entryFields() {
  const secondary = entries.filter(({ name }) => name !== "index");
  const withEffects = entries.filter((entry) => entry.sideEffects).flatMap((entry) => Object.values(filesOf(entry)));
  return {
    exports: {
      ...Object.fromEntries(entries.map((entry) => [subpathOf(entry), conditionsOf(entry)])),
      "./package.json": "./package.json",
    },
    typesVersions: { "*": Object.fromEntries(secondary.map((entry) => [entry.name, [typesOf(entry)]])) },
    sideEffects: withEffects.length > 0 && withEffects,
  };
}

const readManifest = () => JSON.parse(read(MANIFEST));

function checkManifest(manifest) {
  for (const [field, value] of Object.entries(entryFields())) {
    if (!isDeepStrictEqual(manifest[field], value)) {
      throw new ToolError(`"${field}" in package.json does not follow tools/entries.js. Run \`npm run entries\`.`);
    }
  }
}

module.exports = { specifierOf, readManifest, checkManifest };

if (require.main === module) {
  main(() => write(MANIFEST, `${JSON.stringify({ ...readManifest(), ...entryFields() }, null, 2)}\n`));
}
