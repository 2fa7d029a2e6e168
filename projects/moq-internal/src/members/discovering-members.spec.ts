import { GetPropertyExpression, It, Mock, MoqAPI, PlayTimes, Times, VerifyError } from "../../../moq/src/index";

const ran: string[] = [];

class Base {
  close(): void {
    ran.push("close");
  }
}

class Service extends Base {
  field = "real";
  constructor() {
    super();
    ran.push("constructor");
  }
  save(): void {
    ran.push("save");
  }
  get size(): number {
    return ran.push("size");
  }
}

const service = new Service();

beforeEach(() => {
  ran.length = 0;
});

describe.each<[string, () => Mock<any>]>([
  ["an instance as target", () => new Mock({ target: service })],
  ["a frozen instance as target", () => new Mock({ target: Object.freeze(Object.create(Service.prototype)) })],
  ["a class as target", () => new Mock({ target: Service })],
  ["prototypeof", () => new Mock().prototypeof(Service.prototype) as Mock<any>],
  ["Object.setPrototypeOf", () => Mock.get(Object.setPrototypeOf(new Mock().object(), Service.prototype)) as Mock<any>],
])("a mock that learns its type from %s", (_source, create) => {
  it("is an instance of the class, whose constructor it gives", () => {
    expect(create().object() instanceof Service).toBe(true);
    expect(create().object().constructor).toBe(Service);
  });

  it("records the calls of own and inherited methods, and runs none of the user's code", () => {
    const mock = create();
    const object = mock.object();

    expect([object.save(1), object.close(), object.size, object.field]).toEqual(Array(4).fill(undefined));
    expect(ran).toEqual([]);
    mock.verify((x) => x.save(1)).verify((x) => x.close());
  });

  it("has the members for `in`, and no others", () => {
    const object = create().object();

    expect(["save", "close", "size", "unknown"].map((name) => name in object)).toEqual([true, true, true, false]);
    expect(ran).toEqual([]);
  });

  it("lets a setup answer for a getter", () => {
    expect(
      create()
        .setup((x) => x.size)
        .returns(3)
        .object().size,
    ).toBe(3);
  });
});

describe("the type of a mock", () => {
  it.each([
    [undefined, "function", false],
    [Service, "function", false],
    [{}, "object", false],
    [[], "object", true],
  ])("follows the target %p", (target, type, isArray) => {
    const object = new Mock<any>({ target }).object();

    expect([typeof object, Array.isArray(object)]).toEqual([type, isArray]);
  });

  it("is that of a function for a target with no prototype of its own", () => {
    const target = Object.assign(() => undefined, { cancel() {} });
    const object = new Mock({ target }).object();

    expect([object instanceof Function, typeof object.cancel]).toEqual([true, "function"]);
  });

  it("is not taken from an object's member called prototype", () => {
    const target = { prototype: { save() {} } };

    expect(Object.getPrototypeOf(new Mock({ target }).object())).toBe(target);
  });

  it("is forgotten with a null prototype", () => {
    const object = new Mock<any>({ target: service }).prototypeof(null).object();

    expect([Object.getPrototypeOf(object), object.save, "save" in object]).toEqual([null, undefined, false]);
  });

  it("cannot inherit from the mock itself", () => {
    const object = new Mock<any>().object();

    expect(Reflect.setPrototypeOf(object, Object.create(object))).toBe(false);
    expect(object.unknown).toBeUndefined();
  });

  it("is not hindered by the fixed members of a frozen target", () => {
    const mock = new Mock<any>({ target: Object.freeze({ id: 1, save() {} }) });
    mock
      .setup((x) => x.id)
      .returns(2)
      .setup((x) => x.save())
      .returns(3);

    expect([mock.object().id, mock.object().save()]).toEqual([2, 3]);
  });
});

