// Times one workload of one library, in this process, and prints the milliseconds that one run takes.
const { performance } = require("node:perf_hooks");
const workloads = require("./workloads.cjs");

const WARM_UP_MS = 600;
const BATCH_MS = 25;
const BATCHES = 11;

const [library, name] = process.argv.slice(2);
const workload = workloads[name];

function repeat(run, times) {
  const start = performance.now();
  for (let done = 0; done < times; done++) run();
  return performance.now() - start;
}

const run = workload.prepare(require(`./libraries/${library}.cjs`));
let [runs, spent] = [0, 0];
for (; spent < WARM_UP_MS; runs++) spent += repeat(run, 1);
const size = Math.ceil((runs * BATCH_MS) / spent);
const batches = [];
// The slowest peers need a second for one run.
const deadline = performance.now() + 2 * BATCHES * BATCH_MS;
while (batches.length < BATCHES && performance.now() < deadline) batches.push(repeat(run, size) / size);
console.log(batches.sort((a, b) => a - b)[batches.length >> 1]);
