const { projectBlocks } = require("./blocks");
const { checkBlocks } = require("./check-blocks");

const blocks = projectBlocks();
let problems;

beforeAll(async () => {
  problems = await checkBlocks(blocks);
});

it.each(blocks.map(({ file, line }, index) => [`${file}:${line}`, index]))("the block at %s is right", (_, index) => {
  expect(problems[index].join("\n")).toBe("");
});
