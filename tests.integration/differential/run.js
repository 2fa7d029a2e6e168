// Compares this package with moq.ts 10.1: node run.js [count] [seed]. Prints a summary as JSON.
const os = require("node:os");
const { Worker, isMainThread, parentPort, workerData } = require("node:worker_threads");
const { compareLibraries, createTally } = require("./compare");

/** Each batch has a seed of its own, so the programs do not depend on the number of cores. */
const BATCH = 500;

function wholeNumber(name, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`The ${name} must be a whole number from ${least}, but is "${text}". Usage: run.js [count] [seed]`);
}

function add(total, part) {
  for (const [key, value] of Object.entries(part)) {
    if (typeof value === "object") add(total[key], value);
    else if (typeof value === "number") total[key] = (total[key] ?? 0) + value;
    else total[key] ??= value;
  }
  return total;
}

async function runBatches(batches) {
  const total = createTally();
  for (const batch of batches) {
    add(total, await compareLibraries(require("./libraries"), batch));
    if (total.difference !== undefined) break;
  }
  return total;
}

function inWorker(batches) {
  return new Promise((resolve, reject) => {
    const options = { workerData: batches, resourceLimits: { maxYoungGenerationSizeMb: 192 } };
    new Worker(__filename, options).on("message", resolve).on("error", reject);
  });
}

async function main([countText = "1000", seedText = "1"]) {
  const count = wholeNumber("count", countText, 1);
  const seed = wholeNumber("seed", seedText, 0);
  const batches = Array.from({ length: Math.ceil(count / BATCH) }, (_, index) => ({
    count: Math.min(BATCH, count - index * BATCH),
    seed: seed * 10_000 + index,
  }));
  const workers = Math.min(os.availableParallelism(), batches.length);
  const shares = Array.from({ length: workers }, (_, share) => batches.filter((_, at) => at % workers === share));
  const { difference, notReached, ...tally } = (await Promise.all(shares.map(inWorker))).reduce(add, createTally());
  const sum = (counts) => Object.values(counts).reduce((a, b) => a + b, 0);
  const steps = { agreed: sum(tally.agreed), exempted: sum(tally.exempted), notReached };
  console.log(JSON.stringify({ seed, steps, ...tally }, undefined, 2));
  if (difference !== undefined) throw new Error(`The libraries disagree on the last step of:\n\n${difference}`);
}

if (isMainThread) {
  main(process.argv.slice(2)).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
} else {
  runBatches(workerData).then((tally) => parentPort.postMessage(tally));
}
