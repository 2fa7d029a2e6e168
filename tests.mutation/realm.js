const vm = require("node:vm");
const { ModernFakeTimers } = require("@jest/fake-timers");
const { expect } = require("expect");
const { ModuleMocker } = require("jest-mock");
const { Modules } = require("./modules");

/** What the instrumented code of every realm reads and writes: the active mutant, and coverage. */
const stryker = {};

const newGlobal = () => vm.createContext(vm.constants.DONT_CONTEXTIFY);

const bare = newGlobal();
const NODE_GLOBALS = Object.getOwnPropertyNames(globalThis).filter((name) => name === "console" || !(name in bare));
const TYPEOF_CLASSES = ["String", "Number", "Boolean", "BigInt", "Symbol", "Function", "Object", "Array"];

const TIMER_FUNCTIONS = [
  ...["useFakeTimers", "useRealTimers", "now", "setSystemTime", "getTimerCount", "clearAllTimers", "runAllTicks"],
  ...["advanceTimersByTime", "advanceTimersToNextTimer", "runAllTimers", "runOnlyPendingTimers"].flatMap((name) => [
    name,
    `${name}Async`,
  ]),
];
const MOCK_FUNCTIONS = [
  "fn",
  "spyOn",
  "replaceProperty",
  "isMockFunction",
  "clearAllMocks",
  "resetAllMocks",
  "restoreAllMocks",
];

/** `expect` is loaded once, outside the realm, so `expect.any(String)` must be told which `String` is meant. */
function expectFor(realm) {
  const any = (type) => expect.any(globalThis[TYPEOF_CLASSES.find((name) => realm[name] === type)] ?? type);
  return Object.assign((actual) => expect(actual), expect, { any });
}

/** Node's own globals, but read only on demand, as some load a module. */
function lendNodeGlobals(realm) {
  for (const name of NODE_GLOBALS) {
    const set = (value) => Object.defineProperty(realm, name, { value, writable: true, configurable: true });
    Object.defineProperty(realm, name, { get: () => set(globalThis[name])[name], set, configurable: true });
  }
  // As Jest's Node environment does.
  Object.assign(realm, { global: realm, ArrayBuffer, Uint8Array });
  realm.Symbol.dispose ??= Symbol.dispose;
  realm.Symbol.asyncDispose ??= Symbol.asyncDispose;
  realm.Error.stackTraceLimit = 100;
  // Fake timers and spies write to these two, and what they write must die with the realm.
  realm.process = Object.create(process, { nextTick: { value: process.nextTick, writable: true, enumerable: true } });
  realm.console = { ...console };
}

/** A new global object with Jest's `expect` and `jest`, so that nothing a mutant breaks reaches the next. */
function createRealm() {
  const realm = newGlobal();
  lendNodeGlobals(realm);
  const modules = new Modules(realm);
  const mocker = new ModuleMocker(realm);
  let timers;
  const fakeTimers = () => (timers ??= new ModernFakeTimers({ global: realm, config: { fakeTimers: {} } }));
  const delegate = (names, owner) => names.map((name) => [name, (...args) => owner()[name](...args)]);
  realm.__stryker__ = stryker;
  realm.expect = expectFor(realm);
  realm.jest = {
    ...Object.fromEntries([...delegate(TIMER_FUNCTIONS, fakeTimers), ...delegate(MOCK_FUNCTIONS, () => mocker)]),
    resetModules: () => modules.reset(),
    isolateModules: (work) => modules.isolate(work),
  };
  return { realm, modules };
}

module.exports = { createRealm, stryker };
