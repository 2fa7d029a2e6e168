import { Mock, MockUsageError, Times } from "../index";

class Account {
  #balance = 10;
  deposits = 0;
  log = { write: (line: string) => line };

  get balance() {
    return this.#balance;
  }
  set limit(value: number) {
    this.#balance = value;
  }
  deposit(amount: number) {
    this.deposits++;
    return (this.#balance += amount);
  }
  describe() {
    return "account";
  }
}

class Savings extends Account {
  override describe() {
    return "savings";
  }
}

describe("Mock.of with an instance", () => {
  it("runs its inherited methods and getters on the instance, which alone can reach its private fields", () => {
    const stub = Mock.of<Account>(new Savings());

    expect([stub.deposit(5), stub.balance, stub.deposits, stub.describe()]).toEqual([15, 15, 1, "savings"]);
    Mock.get(stub).verify((x) => x.deposit(5));
  });

  it("is an instance of the same class, unless the options name a target", () => {
    const stub = Mock.of<Account>(new Savings());

    expect(stub).toBeInstanceOf(Savings);
    expect(stub.constructor).toBe(Savings);
    expect(Mock.of<any>(new Savings(), { target: {} })).not.toBeInstanceOf(Savings);
  });

  it("takes nothing from Object.prototype", () => {
    expect(Object.keys(Mock.of<Account>(new Account()))).toEqual([
      "deposits",
      "log",
      "balance",
      "limit",
      "deposit",
      "describe",
    ]);
  });

  it("keeps writes to itself", () => {
    const account = new Account();
    const stub = Mock.of<Account>(account);
    stub.deposits = 9;
    stub.limit = 0;

    expect([stub.deposits, account.deposits, account.balance]).toEqual([9, 0, 10]);
  });

  it("makes a child stub of a field with methods", () => {
    const stub = Mock.of<Account>(new Account());
    stub.log.write("a");

    expect(Mock.get(stub).calls((x) => x.log.write("a"))).toHaveLength(1);
  });
});

describe("Mock.get", () => {
  it("gives the mock of an object without an interaction", () => {
    const mock = new Mock();

    expect(Mock.get(mock.object())).toBe(mock);
    expect(mock.tracker.get()).toEqual([]);
  });

  it.each([
    [{ id: 1 }, "Mock.get needs a mocked object, but got { id: 1 }. Pass what Mock.of or mock.object() gave."],
    [undefined, "Mock.get needs a mocked object, but got undefined. Pass what Mock.of or mock.object() gave."],
    [new Mock(), "Mock.get needs a mocked object, but got its mock already."],
  ])("refuses what is no mocked object: %#", (value, message) => {
    expect(() => Mock.get(value)).toThrow(new MockUsageError(message));
  });
});

describe("Mock.forClass", () => {
  abstract class Shape {
    abstract area(): number;
    get corners(): number {
      throw new Error("The getter ran.");
    }
    draw(): string {
      throw new Error("The method ran.");
    }
  }

  class Registry extends Shape {
    private constructor() {
      super();
      throw new Error("The constructor ran.");
    }
    area() {
      return 1;
    }
  }

  it("is named after the class, is an instance of it and knows its methods, without running any of it", () => {
    const mock = Mock.forClass(Registry);
    const registry = mock.object();

    expect([mock.name, typeof registry, registry instanceof Registry]).toEqual(["Registry", "object", true]);
    expect([registry.area(), registry.draw(), registry.corners]).toEqual([undefined, undefined, undefined]);
    mock.verify((x) => x.draw(), Times.Once());
  });

  it("takes an abstract class and options", () => {
    const mock = Mock.forClass(Shape, { name: "shape" })
      .setup((x) => x.area())
      .returns(4);

    expect([mock.name, mock.object().area()]).toEqual(["shape", 4]);
  });

  it("stays an instance after a reset, and its children are none", () => {
    const mock = Mock.forClass<any>(Shape)
      .reset()
      .setup((x) => x.parent.id)
      .returns(1);

    expect(mock.object()).toBeInstanceOf(Shape);
    expect(mock.object().parent).not.toBeInstanceOf(Shape);
  });

  it.each([[undefined], [{ prototype: {} }], [() => 1]])("refuses %p", (type) => {
    expect(() => Mock.forClass(type as never)).toThrow(
      /^Mock.forClass needs a class, but got .+\. For an interface, use new Mock<T>\(\) or Mock.of<T>\(\)\.$/,
    );
  });
});
