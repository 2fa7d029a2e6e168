import fc from "fast-check";
import { It, Mock, MockSequence, Times } from "../../../moq/src/index";
import { audited, BY_VALUE } from "../../testing/audit.testing";

/** A way to write an argument in a lambda, and a way for the code to pass one that it matches. */
interface Argument {
  write(): unknown;
  pass(): unknown;
}

class Point {
  constructor(readonly parts: unknown) {}
}

const constant = (value: unknown): Argument => ({ write: () => value, pass: () => value });
const around = (inner: Argument, wrap: (part: unknown) => unknown): Argument => ({
  write: () => wrap(inner.write()),
  pass: () => wrap(inner.pass()),
});
const matching = (inner: Argument, matcher: (part: unknown) => unknown): Argument => ({
  write: () => matcher(inner.write()),
  pass: inner.pass,
});

/** Each writing gives another value, and the code passes the one that the check was given. */
function varying(make: (count: number) => unknown): Argument {
  let count = 0;
  return { write: () => make(count++), pass: () => make(0) };
}

const anywhere = fc.oneof(
  fc.oneof(fc.integer(), fc.string(), fc.constantFrom(NaN, null, true)).map(constant),
  fc.constantFrom<unknown>({ id: 1 }, [1], () => 1, new Date(0), Promise.resolve(), new Mock().object()).map(constant),
  fc.constantFrom<(count: number) => unknown>((count) => count, String).map(varying),
  fc.constantFrom<Argument>(
    { write: () => It.IsAny(), pass: () => () => 1 },
    { write: () => It.IsFunction(), pass: () => () => 1 },
    { write: () => It.Is((value) => value === 1), pass: () => 1 },
    { write: () => It.Matches((value) => value === 1), pass: () => 1 },
    { write: () => It.Capture(), pass: () => ({}) },
    { write: () => It.IsString(/a/), pass: () => "a" },
    { write: () => It.Not(() => 1), pass: () => 1 },
    { write: () => expect.any(Function), pass: () => () => 1 },
  ),
);

const CONTAINERS: ((part: unknown) => unknown)[] = [
  (part) => [part, 1],
  (part) => ({ part }),
  (part) => new Point(part),
  (part) => new Set([part]),
  (part) => new Map([["part", part]]),
  (part) => new Error("failed", { cause: part }),
];
const MATCHERS: ((part: unknown) => unknown)[] = [
  (part) => It.IsEqual(part),
  (part) => It.AllOf(part, It.IsAny()),
  (part) => It.AnyOf(() => 1, part),
  (part) => It.IsIn([() => 1, part]),
  (part) => It.Capture(part),
];

const { byValue, inMatcher } = fc.letrec<{ byValue: Argument; inMatcher: Argument }>((tie) => ({
  byValue: fc.oneof(
    { maxDepth: 4 },
    anywhere,
    fc.constant((count: number) => new Date(count)).map(varying),
    fc.tuple(tie("byValue"), fc.constantFrom(...CONTAINERS)).map(([inner, wrap]) => around(inner, wrap)),
    tie("inMatcher"),
  ),
  inMatcher: fc.tuple(tie("byValue"), fc.constantFrom(...MATCHERS)).map(([inner, wrap]) => matching(inner, wrap)),
}));

const programs = fc.boolean().chain((isByValue) =>
  fc.record({
    options: fc.constant(isByValue ? BY_VALUE : {}),
    args: fc.array(isByValue ? byValue : fc.oneof(anywhere, inMatcher), { minLength: 1, maxLength: 3 }),
    kind: fc.constantFrom("verify", "expected", "sequence"),
    otherCalls: fc.array(fc.array(fc.anything({ maxDepth: 1 }), { maxLength: 4 }), { maxLength: 3 }),
  }),
);

afterEach(() => Mock.resetAll());

// Times.Exactly(0) leaves only the rows that are certain.
it("a check that can fail is never refused", () => {
  const property = fc.property(programs, ({ options, args, kind, otherCalls }) => {
    const mock = audited(options);
    let first: unknown[] | undefined;
    const lambda = (x: any) => {
      const written = args.map((arg) => arg.write());
      first ??= written;
      x.save("forbidden", ...written);
    };
    if (kind === "expected") mock.setup(lambda).expected(Times.Exactly(0));
    for (const call of otherCalls) mock.object().save("other", ...call);
    if (kind === "expected") mock.verifyAll();
    else if (kind === "verify") mock.verify(lambda, Times.Exactly(0));
    else new MockSequence().add(mock, lambda).verify(Times.Exactly(0));

    // The check was a right one: there is a call that it would have caught.
    mock.object().save("forbidden", ...args.map((arg) => arg.pass()));
    mock.verify((x) => x.save("forbidden", ...first!));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const PATTERNS: [write: () => unknown, accepted: unknown[]][] = [
  [() => 0, [0]],
  [() => 5, [5]],
  [() => It.IsEqual("a"), ["a"]],
  [() => It.IsLessThan(3), [0, 1]],
  [() => It.IsIn<unknown>([0, "a"]), [0, "a"]],
  [() => It.Is((value) => value === 1 || value === 5), [1, 5]],
  [() => It.IsNumber(), [0, 1, 5]],
  [() => It.IsDefined(), [0, 1, 5, "a"]],
  [() => It.IsAny(), [0, 1, 5, "a", null]],
];

it("an exception to a ban is refused only if it leaves nothing of the ban", () => {
  const pair = fc.tuple(fc.constantFrom(...PATTERNS), fc.constantFrom(...PATTERNS));
  const property = fc.property(pair, pair, fc.nat(), (ban, exception, pick) => {
    const isSwallowed = ban.every(([, values], index) => values.every((each) => exception[index][1].includes(each)));
    fc.pre(!isSwallowed);
    const mock = audited();
    mock.setup((x) => x.pay(...ban.map(([write]) => write()))).expected(Times.Never());
    mock.setup((x) => x.pay(...exception.map(([write]) => write()))).expected();
    const allowed = exception.map(([, values], index) => {
      const both = values.filter((each) => ban[index][1].includes(each));
      return both.length > 0 ? both[pick % both.length] : values[0];
    });
    mock.object().pay(...allowed);
    mock.verifyAll();
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
