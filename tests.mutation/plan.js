const path = require("node:path");

/** A test that takes longer than this many milliseconds runs only after the quick ones of every file. */
const SLOW = 25;

function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * Orders the tests that cover a mutant so that one fails as early as can be, and groups them by file: quick before
 * slow, then those nearest to the mutated file. Loading a file counts as its first test, and stands for all of them.
 */
function planFor(mutatedFile, covering, allTests) {
  const wholeFiles = new Set(covering.filter((test) => test.isLoad).map((test) => test.file));
  const chosen = new Set(covering);
  const groups = new Map();
  for (const test of allTests.filter((test) => chosen.has(test) || wholeFiles.has(test.file))) {
    const slow = !test.isLoad && test.time > SLOW;
    const key = `${slow} ${test.file}`;
    const nearness = sharedLength(path.resolve(test.file), mutatedFile);
    if (!groups.has(key)) groups.set(key, { file: test.file, slow, nearness, time: 0, tests: [] });
    groups.get(key).time += test.time;
    if (!test.isLoad) groups.get(key).tests.push(test);
  }
  return [...groups.values()].sort((a, b) => a.slow - b.slow || b.nearness - a.nearness || a.time - b.time);
}

module.exports = { planFor };
