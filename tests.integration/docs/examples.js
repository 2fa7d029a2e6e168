const path = require("node:path");
const { ROOT, read, write } = require("../../tools/workspace");
const { importsFor, transpile, typeErrors } = require("./compiler");
const { RUNNERS } = require("./runners");
const { analyse } = require("./syntax");

/** Reads the words after "ts" on a block's fence. */
function settingsOf({ words }) {
  const runner = Object.hasOwn(RUNNERS, words[0]) ? words[0] : "jest";
  const known = [runner, "legacy-decorators", ...(RUNNERS[runner].jsdom ? ["jsdom"] : [])];
  return {
    runner,
    legacyDecorators: RUNNERS[runner].legacyDecorators === true || words.includes("legacy-decorators"),
    jsdom: words.includes("jsdom"),
    unknownWords: words.filter((word) => !known.includes(word)),
  };
}

function toExample(block, stem) {
  const example = { block, stem, ...settingsOf(block), ...analyse(block.code) };
  const imports = block.suppliesImports ? importsFor(example.undeclaredWords, example.runner) : "";
  // The padding gives each line the number that it has in the page.
  return { ...example, source: imports + "\n".repeat(block.line) + block.code };
}

/** A module whose default export is a console that writes to `file`. */
const consoleModule = (file) => `
  const { appendFileSync } = require("node:fs");
  const write = (chunk, _encoding, done) => done(appendFileSync(${JSON.stringify(file)}, chunk));
  module.exports = new (require("node:console").Console)(new (require("node:stream").Writable)({ write }));`;

const AUDIT_ON = 'require("moq.ts").Mock.options = { audit: true };';

/** The audit looks only at a check whose `Times` accepts no call, so the other examples need not run with it. */
const canMeetTheAudit = ({ block }) => /\bTimes\b/.test(block.code);

/** Writes the files that the runner needs, and returns the one to run. Nothing added here moves a line of code. */
function writeTest(example) {
  const { commonJs, oneTest, jsdom } = RUNNERS[example.runner];
  const { stem } = example;
  const extension = commonJs ? "cjs" : "mjs";
  const sibling = (suffix) => JSON.stringify(`./${path.basename(stem)}.${suffix}`);
  const { code, mapComment } = transpile(example, path.join(ROOT, example.block.file));
  const docblock = example.jsdom ? `/** ${jsdom} */ ` : "";
  const testFile = `${stem}.test.${extension}`;

  write(`${stem}.console.cjs`, consoleModule(`${stem}.output`) + (example.audit ? AUDIT_ON : ""));
  const logged = commonJs
    ? `"use strict"; const console = require(${sibling("console.cjs")}); ${code}`
    : `import console from ${sibling("console.cjs")}; ${code}`;

  if (example.declaresTests || oneTest === undefined) {
    write(testFile, docblock + logged + mapComment);
    return testFile;
  }
  const body = sibling(`body.${extension}`);
  write(
    `${stem}.body.${extension}`,
    (commonJs ? `module.exports = async () => { ${logged} };\n` : logged) + mapComment,
  );
  // A setup entry adds hooks, which it cannot do inside a test.
  const setup = example.bareImports.map((name) => (commonJs ? `require("${name}");` : `import "${name}";`)).join(" ");
  const start = commonJs ? `require(${body})()` : `import(${body})`;
  write(testFile, `${docblock}${setup} ${oneTest}("the example", async () => { await ${start}; }, 60000);`);
  return testFile;
}

async function checkGroup(examples, directory) {
  write(path.join(directory, "package.json"), "{}");
  for (const { stem, source } of examples) write(`${stem}.ts`, source);
  const audited = examples.filter(canMeetTheAudit);
  const runs = [...examples, ...audited.map((each) => ({ ...each, stem: `${each.stem}-audited`, audit: true }))];
  // The runner works in its own process while this one checks the types.
  const running = RUNNERS[examples[0].runner].run(runs.map(writeTest), directory);
  const errors = typeErrors(examples);
  const failures = await running;
  for (const [place, example] of audited.entries()) {
    const own = failures[examples.indexOf(example)];
    if (own.length === 0) own.push(...failures[examples.length + place].map((text) => `With audit: true, ${text}`));
  }
  return examples.map(({ block, stem, unknownWords, skipsTests }, index) => ({
    block,
    output: read(`${stem}.output`) ?? "",
    problems: [
      ...unknownWords.map((word) => `"${word}" is neither a runner nor one of its options.`),
      ...(skipsTests ? ["An example may not skip a test."] : []),
      ...errors[index],
      ...failures[index],
    ],
  }));
}

/** Type-checks and runs ts blocks in `directory`, and returns the problems and the console output of each. */
async function checkExamples(blocks, directory) {
  // Runners declare clashing globals, so each has its own program.
  const groups = new Map();
  for (const [index, block] of blocks.entries()) {
    const { runner, legacyDecorators } = settingsOf(block);
    const folder = path.join(directory, legacyDecorators ? `${runner}-legacy` : runner);
    groups.set(folder, [...(groups.get(folder) ?? []), toExample(block, path.join(folder, `example-${index}`))]);
  }
  const results = [];
  for (const [folder, examples] of groups) results.push(...(await checkGroup(examples, folder)));
  return new Map(results.map((result) => [result.block, result]));
}

module.exports = { checkExamples };
