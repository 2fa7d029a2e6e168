// Times one workload of one library, in this process, and prints the microseconds that one run takes.
const { performance } = require("node:perf_hooks");
const workloads = require("./workloads.cjs");

const WARM_UP_MS = 400;
const BATCH_MS = 25;
const BATCHES = 21;

const [library, name] = process.argv.slice(2);
const workload = workloads[name];

function repeat(run, times) {
  const start = performance.now();
  for (let done = 0; done < times; done++) run();
  return performance.now() - start;
}

function cold() {
  const start = performance.now();
  repeat(workload.prepare(require(`./libraries/${library}.cjs`)), workload.cold);
  return performance.now() - start;
}

function warm() {
  const run = workload.prepare(require(`./libraries/${library}.cjs`));
  let [runs, spent] = [0, 0];
  for (; spent < WARM_UP_MS; runs++) spent += repeat(run, 1);
  const size = Math.ceil((runs * BATCH_MS) / spent);
  const batches = Array.from({ length: BATCHES }, () => repeat(run, size) / size);
  return batches.sort((a, b) => a - b)[BATCHES >> 1];
}

const milliseconds = workload.cold ? cold() : warm();
console.log(milliseconds * 1000);
