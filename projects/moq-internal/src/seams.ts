import { Audit } from "./audit/audit";
import { AutoMockFactory, AutoMockInjectorConfig, AutoMockOptionsBuilder } from "./auto-mocking/auto-mock-factory";
import { AutoMockProvider } from "./auto-mocking/auto-mock-provider";
import { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
import { ConstantEqualityComparer } from "./equality/constant-equality-comparer";
import { DifferenceFinder } from "./equality/difference-finder";
import { EQUALITY_OPTIONS } from "./equality/equality-options";
import { isIt } from "./equality/matcher-detection";
import { OBJECT_MATCHERS } from "./equality/object-matchers";
import { ArgumentsMatcher } from "./expressions/arguments-matcher";
import { CompositeExpressionReflector, EXPRESSION_REFLECTOR } from "./expressions/reflector";
import { isStep } from "./expressions/steps";
import { FailureFormatter } from "./failures/failure-formatter";
import { Hints } from "./hints/hints";
import { peerOf } from "./history/peer";
import { declareSeam, type Fitter } from "./injector/seam";
import { MOCK, MOCK_CONSTRUCTOR, RootMockProvider } from "./mock/tokens";
import { badInput, checkMockOptions } from "./options/checks";
import { type IMockOptions, MOCK_OPTIONS } from "./options/mock-options";
import { ANYTHING, arrayOf, AT_ONCE, callable, listWith, methods, ofType, plain, type Result } from "./options/shapes";
import { OBJECT_FORMATTERS, ObjectFormatter } from "./printing/object-formatter";
import { ReturnsAsyncPresetFactory, ThrowsAsyncPresetFactory } from "./setups/async-answers";
import { PRECEDENCE } from "./setups/precedence";
import { Presets } from "./setups/presets";
import { RejectedPromiseFactory, ResolvedPromiseFactory } from "./setups/promises";
import { type ISpyAdapter, SPY_ADAPTER } from "./spies/spy-adapter";
import { EXPRESSION_KEEPER } from "./tracking/expression-keeper";
import { BEHAVIOR, INTERACTION_HANDLERS, ROUTE } from "./tracking/handler";
import { PROBED_MEMBERS } from "./tracking/probed-members";
import { Tracker } from "./tracking/tracker";
import { Verifier } from "./verification/verifier";

const TEXT = ofType("string", "a string");
const A_MOCK: Result = { needed: "a mock", test: (result) => peerOf(result) !== undefined };
const OPTIONS: Result = {
  needed: "options",
  test: (result) => typeof result === "object" && result !== null && AT_ONCE.test(result),
};
const REASON: Result = { needed: "a string or undefined", test: (result) => result === undefined || TEXT.test(result) };
const STEPS = arrayOf("expressions", (step) => isStep(step) || isIt(step));
const REFLECTOR = methods({ reflect: STEPS });
const PROMISE_FACTORY = callable("a function that makes a promise of a value");
const ASYNC_ANSWERS = methods({ create: ofType("function", "a function that makes the promise") });
const HANDLER = methods({ handle: ANYTHING });

const REPORT: Result = {
  needed: "{ differences, similarity }",
  test: (report) => Array.isArray(Object(report).differences) && typeof Object(report).similarity === "number",
};

/** A mock cannot do without its target and its config. */
const fitOptions: Fitter = (value, builtIn, name) => {
  const options = plain(OPTIONS)(value, builtIn, name) as IMockOptions<unknown>;
  checkMockOptions(options);
  if (options.target !== undefined && options.injectorConfig !== undefined) return options;
  const { target, injectorConfig } = (builtIn() ?? {}) as IMockOptions<unknown>;
  return { ...options, target: options.target ?? target, injectorConfig: options.injectorConfig ?? injectorConfig };
};

/** An instance of the token's own class was given no mock, and so stands for the one that there is. */
const fitRoot: Fitter = (value, builtIn, name) =>
  value instanceof RootMockProvider ? builtIn() : plain(A_MOCK)(value, builtIn, name);

const fitProbedMembers: Fitter = (list, _builtIn, name) => {
  for (const key of (list as unknown[]).flat()) {
    if (typeof key !== "string" && typeof key !== "symbol") throw badInput(name, "names or symbols", key);
  }
  return list;
};

/** An adapter that shows all members of the runner's own hands out the runner's spies, and so follows its rules. */
const fitSpyAdapter: Fitter = (value, builtIn, name) => {
  const adapter = value as ISpyAdapter | undefined;
  if (adapter?.members === undefined) return adapter;
  if (!Array.isArray(adapter.members)) throw badInput(`${name}.members`, "an array of names", adapter.members);
  const runners = builtIn() as ISpyAdapter | undefined;
  if (adapter === runners || !runners?.members?.every((member) => adapter.members!.includes(member))) return adapter;
  return Object.create(runners, {
    adapt: { value: adapter.adapt?.bind(adapter) },
    members: { value: adapter.members },
  });
};

/** Each token that a mock's injector provides, with its name and with what may stand in for its unit. */
const SEAMS: readonly (readonly [token: object, name: string, fit: Fitter])[] = [
  [MOCK, "MOCK", plain(A_MOCK)],
  [MOCK_OPTIONS, "MOCK_OPTIONS", fitOptions],

  [CompositeExpressionReflector, "CompositeExpressionReflector", REFLECTOR],
  [EXPRESSION_REFLECTOR, "EXPRESSION_REFLECTOR", REFLECTOR],
  [ComplexExpressionGuard, "ComplexExpressionGuard", methods({ verify: AT_ONCE })],

  [OBJECT_MATCHERS, "OBJECT_MATCHERS", listWith("matched")],
  [EQUALITY_OPTIONS, "EQUALITY_OPTIONS", plain(OPTIONS)],
  [ConstantEqualityComparer, "ConstantEqualityComparer", methods({ equals: AT_ONCE })],
  [ArgumentsMatcher, "ArgumentsMatcher", methods({ matches: AT_ONCE, acceptsCount: AT_ONCE })],

  [Presets, "Presets", methods({ get: arrayOf("setups", (setup) => typeof Object(setup).order === "number") })],
  [
    PRECEDENCE,
    "PRECEDENCE",
    callable("a function that ranks two setups", ANYTHING, "A name goes to the option precedence."),
  ],
  [ResolvedPromiseFactory, "ResolvedPromiseFactory", PROMISE_FACTORY],
  [RejectedPromiseFactory, "RejectedPromiseFactory", PROMISE_FACTORY],
  [ReturnsAsyncPresetFactory, "ReturnsAsyncPresetFactory", ASYNC_ANSWERS],
  [ThrowsAsyncPresetFactory, "ThrowsAsyncPresetFactory", ASYNC_ANSWERS],

  [ROUTE, "ROUTE", HANDLER],
  [INTERACTION_HANDLERS, "INTERACTION_HANDLERS", listWith("handle")],
  [BEHAVIOR, "BEHAVIOR", HANDLER],
  [PROBED_MEMBERS, "PROBED_MEMBERS", fitProbedMembers],
  [SPY_ADAPTER, "SPY_ADAPTER", fitSpyAdapter],

  [AutoMockProvider, "AutoMockProvider", methods({ getOrCreate: A_MOCK })],
  [AutoMockFactory, "AutoMockFactory", methods({ create: A_MOCK })],
  [MOCK_CONSTRUCTOR, "MOCK_CONSTRUCTOR", callable("a function from options to a mock", A_MOCK)],
  [AutoMockOptionsBuilder, "AutoMockOptionsBuilder", methods({ create: OPTIONS })],
  [AutoMockInjectorConfig, "AutoMockInjectorConfig", methods({ get: arrayOf("providers", () => true) })],
  [RootMockProvider, "RootMockProvider", fitRoot],

  [
    EXPRESSION_KEEPER,
    "EXPRESSION_KEEPER",
    callable("a function of an expression", { needed: "an expression", test: isStep }),
  ],
  [
    Tracker,
    "Tracker",
    // The built-in list would stay empty beside a user's `add`, and nothing would ever have happened.
    methods(
      {
        add: ANYTHING,
        interactions: arrayOf("expressions", isStep),
        get: arrayOf("actions", (action) => isStep(Object(action).expression)),
      },
      ["get"],
    ),
  ],
  [Verifier, "Verifier", methods({ test: AT_ONCE })],
  [Audit, "Audit", methods({ examine: REASON })],

  [OBJECT_FORMATTERS, "OBJECT_FORMATTERS", listWith("format")],
  [ObjectFormatter, "ObjectFormatter", methods({ format: TEXT, formatCall: TEXT, formatInline: TEXT })],
  [DifferenceFinder, "DifferenceFinder", methods({ explain: REPORT })],
  [FailureFormatter, "FailureFormatter", methods({ format: TEXT })],
  [Hints, "Hints", methods({ covers: AT_ONCE, describe: TEXT })],
];

export function declareSeams(): void {
  for (const [token, name, fit] of SEAMS) declareSeam(token, name, fit);
}
