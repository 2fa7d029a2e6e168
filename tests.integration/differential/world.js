// Runs the steps of a program on one library, and puts all that can be observed into text.
const { isProxy, isPromise } = require("node:util").types;
const { createProps } = require("./vocabulary");

const EXPRESSIONS = ["GetProperty", "SetProperty", "InOperator", "Method", "Function", "NewOperator"];

const EXPORTS = [
  ...["Mock", "It", "Times", "Range", "PlayTimes", "MoqAPI", "DefaultInjectorConfig", "EqualMatchingInjectorConfig"],
  ...EXPRESSIONS.map((kind) => `${kind}Expression`),
];

const PROPS = Object.keys(createProps({}, () => undefined));

/** Gives a function that makes the steps of a program, as functions of `v`, for one library. */
function compile(codes) {
  const steps = codes.map((code) => `(v) => (${code})`).join(",\n");
  const parameters = [`{ ${EXPORTS} }`, `{ ${PROPS} }`, "log", "latestMock"];
  return new Function(`"use strict"; return (${parameters}) => { let m0, m1; return [${steps}]; };`)();
}

class World {
  /** What the next step works on. */
  value = undefined;
  /** The mocks that the program has come across, with how much of each tracker has been reported. */
  #mocks = [];
  #effects = [];
  #names = new Map();
  #steps;

  constructor(moq, compiled) {
    this.moq = moq;
    const log = (label, ...values) => void this.#effects.push([label, values]);
    const props = createProps(moq, log);
    for (const [name, prop] of Object.entries(props)) this.#names.set(prop, name);
    for (const name of ["Base", "Service"]) this.#names.set(props[name].prototype, `${name}.prototype`);
    this.#names.set(moq.MoqAPI, "MoqAPI").set(props.constructible, "a function");
    for (const builtIn of [Object, Function, Array]) this.#names.set(builtIn, builtIn.name);
    this.#steps = compiled(moq, props, log, () => this.#mocks.at(-1).mock);
    this.#effects = [];
  }

  /** Runs a step that only fetches a mock or its object. */
  prepare(index) {
    this.value = this.#steps[index]();
  }

  /**
   * Compared are `result` (what the step gave or threw), `effects` (the user's code that ran) and `tracked` (what the
   * trackers gained). `type`, the `typeof` of what it worked on, and an error's `message` are for the exemptions.
   */
  async run(index) {
    const type = typeof this.value;
    let result;
    let message;
    try {
      this.value = this.#steps[index](this.value);
      result = isPromise(this.value) ? await this.#settle(this.value) : this.describe(this.value);
    } catch (error) {
      this.value = undefined;
      message = error?.message;
      result = `throws ${this.describe(error)}`;
    }
    const effects = this.#effects.splice(0).map(([label, values]) => `${label} ${this.describe(values)}`);
    return { result, effects: effects.join("; "), tracked: this.#newlyTracked().join("; "), type, message };
  }

  /** Whether a step on the present value would involve a mock. The only function that may is a method of one. */
  leadsOn({ kind, name }) {
    if (isProxy(this.value) || this.value instanceof this.moq.Mock) return true;
    const isCall = kind === "new" || (kind === "method" && /^"(call|apply)"$/.test(name));
    return isCall && this.describe(this.value) === "a function";
  }

  /** Touches no mock, but for one read of `MoqAPI` when it first meets an object. */
  describe(value) {
    if (this.#names.has(value)) return this.#names.get(value);
    if (typeof value === "string") return JSON.stringify(value);
    if (Object(value) !== value) return Object.is(value, -0) ? "-0" : `${String(value)}${value === 1n ? "n" : ""}`;
    if (isProxy(value)) return `${this.describe(value[this.moq.MoqAPI])}.object()`;
    if (value instanceof this.moq.Mock) return this.#meet(value);
    if (typeof value === "function") return "a function";
    if (value instanceof this.moq.VerifyError) return "VerifyError";
    if (value instanceof Error) return value.name;
    if (value instanceof Date) return `Date(${value.getTime()})`;
    if (value instanceof this.moq.Expression) return this.#describeExpression(value);
    const list = (values) => values.map((each) => this.describe(each)).join(", ");
    if (Array.isArray(value)) return `[${list(value)}]`;
    return `${value.constructor?.name} { ${list(Symbol.iterator in value ? [...value] : Object.entries(value))} }`;
  }

  #settle(promise) {
    return promise.then(
      (value) => `resolves to ${this.describe(value)}`,
      (error) => `rejects with ${this.describe(error)}`,
    );
  }

  #meet(mock) {
    const name = `mock${this.#mocks.length}`;
    this.#mocks.push({ mock, name, reported: 0 });
    this.#names.set(mock, name).set(mock.object(), `${name}.object()`);
    return name;
  }

  #describeExpression(expression) {
    const kind = EXPRESSIONS.find((each) => expression instanceof this.moq[`${each}Expression`]);
    return `${kind} ${this.describe(Object.values(expression))}`;
  }

  #newlyTracked() {
    const lines = [];
    for (const entry of this.#mocks) {
      const actions = entry.mock.tracker.get();
      for (const { id, expression } of actions.slice(entry.reported))
        lines.push(`${entry.name} ${id} ${this.describe(expression)}`);
      if (actions.length < entry.reported) lines.push(`${entry.name} lost entries`);
      entry.reported = actions.length;
    }
    return lines;
  }
}

module.exports = { World, compile };
