import { It, Mock, MockUsageError, Times, UnexpectedInteractionError, VerifyError } from "../index";

describe("Mock.of", () => {
  it("gives an object with the members of the partial, and nothing for the rest", () => {
    const user = Mock.of<{ id: number; name: string }>({ id: 7 });

    expect(typeof user).toBe("object");
    expect(Object.getPrototypeOf(user)).toBe(Object.prototype);
    expect([user.id, user.name]).toEqual([7, undefined]);
    expect({ ...user }).toEqual({ id: 7 });
  });

  it("gives an empty object without a partial", () => {
    expect(Object.keys(Mock.of<{ id: number }>())).toEqual([]);
  });

  it("records the calls of its functions, whose this is the stub", () => {
    const counter = Mock.of<{ step: number; next(from: number): number }>({
      step: 2,
      next(from) {
        return from + this.step!;
      },
    });
    const { next } = counter;
    counter.step = 5;

    expect(next(1)).toBe(6);
    Mock.get(counter).verify((x) => x.next(1));
    expect(() => Mock.get(counter).verify((x) => x.next(2))).toThrow(VerifyError);
  });

  it("takes options, and keeps its typeof unless they name a target", () => {
    const strict = Mock.of<{ save(): void }>({}, { name: "orders", behavior: "strict", target: undefined });

    expect(typeof strict).toBe("object");
    expect(() => strict.save()).toThrow(UnexpectedInteractionError);
    expect(Mock.get(strict).name).toBe("orders");
    expect(typeof Mock.of<any>({}, { target: () => 1 })).toBe("function");
  });

  it("is a function where the partial is one, with the this of each call", () => {
    const add = Mock.of<(this: { base: number }, n: number) => number>(function (this: any, n: number) {
      return this.base + n;
    });

    expect(add.call({ base: 1 }, 2)).toBe(3);
    Mock.get<any>(add).verify((x) => x(2));
  });

  it("gives a plain copy of an array, which is data here as anywhere in a partial", () => {
    const items = [{ id: 1 }];
    const list = Mock.of<{ id: number; name: string }[]>(items);
    list.push(list[0]);

    expect(list).toStrictEqual([items[0], items[0]]);
    expect(items).toHaveLength(1);
  });

  it("refuses a class, and names Mock.forClass", () => {
    expect(() => Mock.of<any>(class Clock {})).toThrow(
      /^Mock.of needs some members of the type, but got .*Clock.*\. For a class, use Mock.forClass\.$/,
    );
  });

  it("makes child stubs of the plain objects that lead to a function", () => {
    const app = Mock.of<any>({ db: { size: 3, users: { find: (id: number) => id * 2 } } }, { name: "app" });

    expect([typeof app.db, app.db.size, app.db.users.find(4)]).toEqual(["object", 3, 8]);
    expect(Mock.get(app.db.users).name).toBe("app.db.users");
    Mock.get(app).verify((x) => x.db.users.find(4));
  });

  it("lets a chain setup change one member of a child stub", () => {
    const app = Mock.of<any>({ db: { open: () => 1, close: () => 2 } });
    Mock.get(app)
      .setup((x) => x.db.open())
      .returns(9);

    expect([app.db.open(), app.db.close()]).toEqual([9, 2]);
  });

  it("keeps cycles and shared objects among child stubs", () => {
    const child: any = { run: () => 1 };
    const partial: any = { left: child, right: child, via: { child } };
    child.parent = partial;
    const stub = Mock.of<any>(partial);

    expect(stub.left).toBe(stub.right);
    expect(stub.via.child).toBe(stub.left);
    expect(stub.left.parent).toBe(stub);
    stub.right.run();
    Mock.get(stub).verify((x) => x.left.parent.right.run());
    Mock.get(stub).verifyAll().reset();
    expect(stub.left).toBeUndefined();
  });

  it("takes a partial that is 5,000 levels deep", () => {
    let partial: any = { run: () => "deep" };
    for (let level = 0; level < 5000; level++) partial = { next: partial };
    let stub = Mock.of<any>(partial);
    while (stub.next) stub = stub.next;

    expect(stub.run()).toBe("deep");
  });

  function OldClass() {}
  OldClass.prototype.run = () => 1;
  const cyclic: any = { id: 1 };
  cyclic.self = cyclic;

  it.each<[string, unknown]>([
    ["plain data", { a: { b: 1 } }],
    ["cyclic data", cyclic],
    ["an array with a function", [() => 1]],
    ["an object whose function is in an array", { list: [() => 1] }],
    ["an object whose only function is a class", { type: class {} }],
    [
      "an instance",
      new (class Stream {
        subscribe = () => 1;
      })(),
    ],
    ["a class", class {}],
    ["a class compiled to ES5", OldClass],
    ["a built-in constructor", Symbol],
    ["a function mock", new Mock().object()],
    ["a stub", Mock.of<any>({ run: () => 1 })],
    ["a promise", Promise.resolve()],
    ["a map", new Map([[1, () => 1]])],
    ["zero", 0],
    ["an empty string", ""],
    ["false", false],
    ["null", null],
    ["NaN", NaN],
  ])("gives back %s as the very same value", (_what, value) => {
    expect(Object.is(Mock.of<any>({ value }).value, value)).toBe(true);
  });

  it.each<[string, unknown]>([
    ["a function expression", function () {}],
    ["a frozen function", Object.freeze(function () {})],
    ["a generator", function* () {}],
    ["a bound function", function () {}.bind(null)],
    ["a built-in function", Math.random],
    [
      "a function that mentions a class",
      function () {
        return "class [native code]";
      },
    ],
  ])("takes %s for a method", (_what, run) => {
    const stub = Mock.of<any>({ run });
    stub.run();

    expect(Mock.get(stub).calls((x) => x.run())).toHaveLength(1);
  });

  it("never writes to what it is given, which may be frozen", () => {
    const partial = Object.freeze({
      count: 1,
      inner: Object.freeze({
        count: 1,
        bump(this: any) {
          this.count++;
        },
      }),
    });
    const stub = Mock.of<any>(partial);
    stub.count = 2;
    stub.inner.bump();

    expect([stub.count, stub.inner.count]).toEqual([2, 2]);
    expect([partial.count, partial.inner.count]).toEqual([1, 1]);
  });

  it("keeps the values that the partial had at the time", () => {
    const partial = { count: 1 };
    const stub = Mock.of<typeof partial>(partial);
    partial.count = 2;

    expect(stub.count).toBe(1);
  });

  it("runs getters and setters on the stub, at each use and no sooner", () => {
    let reads = 0;
    const partial = {
      cents: 100,
      get euros() {
        reads++;
        return this.cents / 100;
      },
      set euros(value) {
        this.cents = Math.round(value * 100);
      },
    };
    const price = Mock.of<typeof partial>(partial);
    expect(reads).toBe(0);
    price.euros = 2.504;

    expect([price.euros, price.cents, partial.cents, reads]).toEqual([2.5, 250, 100, 1]);
  });

  it("keeps a __proto__ key as data, and takes symbol keys", () => {
    const key = Symbol("key");
    const stub = Mock.of<any>(Object.assign(JSON.parse('{ "__proto__": { "admin": true } }'), { [key]: () => 1 }));

    expect([stub.admin, stub.__proto__, stub[key]()]).toEqual([undefined, { admin: true }, 1]);
    expect(Object.getPrototypeOf(stub)).toBe(Object.prototype);
    expect(Object.keys(stub)).toEqual(["__proto__"]);
  });

  it("takes a partial without a prototype, and one that has its own constructor", () => {
    expect(Mock.of<any>(Object.assign(Object.create(null), { run: () => 1 })).run()).toBe(1);
    expect(Mock.of<any>({ constructor: 5 }).constructor).toBe(5);
  });

  it("copies another stub", () => {
    const first = Mock.of<any>({ id: 1, run: () => 2 });
    const second = Mock.of<any>(first);
    first.id = 5;

    expect([second.id, second.run()]).toEqual([1, 2]);
    expect(Mock.of<any>(new Mock<any>().extend({ id: 3 }).object()).id).toBe(3);
    Mock.get(second).verify((x) => x.run());
  });

  it("fits Mock.noop to any method", () => {
    const log = Mock.of<{ write(line: string): number }>({ write: Mock.noop });

    expect(log.write("a")).toBeUndefined();
    Mock.get(log).verify((x) => x.write(It.IsString()), Times.Once());
  });

  it.each([5, null])("refuses the partial %s", (partial) => {
    expect(() => Mock.of<any>(partial)).toThrow(
      new MockUsageError(`Mock.of needs an object with some members of the type, but got ${partial}.`),
    );
  });

  it("refuses options that are none", () => {
    expect(() => Mock.of<any>({}, "strict" as never)).toThrow(MockUsageError);
  });
});
