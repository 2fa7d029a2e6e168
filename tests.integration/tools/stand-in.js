const fs = require("node:fs");
const path = require("node:path");
const { ROOT, read, remove } = require("../../tools/workspace");
const { run, scratchDirectory, succeed, writeFiles } = require("../support/processes");

const COPIED = [
  "tools",
  "angular.json",
  "package.json",
  "tsconfig.json",
  "tsconfig.spec.json",
  "jest.config.js",
  "eslint.config.js",
];

const ENTRIES = [
  { name: "index", source: "moq/src/index", core: true },
  { name: "internal", source: "moq-internal/src/index", core: true },
];
const entriesFile = (...more) => ({ "tools/entries.js": `module.exports = ${JSON.stringify([...ENTRIES, ...more])};` });

const documented = (text) => `/**\n * ${text}\n *\n * @example\n * \`\`\`ts\n * use();\n * \`\`\`\n */\n`;

const MAIN = "projects/moq/src/index.ts";
const UNIT = "projects/moq-internal/src/tracking/counter.ts";
const SOURCE = {
  [UNIT]: `${documented("Counts.")}export class Counter { count = 0; }\n`,
  "projects/moq-internal/src/index.ts": 'export { Counter } from "./tracking/counter";\n',
  "projects/moq/src/clock.ts": `import { Counter } from "../../moq-internal/src/index";
${documented("Tells the time.")}export class Clock {
  /** @internal */
  readonly ticks = new Counter();
  /** The time, as {@link Clock} knows it. */
  now(): number { return this.ticks.count; }
}\n`,
  [MAIN]: 'export { Clock } from "./clock";\n',
};

/** The real tools around a tiny source, which a test may break. Each test starts from the same source. */
function standInWorkspace() {
  const root = scratchDirectory({ outside: true });
  const npmRun = (script) => run("npm", ["run", "--silent", script], { cwd: root });
  beforeAll(async () => {
    for (const name of COPIED) fs.cpSync(path.join(ROOT, name), path.join(root, name), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(root, "node_modules"));
    writeFiles(root, { ...SOURCE, ...entriesFile() });
    await succeed("npm", ["run", "entries"], { cwd: root });
  });
  let originals = {};
  afterEach(() => {
    for (const [name, text] of Object.entries(originals)) {
      if (text === undefined) remove(path.join(root, name));
      else writeFiles(root, { [name]: text });
    }
    originals = {};
  });
  afterAll(() => remove(root));
  const readFile = (name) => read(path.join(root, name));
  const change = (files) => {
    originals = { ...Object.fromEntries(Object.keys(files).map((name) => [name, readFile(name)])), ...originals };
    writeFiles(root, files);
  };
  return { root, npmRun, read: readFile, change, append: (name, text) => change({ [name]: readFile(name) + text }) };
}

module.exports = { MAIN, UNIT, documented, entriesFile, standInWorkspace };
