import { It, Mock, Times } from "../../../moq/src/index";
import { misuse } from "../../testing/verification.testing";

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  format(): string {
    return `${this.#cents}`;
  }
}

afterEach(() => Mock.resetAll());

describe("the audit of a recommended mock", () => {
  it("refuses an instance that equals only itself, if the lambda makes it", () => {
    const bank = Mock.loose<any>({ callable: false });
    const money = new Money(1);
    bank.verify((x) => x.pay(money, { id: 1, note: It.IsAny() }, new Error("a")), Times.Never());
    for (const lambda of [(x: any) => x.pay(new Money(1)), (x: any) => x.pay(It.IsLike({ sum: new Money(1) }))]) {
      expect(misuse(() => bank.verify(lambda, Times.Never()))).toContain("can match no call");
    }
  });

  it("refuses a forbidden path that a broader pattern answered, and keeps the opposite", () => {
    function run(forbidden: unknown, allowed: unknown) {
      const db = Mock.strict<any>({ callable: false });
      db.setup((x) => x.table(forbidden).drop()).expected(Times.Never());
      db.setup((x) => x.table(allowed).drop()).expected();
      db.object().table("a").drop();
      db.verifyAll();
    }
    expect(() => run("a", It.IsAny())).toThrow(/broader expectation|was not expected/);
    run(It.IsAny(), "a");
  });

  it("refuses the rows that are probably wrong", () => {
    const res = Mock.deep<any>({ callable: false });
    res.object().status(200).json({ id: 1 });
    res.object().error(1, 2);
    res.object().schedule?.();
    for (const lambda of [(x: any) => It.AnyCall(x.json), (x: any) => x.error(1), (x: any) => x.schedule()]) {
      expect(misuse(() => res.verify(lambda, Times.Never()))).toContain("Times.Exactly(0)");
    }
  });
});
