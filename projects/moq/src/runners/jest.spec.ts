import { Mock, MockUsageError, Times, VerifyError } from "../index";
import { type Jest, setUpJest } from "./jest-setup";
import type { Serializer } from "./printing";

const hooks = { afterEach: [] as (() => void)[], afterAll: [] as (() => void)[] };
const serializers: Serializer[] = [];
let assertions = 0;

/** Jest's real spies, with hooks that the specs run themselves. */
const runner: Jest = {
  jest: jest as never,
  expect: {
    getState: () => ({ assertionCalls: assertions }),
    setState: ({ assertionCalls }) => void (assertions = assertionCalls),
    addSnapshotSerializer: (serializer) => void serializers.push(serializer),
  },
  afterEach: (hook) => void hooks.afterEach.push(hook),
  afterAll: (hook) => void hooks.afterAll.push(hook),
};

const expectSave = () => new Mock<any>({ name: "orders" }).setup((x) => x.save()).expected(Times.Once());

beforeAll(() => setUpJest(runner));
beforeEach(() => {
  Mock.resetAll();
  assertions = 0;
});

describe.each(["afterEach", "afterAll"])("Jest's %s hook", (name) => {
  const hook = () => hooks[name][0]();

  it("restores patches, and reports an unmet expectation once", () => {
    const dice = { roll: () => 4 };
    Mock.patch(dice, "roll", () => 1);
    expectSave();
    expect(hook).toThrow(VerifyError);
    expect(dice.roll()).toBe(4);
    expect(hook).not.toThrow();
  });

  it("reports a patch that cannot be restored", () => {
    const dice = { roll: () => 4 };
    Mock.patch(dice, "roll");
    Object.freeze(dice);
    expect(hook).toThrow(MockUsageError);
  });

  it("reports both in one error", () => {
    const dice = { roll: () => 4 };
    Mock.patch(dice, "roll");
    Object.freeze(dice);
    expectSave();
    expect(hook).toThrow(
      expect.objectContaining({
        errors: [expect.any(MockUsageError), expect.any(VerifyError)],
        message: expect.stringMatching(/^MockUsageError: object.roll cannot be restored.*\n\nVerifyError: orders.save/),
      }),
    );
  });
});

describe("with the Jest entry", () => {
  it("a verification is an assertion, and the hook is none", () => {
    new Mock().verifyNoOtherCalls().verifyAll();
    hooks.afterEach[0]();
    expect(assertions).toBe(2);
  });

  it("a second load adds no hook", () => {
    setUpJest(runner);
    expect([hooks.afterEach.length, hooks.afterAll.length, serializers.length]).toEqual([1, 1, 1]);
  });

  it("a function mock is a spy to a read, but not to `in`, by which Jest finds globals to clear", () => {
    const notify = new Mock<any>().object();
    expect([notify._isMockFunction, "_isMockFunction" in notify]).toEqual([true, false]);
  });

  it("a snapshot shows a function mock by its name until it is called", () => {
    const [{ test, serialize }] = serializers;
    const notify = new Mock<any>({ name: "notify" }).object();
    expect([test(notify), serialize(notify)]).toEqual([true, "[Mock notify]"]);
    notify();
    expect(test(notify)).toBe(false);
  });

  it("a snapshot shows an untracked mock by its name, and leaves other values to Jest", () => {
    const values = [new Mock({ tracking: false }).object(), Mock.of({}), () => 1, undefined];
    expect(values.map(serializers[0].test)).toEqual([true, false, false, false]);
  });
});
