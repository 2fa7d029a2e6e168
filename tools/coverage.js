// The coverage gate. A spec of either project may cover the other's code, so it adds up both runs.
const path = require("node:path");
const { ROOT, ToolError, main, read } = require("./workspace");

const BAR = 95;

const coverageDirectoryOf = (project) => path.join(ROOT, "coverage", project);

function branchesOf(file, runs) {
  return Object.entries(runs[0][file].branchMap).flatMap(([id, { loc, locations }]) =>
    locations.map((_, arm) => ({ line: loc.start.line, taken: runs.some((run) => run[file].b[id][arm] > 0) })),
  );
}

function checkCoverage() {
  const projects = Object.keys(JSON.parse(read(path.join(ROOT, "angular.json"))).projects);
  const runs = projects.map((name) => JSON.parse(read(path.join(coverageDirectoryOf(name), "coverage-final.json"))));
  const all = Object.keys(runs[0]).flatMap((file) => {
    const branches = branchesOf(file, runs);
    const missed = new Set(branches.filter(({ taken }) => !taken).map(({ line }) => line));
    if (missed.size > 0)
      console.log(`${path.relative(ROOT, file)}: a branch is never taken at ${[...missed].join(", ")}`);
    return branches;
  });
  const percent = Math.floor((1000 * all.filter(({ taken }) => taken).length) / all.length) / 10;
  const summary = `The specs take ${percent}% of ${all.length} branches. The bar is ${BAR}%.`;
  if (!(percent >= BAR)) throw new ToolError(summary);
  console.log(summary);
}

module.exports = { coverageDirectoryOf };

if (require.main === module) main(checkCoverage);
