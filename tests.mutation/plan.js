const path = require("node:path");

/** A test that costs more than this many milliseconds of CPU runs only after the quick ones of every file. */
const SLOW = 50;

function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * Orders the tests that cover a mutant so that one fails as early as can be: the quick ones file by file, starting
 * nearest to the mutated file, then the slow ones by cost. Loading a file counts as a test that stands for all of its own.
 */
function planFor(mutatedFile, covering, allTests) {
  const wholeFiles = new Set(covering.filter((test) => test.isLoad).map((test) => test.file));
  const chosen = new Set(covering);
  const groups = new Map();
  for (const test of allTests.filter((test) => chosen.has(test) || wholeFiles.has(test.file))) {
    const slow = !test.isLoad && test.cost > SLOW;
    const key = slow ? test : test.file;
    if (!groups.has(key)) {
      const nearness = slow ? 0 : sharedLength(path.resolve(test.file), mutatedFile);
      groups.set(key, { file: test.file, nearness, cost: 0, tests: [] });
    }
    groups.get(key).cost += test.cost;
    if (!test.isLoad) groups.get(key).tests.push(test);
  }
  return [...groups.values()].sort((a, b) => b.nearness - a.nearness || a.cost - b.cost);
}

module.exports = { planFor };
