import { DefaultInjectorConfig, It, Mock } from "../../../moq/src/index";
import { INTERACTION_HANDLERS } from "../index";

const finding = (options = {}) => new Mock<any>(options).setup((x) => x.find(It.IsAny())).returns(1);

describe("a method with a plain returns", () => {
  it("gives way to a handler of the user's", () => {
    const providers = [{ provide: INTERACTION_HANDLERS, useValue: { handle: () => "handled" }, multi: true }];
    expect(finding({ injectorConfig: new DefaultInjectorConfig(providers) }).object().find).toBe("handled");
  });

  it("has its arguments kept as they were under snapshotArguments", () => {
    const mock = finding({ snapshotArguments: true });
    const query = { id: 1 };
    mock.object().find(query);
    query.id = 2;
    expect(mock.calls().map((call) => call.args)).toEqual([[{ id: 1 }]]);
  });

  it("answers without tracking", () => {
    expect(finding({ tracking: false }).object().find(0)).toBe(1);
  });

  it("keeps its own answer when calls alternate with another's", () => {
    const users = finding()
      .setup((x) => x.count(0))
      .returns(2)
      .object();
    expect([users.find(0), users.count(0), users.find(0), users.other]).toEqual([1, 2, 1, undefined]);
  });

  it("gives way to a setup of its read that comes after a call", () => {
    const mock = finding();
    mock.object().find(0);
    mock.setup((x) => x.find).returns("property");
    expect(mock.object().find).toBe("property");
  });

  it("is gone after Mock.resetAll", () => {
    const users = finding().object();
    users.find(0);
    Mock.resetAll();
    expect(users.find).toBeUndefined();
  });
});

it("a predicate runs once for a call that it does not match", () => {
  const predicate = jest.fn(() => false);
  new Mock<any>()
    .setup((x) => x.find(It.Is(predicate)))
    .returns(1)
    .object()
    .find(0);
  expect(predicate).toHaveBeenCalledTimes(1);
});

it("a tap on everything hears a call by `call` once", () => {
  const heard: unknown[] = [];
  const notify = new Mock<any>().setup(() => It.IsAny()).tap(({ args }) => args && heard.push(args));
  notify.object().call(null, "ready");
  expect(heard).toEqual([["ready"]]);
});

it("a patch calls through where no setup answers", () => {
  const dice = { roll: (sides: number) => sides };
  Mock.patch(dice, "roll")
    .setup((x) => x(6))
    .returns(1);
  const rolls = [dice.roll(6), dice.roll(20)];
  Mock.restoreAll();
  expect(rolls).toEqual([1, 20]);
});
