import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type IMock, type IMockOptions, It, Mock, MockRepository, Times } from "../../../moq/src/index";
import { CONFIGS, thrownBy } from "../../testing/shapes.testing";

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

/** How many of the mocks that `make` gives, and of their objects, outlive `then`. */
async function survivors(make: () => IMock<any>, then: () => void = () => undefined): Promise<number> {
  const references = ((mock) => [new WeakRef(mock), new WeakRef(mock.object())])(make());
  then();
  let alive = references.length;
  // A WeakRef holds its target until the end of the turn, and the optimising compiler may do so a little longer.
  for (let attempt = 0; alive > 0 && attempt < 3; attempt++) {
    await new Promise((resolve) => setTimeout(resolve));
    collectGarbage();
    alive = references.filter((reference) => reference.deref() !== undefined).length;
  }
  return alive;
}

function used(options: IMockOptions<any> = {}, mock: IMock<any> = new Mock<any>(options)): IMock<any> {
  mock.setup((x) => x.db.find(It.Capture())).returnsAsync(mock.object());
  mock.setup((x) => x.db.find(It.IsAny())).tap(() => mock);
  void mock.object().db.find(mock.object());
  return mock.verify((x) => x.db.find(mock.object())).verifyAll();
}

function expecting(): IMock<any> {
  const mock = used();
  mock.setup((x) => x.db.drop()).expected(Times.Never());
  return mock;
}

beforeEach(() => Mock.resetAll());

describe("a dropped mock", () => {
  it.each<[string, () => IMock<any>]>([
    ["a default one", () => used()],
    ["a deep one", () => used({ behavior: "deep", precedence: "most-specific", trace: true })],
    ["one that compares by value", () => used({ injectorConfig: CONFIGS.value(), snapshotArguments: true })],
    ["a partial stub", () => used({}, Mock.get(Mock.of<any>({ find: () => 1 })))],
    ["a strict one of a repository", () => used({}, new MockRepository({ behavior: "strict" }).create())],
    ["one that was reset, and used again", () => used({}, expecting().reset())],
    ["one that failed a verification", () => ((mock) => (thrownBy(() => mock.verify((x) => x.a)), mock))(used())],
  ])(
    "is collected: %s",
    async (_, make) => {
      expect(await survivors(make)).toBe(0);
    },
    60_000,
  );

  describe.each<[string, () => IMock<any>]>([
    ["that is strict", () => used({ behavior: "strict" })],
    ["with an expectation", expecting],
  ])("%s", (_, make) => {
    it("is kept for Mock.verifyAll, which shows that these tests would notice a leak", async () => {
      expect(await survivors(make)).toBe(2);
    }, 60_000);

    it.each(["verifyAll", "resetAll"] as const)(
      "is collected after Mock.%s",
      async (method) => {
        expect(await survivors(make, () => Mock[method]())).toBe(0);
      },
      60_000,
    );
  });
});

it("keeps nothing for each call of a tap or a spent expectation where tracking is off", () => {
  const growth = (tracking: boolean): number => {
    const mocks = new MockRepository({ tracking });
    const tick = mocks.create<() => void>();
    tick.setup((x) => x()).tap(() => undefined);
    tick.setup((x) => x()).expected(Times.Never());
    collectGarbage();
    const before = process.memoryUsage().heapUsed;
    for (let call = 0; call < 40_000; call++) tick.object()();
    collectGarbage();
    const grown = process.memoryUsage().heapUsed - before;
    expect(() => mocks.verifyAll()).toThrow("happened 40000 times");
    return grown;
  };
  expect(growth(false)).toBeLessThan(1_000_000);
  expect(growth(true)).toBeGreaterThan(3_000_000);
}, 60_000);
