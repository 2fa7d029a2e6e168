const { DefaultInjectorConfig, Mock, SPY_ADAPTER, Times } = require("moq.ts");
const sinon = require("sinon");

const adapter = { adapt: (invoke) => sinon.spy(invoke), members: Object.getOwnPropertyNames(sinon.spy()) };
const injectorConfig = new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: adapter }]);

describe.each([
  ["a method", "strict", (x) => x.double],
  ["the end of a chain", "default", (x) => x.math().double],
  ["a function mock", "strict", (x) => x],
])("with Sinon as the SPY_ADAPTER, %s", (_, behavior, pick) => {
  it("answers from its setup, and is seen by both Sinon and verify", () => {
    const mock = new Mock({ behavior, injectorConfig }).setup((x) => pick(x)(2)).returns(4);
    const spy = pick(mock.object());
    sinon.assert.notCalled(spy);

    expect(spy(2)).toBe(4);

    sinon.assert.calledOnceWithExactly(spy, 2);
    expect(spy.returned(4)).toBe(true);
    expect(() => sinon.assert.calledWith(spy, 3)).toThrow(/to be called with arguments/);
    expect(() => sinon.assert.notCalled(spy)).toThrow(/to not have been called/);
    mock.verify((x) => pick(x)(2), Times.Once()).verifyAll();
  });
});