describe("a member that only setups tell of", () => {
  it("is unknown without one", () => {
    const object = new Mock<any>().object();

    expect([object.save, "save" in object]).toEqual([undefined, false]);
  });

  it("is one recording function once a call is set up, for any arguments and when the setup is spent", () => {
    const mock = new Mock<any>()
      .setup((x) => x.save(1))
      .play(PlayTimes.Never())
      .returns(1);
    const { save } = mock.object();

    expect([save(2), save === mock.object().save, "save" in mock.object()]).toEqual([undefined, true, true]);
    mock.verify((x) => x.save(2));
  });

  it.each<[string, (x: any) => unknown]>([
    ["read", (x) => x.save],
    ["write", (x) => (x.save = 1)],
  ])("is a property once a %s is set up, even if the class or a setup has it as a method", (_kind, access) => {
    const mock = new Mock<any>({ target: service }).setup(access).returns(undefined);
    mock.setup((x) => x.save()).returns(1);

    expect(mock.object().save).toBeUndefined();
    expect("save" in new Mock<any>().setup(access).returns(undefined).object()).toBe(true);
  });

  it("is not made known by a setup of `in`", () => {
    const object = new Mock<any>()
      .setup((x) => "save" in x)
      .play(PlayTimes.Once())
      .returns(true)
      .object();

    expect([object.save, "save" in object, "save" in object]).toEqual([undefined, true, false]);
  });

  it("stays a property where the class has a getter", () => {
    expect(
      new Mock<any>({ target: service })
        .setup((x) => x.size())
        .returns(1)
        .object().size,
    ).toBeUndefined();
  });

  it("is what a partial made of it, whatever the class says", () => {
    const mock = new Mock<any>({ target: service }).extend({ size: () => 3, save: 4 });

    expect([mock.object().size(), mock.object().save]).toEqual([3, 4]);
  });

  it.each(["name", "length", "arguments", "caller"])("may be called %s on a mock without a target", (name) => {
    const object = new Mock<any>()
      .setup((x) => x[name]())
      .returns(1)
      .object();

    expect(object[name]()).toBe(1);
    expect(Reflect.set(new Mock<any>().object(), name, 1)).toBe(true);
  });

  it("may be called constructor", () => {
    expect(
      new Mock<any>()
        .setup((x) => x.constructor(1))
        .returns(2)
        .object()
        .constructor(1),
    ).toBe(2);
  });
});

describe("MoqAPI", () => {
  it("gives the mock, whatever is set up", () => {
    const mock = new Mock<any>().setup((x) => x[MoqAPI]).returns(1);
    mock.setup(() => It.IsAny()).throws(new Error("no setup"));

    expect(mock.object()[MoqAPI]).toBe(mock);
  });

  it("gives a child's own mock", () => {
    expect(
      new Mock<any>()
        .setup((x) => x.a.b)
        .returns(1)
        .object().a[MoqAPI].name,
    ).toBe("instance.a");
  });

  it("refuses a write, even one that a setup accepts", () => {
    const mock = new Mock<any>().setup((x): any => (x[MoqAPI] = 1)).returns(true);

    expect(Reflect.set(mock.object(), MoqAPI, 1)).toBe(false);
    mock.verify((x) => (x[MoqAPI] = 1));
  });

  it("is tracked", () => {
    const mock = new Mock<any>();
    mock.object()[MoqAPI];

    expect(mock.tracker.interactions()).toEqual([new GetPropertyExpression(MoqAPI)]);
    expect(() => mock.verify((x) => x[MoqAPI], Times.Never())).toThrow(VerifyError);
  });

  it("is not seen by `in` until it is set up", () => {
    const mock = new Mock<any>();
    expect(MoqAPI in mock.object()).toBe(false);

    mock.setup((x) => x[MoqAPI]).returns(undefined);
    expect(MoqAPI in mock.object()).toBe(true);
  });
});

it("sees a member that is added to the user's target", () => {
  const target: Record<string, unknown> = {};
  const users = new Mock<any>({ target })
    .setup((x) => x.find())
    .returns(1)
    .object();
  expect(users.find()).toBe(1);

  target.find = 2;
  expect(users.find).toBeUndefined();
});
