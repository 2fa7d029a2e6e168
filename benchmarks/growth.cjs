// Measures how this package grows in time and memory, and prints a row for each as JSON. Needs --expose-gc.
const { performance } = require("node:perf_hooks");
const { Mock, Times } = require("moq.ts");

function check(holds) {
  if (!holds) throw new Error("The mock gave a wrong answer.");
}

const SHAPES = {
  setups: (id) => (x) => x.find(id),
  members(id) {
    const name = `find${id}`;
    return (x) => x[name](1);
  },
  chains: (id) => (x) => x.users.find(id).name(),
};

const WORK = 50_000;

/** The mean time of one mock. Each size does the same work in all, so that each pays its share of garbage collection. */
function timeOf(lambdas) {
  const mocks = WORK / lambdas.length;
  const start = performance.now();
  for (let made = 0; made < mocks; made++) {
    const mock = new Mock();
    lambdas.forEach((lambda, id) => mock.setup(lambda).returns(id));
    lambdas.forEach((lambda, id) => check(lambda(mock.object()) === id));
  }
  return (performance.now() - start) / mocks;
}

function growthOf(shape) {
  const sizes = [500, 5000].map((size) => Array.from({ length: size }, (_, id) => shape(id)));
  const turns = Array.from({ length: 5 }, () => sizes.map(timeOf));
  const [small, large] = sizes.map((_, size) => Math.min(...turns.map((turn) => turn[size])));
  return large / small;
}

const CALLS = 1_000_000;

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function bytesPerCall(tracking) {
  const mock = new Mock({ tracking }).setup((x) => x.find(1)).returns(2);
  const users = mock.object();
  const before = heap();
  for (let call = 0; call < CALLS; call++) check(users.find(1) === 2);
  const bytes = (heap() - before) / CALLS;
  if (tracking) mock.verify((x) => x.find(1), Times.Exactly(CALLS));
  else check(users.find(1) === 2);
  return Math.max(bytes, 0);
}

const rows = Object.entries(SHAPES).map(([name, shape]) => ({
  title: `Time from 500 to 5,000 ${name}`,
  value: growthOf(shape),
  bar: 20,
  tolerated: 40,
  unit: "x",
}));
rows.push(
  { title: "Memory kept by a recorded call", value: bytesPerCall(true), bar: 150, unit: " B" },
  { title: "The same with `tracking: false`", value: bytesPerCall(false), bar: 1, unit: " B" },
);
console.log(JSON.stringify(rows));
