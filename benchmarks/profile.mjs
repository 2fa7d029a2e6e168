// Shows where one contender's test file spends its time. Arguments: a runner, and the name of a contender.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { milliseconds, table } from "./figures.mjs";
import { CONTENDERS } from "./runners/contenders.mjs";
import { directoryOf, FILES_EACH, measure } from "./runners/measure.mjs";
import { RUNNERS } from "./runners/runners.mjs";

const ROWS = 40;

/** Adds to `times` the milliseconds of each function of the library: its own, and with all that it calls. */
function addSamples(times, { nodes, samples, timeDeltas }, specifier) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  samples.forEach((id, index) => {
    const stack = [];
    for (let node = byId.get(id); node !== undefined; node = parents.get(node.id)) {
      const { functionName, url, lineNumber } = node.callFrame;
      if (url.includes(`/${specifier}/`)) stack.push(`${functionName} ${path.basename(url)}:${lineNumber + 1}`);
    }
    for (const name of new Set(stack)) {
      const time = (times[name] ??= { own: 0, total: 0 });
      const share = timeDeltas[index] / 1000 / FILES_EACH;
      time.total += share;
      if (name === stack[0]) time.own += share;
    }
  });
}

const [runnerName, contenderName] = process.argv.slice(2);
const runner = RUNNERS[runnerName];
const contender = CONTENDERS.find(({ name }) => name === contenderName);
if (runner === undefined || contender === undefined) {
  throw new Error(`Give one of ${Object.keys(RUNNERS)}, and one of ${CONTENDERS.map(({ name }) => name)}.`);
}

const floor = CONTENDERS.find(({ role }) => role === "floor");
const timed = measure(runner, [...new Set([contender, floor])]);
const spanRows = timed.map(({ name, spans }) => [name, ...Object.values(spans).map(milliseconds)]);
console.log(`${table(["Unprofiled", ...Object.keys(timed[0].spans)], spanRows)}\n`);

measure(runner, [contender], { withProfile: true });
const directory = directoryOf(runner);
const times = {};
for (const file of readdirSync(directory).filter((name) => name.endsWith(".cpuprofile"))) {
  addSamples(times, JSON.parse(readFileSync(path.join(directory, file), "utf8")), contender.specifier(runner.name));
}
const rows = Object.entries(times)
  .sort(([, a], [, b]) => b.own - a.own)
  .slice(0, ROWS)
  .map(([name, { own, total }]) => [name, milliseconds(own), milliseconds(total)]);
console.log(table(["Function", "Own, with the host's and the runner's", "Total"], rows));
console.log(`\nThe profiles are in ${directory}.`);
