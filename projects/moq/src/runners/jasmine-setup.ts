import { MockUsageError } from "../../../moq-internal/src/index";
import { connect, endTest, startTest } from "./hooks";
import { jasmineAdapter, type JasmineSpy, type RealJasmineSpy, type SpyOn } from "./jasmine-spy";
import { printFunctionMock } from "./printing";
import { RUNNER_SPY } from "./runner-spy";

/** The global object, or what `jasmine-core` exports. */
interface Jasmine {
  readonly jasmine: {
    createSpy(): RealJasmineSpy;
    addCustomObjectFormatter(format: (value: unknown) => string | undefined): void;
  };
  beforeEach(hook: () => void): void;
  afterEach(hook: () => void): void;
  expect(): { nothing(): void };
  spyOn: SpyOn;
}

interface NodeModules {
  readonly _cache: Record<string, { readonly exports: unknown }>;
}

interface Host {
  readonly process?: { getBuiltinModule?(name: "node:module"): NodeModules };
}

/**
 * To import `jasmine-core` would break a bundle for the browser, and might load another copy than the one that runs the
 * specs. So where there are no globals, this looks among the modules that Node has loaded.
 */
function jasmineIn(host: Host): Jasmine {
  if ("jasmine" in host) return host as Jasmine;
  const loaded = Object.entries(host.process?.getBuiltinModule?.("node:module")._cache ?? {});
  const core = loaded.find(([file]) => /[\\/]jasmine-core\.js$/.test(file))?.[1].exports;
  if ("afterEach" in Object(core)) return core as Jasmine;
  throw new MockUsageError("moq.ts/jasmine found no Jasmine. Import it from one of Jasmine's helpers.");
}

export function setUpJasmine(host: object): void {
  const runner = jasmineIn(host);
  const { jasmine, expect, spyOn } = runner;
  const adapter = jasmineAdapter(spyOn, jasmine.createSpy());
  let isInSpec = false;
  // Outside a spec, Jasmine's `expect` may throw.
  connect(adapter, () => isInSpec && expect().nothing());
  runner.beforeEach(() => {
    isInSpec = true;
    startTest();
    jasmine.addCustomObjectFormatter(printFunctionMock);
  });
  runner.afterEach(() => {
    isInSpec = false;
    endTest();
  });
  // Jasmine refuses to spy on what is a spy already.
  runner.spyOn = (owner, key) => {
    const state: JasmineSpy | undefined = Object(owner)[key]?.[RUNNER_SPY];
    return state === undefined ? spyOn(owner, key) : (state.spyAnew().and.stub() as RealJasmineSpy);
  };
}
