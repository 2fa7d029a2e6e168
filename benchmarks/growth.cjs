// Measures how this package grows in time and memory, and prints a row for each as JSON. Needs --expose-gc.
const { performance } = require("node:perf_hooks");
const { Mock, Times } = require("moq.ts");

function check(holds) {
  if (!holds) throw new Error("The mock gave a wrong answer.");
}

const SHAPES = {
  setups: (id) => (x) => x.find(id),
  members: (id) => (x) => x[`find${id}`](1),
  chains: (id) => (x) => x.users.find(id).name(),
};

function timeOf(shape, size) {
  const lambdas = Array.from({ length: size }, (_, id) => shape(id));
  const times = Array.from({ length: 50_000 / size + 5 }, () => {
    const start = performance.now();
    const mock = new Mock();
    lambdas.forEach((lambda, id) => mock.setup(lambda).returns(id));
    lambdas.forEach((lambda, id) => check(lambda(mock.object()) === id));
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[times.length >> 1];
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

const rows = Object.entries(SHAPES).map(([name, shape]) => {
  timeOf(shape, 500);
  return {
    title: `Time from 500 to 5,000 ${name}`,
    value: timeOf(shape, 5000) / timeOf(shape, 500),
    limit: 20,
    unit: "x",
  };
});
rows.push(
  { title: "Memory kept by a recorded call", value: bytesPerCall(true), limit: 150, unit: " bytes" },
  { title: "The same with `tracking: false`", value: bytesPerCall(false), limit: 1, unit: " bytes" },
);
console.log(JSON.stringify(rows));
