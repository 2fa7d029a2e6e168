import { DefaultInjectorConfig, Mock, SPY_ADAPTER, UnexpectedInteractionError } from "../../../moq/src/index";

afterEach(() => Mock.resetAll());

describe("an unplanned call behind an unknown member of a strict mock", () => {
  it.each<[string, (gateway: any) => unknown]>([
    ['gateway.refunds.create("1")', (gateway) => gateway.refunds.create("1")],
    ["gateway.v2.refunds.list()", (gateway) => gateway.v2.refunds.list()],
  ])("is a violation that verifyAll reports: %s", (text, act) => {
    const gateway = new Mock<any>({ name: "gateway", behavior: "strict", target: {} });

    expect(() => act(gateway.object())).toThrow(UnexpectedInteractionError);
    expect(() => gateway.verifyAll()).toThrow(`${text}\n  was not expected`);
  });

  it("leaves reading free, and the member a function that answers no probe", () => {
    const gateway = new Mock<any>({ behavior: "strict" });
    const { refunds } = gateway.object();

    expect(refunds.create).toBe(gateway.object().refunds.create);
    expect([refunds.then, refunds.bind, refunds instanceof Function]).toEqual([undefined, expect.any(Function), true]);
    expect(refunds).not.toHaveProperty("create");
    expect(Object.getPrototypeOf(refunds) === Object.getPrototypeOf(gateway.object().refunds)).toBe(true);
    gateway.verifyAll();
  });

  it("leaves the spies of the user's own adapter as they are", () => {
    const injectorConfig = new DefaultInjectorConfig([
      { provide: SPY_ADAPTER, useValue: { adapt: (invoke: unknown) => invoke } },
    ]);

    expect(new Mock<any>({ behavior: "strict", injectorConfig }).object().refunds.create).toBeUndefined();
  });
});
