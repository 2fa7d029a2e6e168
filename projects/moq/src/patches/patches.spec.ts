import { It, Mock, MockUsageError, Times } from "../index";

class Clock {
  static create(hour: number) {
    return new this(hour);
  }
  constructor(readonly hour: number) {}
  after(hours: number) {
    return this.hour + hours;
  }
}
class Alarm extends Clock {}

const descriptorOf = Object.getOwnPropertyDescriptor;

afterEach(() => {
  Mock.restoreAll();
  Mock.options = undefined;
});

describe("Mock.patch", () => {
  it("calls through with the right this where no setup answers, and records both", () => {
    const after = Mock.patch(Clock.prototype, "after")
      .setup((x) => x(0))
      .returns(-1);
    const clock = new Clock(3);

    expect([clock.after(0), clock.after(2), clock.after.call(new Clock(5), 2)]).toEqual([-1, 5, 7]);
    after.verify((x) => x(It.IsAny()), Times.Exactly(3));
    expect(after.calls()[0].thisArg).toBe(clock);
    expect(Mock.get(clock.after)).toBe(after);
  });

  it.each(["strict", "strict-access", "deep", "loose"] as const)(
    "calls through when mocks are %s by default",
    (behavior) => {
      Mock.options = { behavior, target: {} };
      Mock.patch(Clock, "create");

      expect(Alarm.create(1)).toStrictEqual(new Alarm(1));
      Mock.verifyAll();
    },
  );

  it("runs an implementation with the this of the call, until a reset", () => {
    const after = Mock.patch(Clock.prototype, "after", function (this: Clock) {
      return -this.hour;
    });
    expect(new Clock(3).after(1)).toBe(-3);

    after.reset();
    expect(new Clock(3).after(1)).toBe(4);
  });

  it("records what the original throws", () => {
    const error = new Error("down");
    const owner = {
      run(): void {
        throw error;
      },
    };
    const run = Mock.patch(owner, "run");

    expect(() => owner.run()).toThrow(error);
    expect(run.calls()[0].thrown).toBe(error);
  });

  it("passes for the original class, with no noise for verification", () => {
    const exports = { Clock };
    const type = Mock.patch(exports, "Clock");
    class Watch extends exports.Clock {}

    expect(new exports.Clock(1)).toStrictEqual(new Clock(1));
    expect(new Watch(2)).toBeInstanceOf(Watch);
    expect([exports.Clock.name, exports.Clock.length, "create" in exports.Clock]).toEqual(["Clock", 1, true]);
    expect([new Clock(1) instanceof exports.Clock, {} instanceof exports.Clock]).toEqual([true, false]);
    type.verify((x) => new x(It.IsAny()), Times.Exactly(2)).verifyNoOtherCalls({ reads: true });
  });

  it("gives the original class itself as new.target", () => {
    const exports = {
      Type: class {
        readonly target = undefined as unknown;
        constructor() {
          this.target = new.target;
        }
      },
    };
    const { Type } = exports;
    Mock.patch(exports, "Type");

    expect(new exports.Type().target === Type).toBe(true);
  });

  const key = Symbol("run");
  it.each<[string, any, PropertyKey]>([
    ["Clock.create", Clock, "create"],
    ["Clock.prototype.after", Clock.prototype, "after"],
    ["clock.after", new Clock(1), "after"],
    ["globalThis.parseInt", globalThis, "parseInt"],
    ["Math.random", Math, "random"],
    ["object.run", { run() {}, constructor: Clock }, "run"],
    ["object.run", Object.assign(Object.create(null), { run() {} }), "run"],
    ["function.run", Object.assign(() => 1, { run() {} }), "run"],
    ["array[0]", [() => 1], 0],
    ['object[Symbol("run")]', { [key]() {} }, key],
  ])("names its mock %s", (name, owner, member) => {
    expect(Mock.patch(owner, member as string).name).toBe(name);
  });

  const run = () => "real";
  it.each<[string, PropertyDescriptor]>([
    ["an ordinary member", { value: run, writable: true, enumerable: true, configurable: true }],
    ["a read-only member", { value: run, writable: false, enumerable: false, configurable: true }],
    ["a sealed member", { value: run, writable: true, enumerable: true, configurable: false }],
    ["a getter", { get: () => run, set: undefined, enumerable: true, configurable: true }],
  ])("replaces %s, and puts back its exact descriptor", (_what, descriptor) => {
    const owner = Object.defineProperty({} as { run(): string }, "run", descriptor);
    const patch = Mock.patch(owner, "run", () => "fake");
    expect(owner.run()).toBe("fake");
    expect(descriptorOf(owner, "run")).toMatchObject({
      enumerable: descriptor.enumerable,
      writable: descriptor.writable ?? true,
    });

    patch.restore();
    expect(descriptorOf(owner, "run")).toStrictEqual(descriptor);
    patch.verify((x) => x());
  });

  it("patches an inherited member on its owner alone, and leaves nothing behind", () => {
    const clock = new Clock(1);
    const patch = Mock.patch(clock, "after", () => 0);
    expect([clock.after(1), new Clock(1).after(1), Object.keys(clock)]).toEqual([0, 2, ["hour"]]);

    patch.restore();
    expect(Reflect.ownKeys(clock)).toEqual(["hour"]);
  });

  it("restores at the end of a using block, and only once", () => {
    const owner = { run };
    const patch = Mock.patch(owner, "run");
    {
      using _held = patch;
    }
    expect(owner.run).toBe(run);

    const later = (owner.run = () => "later");
    patch.restore();
    expect(owner.run).toBe(later);
  });

  it.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 0, 2]], [[1, 2, 0]]])(
    "stacks patches, and restores them in the order %j",
    (order) => {
      const [owner, bystander] = [{ run, other: run }, { run }];
      const patches = [0, 1, 2].map(() => {
        Mock.patch(owner, "other");
        Mock.patch(bystander, "run");
        return Mock.patch(owner, "run");
      });
      const counts = [0, 0, 0];
      order.forEach((restored, step) => {
        expect(owner.run()).toBe("real");
        for (const live of order.slice(step)) counts[live]++;
        patches[restored].restore();
      });

      expect(owner.run).toBe(run);
      expect(patches.map((patch) => patch.calls().length)).toEqual(counts);
      Mock.restoreAll();
      expect([owner.other, bystander.run]).toEqual([run, run]);
    },
  );

  it("restores all that it can, and names what was frozen meanwhile", () => {
    const [free, first, second] = [{ run }, { run }, new Clock(1)];
    Mock.patch(free, "run");
    Mock.patch(first, "run");
    Mock.patch(second, "after");
    [first, second].forEach(Object.freeze);

    expect(() => Mock.restoreAll()).toThrow(
      new MockUsageError(
        "clock.after, object.run cannot be restored, as the owner was frozen while patched. Restore it before it is frozen.",
      ),
    );
    expect(free.run).toBe(run);
  });

  it("puts back the original over what was assigned meanwhile", () => {
    const owner = { run };
    Mock.patch(owner, "run");
    owner.run = () => "assigned";
    Mock.restoreAll();

    expect(owner.run).toBe(run);
  });

  it("puts a fake timer back only while the runner has not taken it away", () => {
    const real = setTimeout;
    jest.useFakeTimers();
    const fake = setTimeout;
    Mock.patch(globalThis, "setTimeout").restore();
    const whileFaked = setTimeout;
    Mock.patch(globalThis, "setTimeout");
    jest.useRealTimers();
    Mock.restoreAll();

    expect([whileFaked === fake, setTimeout === real]).toEqual([true, true]);
  });

  it("is restored by another copy of the package", () => {
    const owner = { run };
    Mock.patch(owner, "run");
    jest.isolateModules(() => require("../index").Mock.restoreAll());

    expect(owner.run).toBe(run);
  });
});
