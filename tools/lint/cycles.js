const path = require("node:path");
const { ROOT, read } = require("../workspace");
const { importsOf, onImports } = require("./imports");

/** A pair or a trio can be one idea. */
const MOST_FILES = 3;

const targetsOf = (imports) => imports.map(({ target }) => target).filter((target) => target !== undefined);

const parsed = new Map();

/** An editor keeps this module loaded while the files change, so a file is parsed again when its text differs. */
function targetsOnDisk(file) {
  const text = read(file) ?? "";
  if (parsed.get(file)?.text !== text) parsed.set(file, { text, targets: targetsOf(importsOf(file, text)) });
  return parsed.get(file).targets;
}

/** The files that `file` leads to and that lead back to it: its strongly connected component. */
function cycleThrough(file, ownTargets) {
  const importers = new Map([[file, []]]);
  for (const importer of importers.keys()) {
    for (const target of importer === file ? ownTargets : targetsOnDisk(importer)) {
      if (!importers.has(target)) importers.set(target, []);
      importers.get(target).push(importer);
    }
  }
  const cycle = new Set([file]);
  for (const member of cycle) for (const importer of importers.get(member)) cycle.add(importer);
  return cycle;
}

/** An ESLint rule: no more than three files import each other, directly or not. */
module.exports = {
  meta: {
    type: "problem",
    schema: [],
    messages: { cycle: "These {{count}} files form a cycle of imports, and the most is {{most}}: {{files}}." },
  },
  create: (context) =>
    onImports(context, (imports) => {
      const cycle = cycleThrough(context.filename, targetsOf(imports));
      if (cycle.size <= MOST_FILES) return;
      const files = [...cycle].map((file) => path.relative(ROOT, file)).sort();
      const { loc } = imports.find(({ target }) => cycle.has(target));
      context.report({
        loc,
        messageId: "cycle",
        data: { count: cycle.size, most: MOST_FILES, files: files.join(", ") },
      });
    }),
};
