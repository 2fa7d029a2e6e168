import { Mock } from "../../../moq/src/index";

describe.each([1, 7, 8, 9, 10, 40])("a mock with %i methods", (count) => {
  const names = Array.from({ length: count }, (_, index) => `method${(index * 11) % 41}`);

  function mockWithMethods() {
    const mock = new Mock<any>();
    for (const name of names) mock.setup((x) => x[name](1)).returns(name);
    return mock;
  }

  it("answers each from its own setups, the later ones too", () => {
    const mock = mockWithMethods();
    for (const name of names) mock.setup((x) => x[name](2)).returns(name.toUpperCase());

    expect(names.map((name) => mock.object()[name](1))).toEqual(names);
    expect(names.map((name) => mock.object()[name](2))).toEqual(names.map((name) => name.toUpperCase()));
    expect(mock.object().other).toBeUndefined();
  });

  it("lists them in the order of their setups", () => {
    expect(Object.keys(mockWithMethods().object())).toEqual(names);
  });

  it("gives one function for each", () => {
    const object = new Mock<any>({ behavior: "loose" }).object();
    const methods = names.map((name) => object[name]);

    expect(new Set(methods).size).toBe(count);
    expect(names.filter((name, index) => object[name] !== methods[index])).toEqual([]);
  });
});
