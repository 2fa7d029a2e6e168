const path = require("node:path");
const { readDeclarations } = require("../../tools/declarations");
const { filesIn, read } = require("../../tools/workspace");
const { installed } = require("../support/processes");

const namesIn = (file) =>
  readDeclarations(installed(file))
    .exports.map(({ name }) => name)
    .sort();
const without = (names, others) => names.filter((name) => !others.includes(name));

const reference = namesIn("moq-reference/index.d.ts");
const main = namesIn("moq.ts/dist/index.d.mts");
const internal = namesIn("moq.ts/dist/internal.d.mts");

/** These only expose the insides of moq.ts 10.1. */
const DROPPED = [
  "APPLY_RETURN_VALUE",
  "AsyncExpressionDetector",
  "CONSTRUCT_RETURN_VALUE",
  "EXPRESSIONS",
  "GET_RETURN_VALUE",
  "Host",
  "IReturnValueFactory",
  "getClosureSafeProperty",
];

/** The classes, functions and tokens that moq.ts 10.1 lacks. */
const ADDED = [
  "AutoMocker",
  "EQUALITY_OPTIONS",
  "MockRepository",
  "MockSequence",
  "MockUsageError",
  "OBJECT_FORMATTERS",
  "PROBED_MEMBERS",
  "RecommendedInjectorConfig",
  "SPY_ADAPTER",
  "UnexpectedInteractionError",
  "VerifyError",
  "prettyPrint",
];

const KEPT_INTERNALS = [
  "AutoMockProvider",
  "ComplexExpressionGuard",
  "ConstantEqualityComparer",
  "IObjectFormatter",
  "MimicsRejectedAsyncPresetFactory",
  "MimicsResolvedAsyncPresetFactory",
  "OBJECT_FORMATTERS",
  "Presets",
  "ReturnsAsyncPresetFactory",
  "RootMockProvider",
  "ThrowsAsyncPresetFactory",
  "Verifier",
  "VerifyError",
];

it("declares every name of moq.ts 10.1, except those that expose its insides", () => {
  expect(without(reference, main)).toEqual(DROPPED);
});

it("has at run time each kept name that moq.ts 10.1 has at run time", () => {
  const values = without(reference, DROPPED).filter((name) => name in require("moq-reference"));

  expect(values).toContain("Mock");
  expect(without(values, Object.keys(require("moq.ts")))).toEqual([]);
});

it("exports no value by accident", () => {
  expect(without(Object.keys(require("moq.ts")), reference).sort()).toEqual(ADDED);
});

it("keeps the names of the units that people replace in moq.ts/internal", () => {
  expect(without(KEPT_INTERNALS, internal)).toEqual([]);
});

it("has every kept name used in fixtures/reference", () => {
  const code = filesIn(path.join(__dirname, "fixtures", "reference"))
    .map(read)
    .join("\n");
  const words = code.replace(/^import [^;]*;/gm, "").match(/\w+/g);

  expect(without([...without(reference, DROPPED), ...KEPT_INTERNALS], words)).toEqual([]);
});
