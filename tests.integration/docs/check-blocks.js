const entries = require("../../tools/entries");
const { readManifest, specifierOf } = require("../../tools/manifest");
const { remove } = require("../../tools/workspace");
const { scratchDirectory } = require("../support/processes");
const { checkExamples } = require("./examples");

const tidy = (text) => text.replace(/[ \t]+$/gm, "").trim();
const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function outputProblems({ code }, example) {
  if (example === undefined)
    return ['A text block shows what a ts block before it logs. Mark a drawing "text diagram".'];
  const pattern = new RegExp(`^${tidy(code).split("…").map(literally).join("[^]*")}$`);
  if (example.output !== "" && pattern.test(tidy(example.output))) return [];
  return [`The example at line ${example.block.line} logs something else:\n${example.output || "(nothing)"}`];
}

function jsonProblems({ code }) {
  try {
    JSON.parse(code);
  } catch (error) {
    return [`This is not JSON: ${error.message}`];
  }
  return [...code.matchAll(/"(moq\.ts\/[^"]*)"/g)]
    .filter(([, specifier]) => !entries.map(specifierOf).includes(specifier))
    .map(([, specifier]) => `The package has no entry ${specifier}.`);
}

function shellProblems({ code }) {
  return [...code.matchAll(/\bnpm run ([\w:-]+)/g)]
    .filter(([, script]) => !Object.hasOwn(readManifest().scripts, script))
    .map(([, script]) => `package.json has no script "${script}".`);
}

function problemsOf(block, lastExample) {
  if (block.problem !== undefined) return [block.problem];
  if (block.language === "ts") return lastExample.problems;
  const info = [block.language, ...block.words].join(" ");
  if (info === "text") return outputProblems(block, lastExample?.block.file === block.file ? lastExample : undefined);
  if (info === "json") return jsonProblems(block);
  if (info === "sh") return shellProblems(block);
  if (info === "text diagram" || info === "mermaid") return [];
  return [`A block marked "${info}" cannot be checked. docs/contributing.md lists the kinds of block.`];
}

/** Returns a list of problems for each block, empty where the block is right. */
async function checkBlocks(blocks) {
  const directory = scratchDirectory();
  try {
    const examples = await checkExamples(
      blocks.filter(({ language }) => language === "ts"),
      directory,
    );
    let lastExample;
    return blocks.map((block) => {
      lastExample = examples.get(block) ?? lastExample;
      return problemsOf(block, lastExample).map((problem) => problem.replace(/\n\s+at .*(node_modules|node:).*/g, ""));
    });
  } finally {
    remove(directory);
  }
}

module.exports = { checkBlocks };
