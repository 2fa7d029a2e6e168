// Prints the milliseconds of one shape at a tenth of its size and at its size. A second argument is another size.
const { performance } = require("node:perf_hooks");
const shapes = require("./shapes.cjs");

const TURNS = 5;
const LEAST_BATCH_MS = 150;

const [name, otherSize] = process.argv.slice(2);
const { run, size: ownSize } = shapes[name];
const size = Number(otherSize ?? ownSize);

/** A mean over many runs, so that a small size pays its share of garbage collection too. */
async function timeAt(size) {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < LEAST_BATCH_MS; runs++) await run(size);
  return (performance.now() - start) / runs;
}

async function measure() {
  let [small, large] = [Infinity, Infinity];
  for (let turn = 0; turn < TURNS; turn++) {
    small = Math.min(small, await timeAt(size / 10));
    large = Math.min(large, await timeAt(size));
  }
  console.log(JSON.stringify({ small, large }));
}

measure();
