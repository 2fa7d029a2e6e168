// `npm run test:docs -- <path>…`: checks the blocks of the files whose path contains one of the arguments.
const { ToolError, main } = require("../../tools/workspace");
const { projectBlocks } = require("./blocks");
const { checkBlocks } = require("./check-blocks");

main(async (filters) => {
  const blocks = projectBlocks(filters);
  if (blocks.length === 0) throw new ToolError(`No file with a code block matches: ${filters.join(", ")}`);
  const problems = await checkBlocks(blocks);
  const reports = blocks.flatMap(({ file, line }, index) =>
    problems[index].length === 0 ? [] : `${file}:${line}\n${problems[index].join("\n").replace(/^/gm, "  ")}\n`,
  );
  if (reports.length > 0)
    throw new ToolError(`${reports.join("\n")}\n${reports.length} of ${blocks.length} blocks failed.`);
  console.log(`All ${blocks.length} blocks passed.`);
});
