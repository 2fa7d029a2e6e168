// Prints the bytes that a call leaves on the heap. The argument is the mock's options, as JSON. Needs --expose-gc.
const assert = require("node:assert");
const { Mock, Times } = require("moq.ts");

const CALLS = 1_000_000;

function heap() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const options = JSON.parse(process.argv[2]);
const mock = new Mock(options).setup((x) => x.find(1)).returns(2);
const users = mock.object();
const before = heap();
for (let call = 0; call < CALLS; call++) assert.equal(users.find(1), 2);
const bytes = (heap() - before) / CALLS;
// A later use keeps the mock from being collected before it is weighed.
if (options.tracking) mock.verify((x) => x.find(1), Times.Exactly(CALLS));
else assert.equal(users.find(1), 2);
console.log(Math.max(bytes, 0));
