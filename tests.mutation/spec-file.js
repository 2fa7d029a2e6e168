const vm = require("node:vm");
const { expect } = require("expect");
const { bind } = require("jest-each");
const { createRealm } = require("./realm");

class Timeout extends Error {}

const watched = vm.createContext({});
const callWork = new vm.Script("work()");

/** Ends `work` after `limit` milliseconds, even in an endless loop, which spares Stryker a new process. */
async function within(limit, work) {
  let timer;
  try {
    watched.work = work;
    const result = callWork.runInContext(watched, { timeout: Math.ceil(limit) });
    await Promise.race([result, new Promise((_, reject) => (timer = setTimeout(() => reject(new Timeout()), limit)))]);
  } catch (error) {
    throw error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new Timeout() : error;
  } finally {
    clearTimeout(timer);
  }
}

const newBlock = (name) => ({ name, beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] });

/** Loads a spec file in a new realm, and returns its tests, each with the `describe` blocks around it. */
function loadTests(file) {
  const { realm, modules } = createRealm();
  const tests = [];
  let blocks = [newBlock("")];
  realm.describe = (name, body) => {
    blocks = [...blocks, newBlock(name.name ?? name)];
    body();
    blocks = blocks.slice(0, -1);
  };
  realm.it = realm.test = (name, body) => {
    tests.push({ name: [...blocks.map((block) => block.name), name].join(" ").trim(), body, blocks });
  };
  realm.describe.each = bind(realm.describe, false);
  realm.it.each = bind(realm.it, false);
  for (const hook of ["beforeAll", "beforeEach", "afterEach", "afterAll"]) {
    realm[hook] = (body) => blocks.at(-1)[hook].push(body);
  }
  modules.load(file);
  return tests;
}

/** The hooks and the body of `test`, in Jest's order. `previous` and `next` are the tests that run around it. */
function stepsOf(test, previous, next) {
  const outwards = test.blocks.toReversed();
  const notAround = (other) => (block) => !other?.blocks.includes(block);
  return [
    ...test.blocks.filter(notAround(previous)).flatMap((block) => block.beforeAll),
    ...test.blocks.flatMap((block) => block.beforeEach),
    test.body,
    ...outwards.flatMap((block) => block.afterEach),
    ...outwards.filter(notAround(next)).flatMap((block) => block.afterAll),
  ];
}

async function runTest(steps, limit) {
  expect.extractExpectedAssertionsErrors();
  if (steps.some((step) => step.length > 0)) throw new Error("Return a promise instead of taking `done`.");
  for (const step of steps) await within(limit, step);
  const [missed] = expect.extractExpectedAssertionsErrors();
  if (missed !== undefined) throw missed.error;
}

module.exports = { Timeout, within, loadTests, stepsOf, runTest };
