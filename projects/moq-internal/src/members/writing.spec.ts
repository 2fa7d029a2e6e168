import { It, Mock, PlayTimes, Times } from "../../../moq/src/index";

describe("a written value", () => {
  it.each([[1], [undefined], [null], [() => 1]])("is kept, also when it is %p", (value) => {
    const object = new Mock<any>()
      .setup((x) => x.a)
      .returns("set up")
      .object();
    object.a = value;

    expect(object.a).toBe(value);
  });

  it("is seen by `in`, whatever an earlier setup says", () => {
    const object = new Mock<any>()
      .setup((x) => "a" in x)
      .returns(false)
      .object();
    object.a = 0;

    expect("a" in object).toBe(true);
  });

  it("is tracked, as are its reads", () => {
    const mock = new Mock<any>();
    mock.object().a = 1;
    mock.object().a += 1;

    expect(mock.object().a).toBe(2);
    mock.verify((x) => (x.a = It.IsAny()), Times.Exactly(2)).verify((x) => x.a, Times.Exactly(2));
  });

  it("reaches neither the target nor another mock", () => {
    const target = { a: 1 };
    new Mock({ target }).object().a = 2;
    new Mock<any>().object().a = 3;

    expect([target.a, new Mock({ target }).object().a, new Mock<any>().object().a]).toEqual([1, undefined, undefined]);
  });

  it("hides a method until that is written back", () => {
    const mock = new Mock<any>().setup((x) => x.save()).returns("set up");
    const object = mock.object();
    const { save } = object;
    object.save = () => "written";
    expect(object.save()).toBe("written");
    mock.resetCalls();

    object.save = save;
    expect(object.save()).toBe("set up");
    mock.verify((x) => x.save(), Times.Once());
  });

  it("is forgotten by reset", () => {
    const mock = new Mock<any>();
    mock.object().a = 1;

    expect([mock.reset().object().a, "a" in mock.object()]).toEqual([undefined, false]);
  });
});

describe("the setup of a write", () => {
  it.each([
    [true, true, 1],
    [undefined, true, 1],
    ["other", true, undefined],
    [false, false, undefined],
    [0, false, undefined],
  ])("that answers %p makes it give %p, and a read %p", (answer, accepted, kept) => {
    const object = new Mock<any>()
      .setup((x): any => (x.a = 1))
      .returns(answer)
      .object();

    expect([Reflect.set(object, "a", 1), object.a]).toEqual([accepted, kept]);
  });

  it("that throws leaves the value as it was", () => {
    const object = new Mock<any>()
      .setup((x): any => (x.a = 2))
      .throws(new RangeError("too large"))
      .object();
    object.a = 1;

    expect(() => (object.a = 2)).toThrow("too large");
    expect(object.a).toBe(1);
  });
});

describe("a setup that comes after a write", () => {
  const written = () => {
    const mock = new Mock<any>().setup((x) => x.a).returns("earlier");
    mock.object().a = "written";
    return mock;
  };

  it.each<[string, (x: any) => unknown]>([
    ["read", (x) => x.a],
    ["predicate", () => It.IsAny()],
  ])("wins as a %s, until the next write", (_kind, lambda) => {
    const mock = written();
    mock.setup(lambda).returns(true);
    expect(mock.object().a).toBe(true);

    mock.object().a = "again";
    expect(mock.object().a).toBe("again");
  });

  it("wins as a method", () => {
    const object = written()
      .setup((x) => x.a(1))
      .returns("later")
      .object();

    expect([object.a(1), "a" in object]).toEqual(["later", true]);
  });

  it("wins as a chain", () => {
    expect(
      written()
        .setup((x) => x.a.b)
        .returns("later")
        .object().a.b,
    ).toBe("later");
  });

  it("wins as `in`", () => {
    expect(
      "a" in
        written()
          .setup((x) => "a" in x)
          .returns(false)
          .object(),
    ).toBe(false);
  });

  it("wins as a partial, whose latest part says what the member is", () => {
    expect(
      written()
        .extend({ a: () => 1 })
        .extend({ a: "later" })
        .object().a,
    ).toBe("later");
  });

  it("gives way to the written value once it is spent", () => {
    const object = written()
      .setup((x) => x.a)
      .play(PlayTimes.Once())
      .returns("later")
      .object();

    expect([object.a, object.a]).toEqual(["later", "written"]);
  });

  it("leaves the value alone if it is about something else", () => {
    const mock = new Mock<any>().setup((x) => x.a()).returns("earlier");
    Object.assign(mock.object(), { a: 1, b: 2 });

    expect({
      ...mock
        .setup((x) => x.c)
        .returns(3)
        .object(),
    }).toEqual({ a: 1, b: 2, c: 3 });
  });
});

describe("a read-only member", () => {
  const ran: unknown[] = [];
  const target = Object.defineProperties(
    {},
    {
      getter: { get: () => ran.push("get") },
      constant: { value: 1 },
      setter: { set: (value) => ran.push(value) },
      variable: { value: 1, writable: true },
    },
  );

  it.each(["getter", "constant"])(
    "such as a %s refuses a write that a setup accepts, which is still tracked",
    (name) => {
      const mock = new Mock<any>({ target }).setup((x): any => (x[name] = 2)).returns(true);

      expect(() => (mock.object()[name] = 2)).toThrow(TypeError);
      expect(mock.object()[name]).toBeUndefined();
      mock.verify((x) => (x[name] = 2));
    },
  );

  it.each(["setter", "variable"])("is not what a %s is", (name) => {
    const object = new Mock<any>({ target }).object();
    object[name] = 2;

    expect([object[name], ran]).toEqual([2, []]);
  });

  it("is what the name of a function target is", () => {
    expect(Reflect.set(new Mock({ target: () => undefined }).object(), "name", "other")).toBe(false);
  });
});
