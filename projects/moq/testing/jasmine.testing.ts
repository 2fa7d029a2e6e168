import { runInThisContext } from "node:vm";

export class CallTracker {
  last: any;
  first = () => this.last;
  reset = () => (this.last = undefined);
}

/** Reads a member as code in that file would. */
export const readFrom = (filename: string, object: unknown, key: string) =>
  runInThisContext("(object, key) => object[key]", { filename })(object, key);

/** Stands in for Jasmine, as far as the entry uses it. The matrix runs the real one. */
export function standInForJasmine() {
  let order = 0;
  let spied: (() => void)[] = [];

  function createSpy(identity?: string, original?: any) {
    let plan: any = () => undefined;
    const strategy = (next) => ((plan = next), spy.and.getSpy());
    const spy: any = function (this: unknown, ...args) {
      spy.calls.last ??= { invocationOrder: order++ };
      return plan.apply(this, args);
    };
    spy.calls = new CallTracker();
    spy.withArgs = () => `withArgs of ${identity}`;
    spy.and = {
      identity,
      getSpy: () => spy,
      stub: () => strategy(() => undefined),
      callThrough: () => strategy(original),
      returnValue: (value) => strategy(() => value),
    };
    return spy;
  }

  const runner = {
    expectations: 0,
    formatters: [] as any[],
    startSpec: () => {},
    endSpec: () => {},
    jasmine: { createSpy, addCustomObjectFormatter: (format) => runner.formatters.push(format) },
    expect: () => ({ nothing: () => runner.expectations++ }),
    beforeEach: (hook) => (runner.startSpec = hook),
    afterEach: (hook) =>
      (runner.endSpec = () => {
        for (const restore of spied) restore();
        spied = [];
        hook();
      }),
    spyOn(owner, key) {
      const original = owner[key];
      spied.push(() => (owner[key] = original));
      return (owner[key] = createSpy(key, original));
    },
  };
  return runner;
}
