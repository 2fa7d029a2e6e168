import { DefaultInjectorConfig, It, Mock, PlayTimes, RejectedPromiseFactory } from "../../../moq/src/index";
import { ArgumentsMatcher, ConstantEqualityComparer } from "../index";

afterEach(() => Mock.restoreAll());

describe("the setup that answers a method", () => {
  it.each([
    ["comparer", ConstantEqualityComparer, { equals: (a, b) => String(a).toLowerCase() === String(b).toLowerCase() }],
    ["arguments matcher", ArgumentsMatcher, { matches: ([a], [b]) => a.toLowerCase() === b.toLowerCase() }],
  ])("is chosen by the user's own %s, among many", (_unit, provide, useValue) => {
    const mock = new Mock<any>({ injectorConfig: new DefaultInjectorConfig([{ provide, useValue }]) });
    mock.setup((x) => x.find("KEY3")).returns("older");
    for (let id = 0; id < 20; id++) mock.setup((x) => x.find(`key${id}`)).returns(id);
    expect(mock.object().find("KEY3")).toBe(3);
  });

  it("may be one for NaN, before an older one for anything", () => {
    const mock = new Mock<any>().setup((x) => x.format(It.IsAny())).returns("number");
    mock.setup((x) => x.format(NaN)).returns("invalid");
    expect([mock.object().format(NaN), mock.object().format(1)]).toEqual(["invalid", "number"]);
  });

  it("may be a later predicate", () => {
    const mock = new Mock<any>().setup((x) => x.find()).returns(1);
    mock.setup(() => It.Is<any>(({ name }) => name === "find")).returns(2);
    expect(mock.object().find()).toBe(2);
  });

  it("is found without the built-ins that the user has patched, which still answer the user", () => {
    const mock = new Mock<any>();
    for (let id = 0; id < 20; id++) mock.setup((x) => x.find(id)).returns(id);
    mock.setup((x) => x.find(NaN)).returns(-1);
    const users = mock.object();
    const patches = [Mock.patch(Map.prototype, "get", () => "patched"), Mock.patch(Object, "is", () => false)];
    const answers = [users.find(1), users.find(NaN), new Map().get(1)];
    Mock.restoreAll();

    expect(answers).toEqual([1, -1, "patched"]);
    expect(patches.map((patch) => patch.calls().length)).toEqual([1, 0]);
  });
});

it("a setup that misses captures nothing, even within the predicate of one that matches", () => {
  const id = It.Capture<number>();
  const rules = new Mock<any>().setup((x) => x(id, It.IsString())).returns(false);
  const save = new Mock<any>().setup((x) => x(It.Is((value) => rules.object()(value, 0) === undefined))).returns(1);
  expect([save.object()(7), id.values]).toEqual([1, []]);
});

it("PlayTimes.Never says that it is not playable", () => {
  expect(PlayTimes.Never().isPlayable()).toBe(false);
});

it("the built-in RejectedPromiseFactory rejects with its reason", async () => {
  await expect(new Mock().resolve(RejectedPromiseFactory)("down")).rejects.toBe("down");
});
