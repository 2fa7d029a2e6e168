import { Mock, MockUsageError } from "../index";

const run = () => "real";
const fixed = (descriptor: PropertyDescriptor) => Object.defineProperty({ other: 1 }, "run", descriptor);
const namespace = () =>
  Object.defineProperty(Object.assign(Object.create(null), { run }), Symbol.toStringTag, { value: "Module" });
const MODULE = "Pass the function in as a dependency, or use your runner's module mocking.";

describe("Mock.patch refuses, and leaves untouched,", () => {
  it.each<[string, any, string]>([
    [
      "an ES module namespace",
      Object.seal(namespace()),
      `Module.run cannot be patched: the exports of an ES module are read-only. ${MODULE}`,
    ],
    [
      "a compiled ES module",
      fixed({ get: () => run }),
      `object.run cannot be patched: it is a getter that cannot be redefined, as in a compiled ES module. ${MODULE}`,
    ],
    [
      "a frozen object",
      Object.freeze({ run }),
      "object.run cannot be patched: its owner is frozen. Pass a stub in its place: Mock.of(owner).",
    ],
    [
      "a fixed member",
      fixed({ value: run }),
      "object.run cannot be patched: it is neither writable nor configurable. Pass a stub in the place of its owner: Mock.of(owner).",
    ],
    [
      "a member that a closed object inherits",
      Object.preventExtensions(Object.create({ run })),
      "object.run cannot be patched: it is inherited, and its owner takes no new members. Patch the prototype that has it.",
    ],
    [
      "a proxy that refuses",
      new Proxy({ run }, { defineProperty: () => false }),
      "object.run cannot be patched: its owner refuses the change. Pass a stub in its place.",
    ],
    [
      "a getter of a class, which it does not run",
      class Job {
        get run() {
          throw new Error("The getter ran.");
        }
      }.prototype,
      "Job.prototype.run cannot be patched: it is a getter. Use Mock.forClass and set up the read.",
    ],
    [
      "a missing member",
      {},
      "object.run cannot be patched: there is no such member. For a method of all instances, patch the class's prototype.",
    ],
    [
      "what is no function",
      { run: 5 },
      "Mock.patch needs a function at object.run, but got 5. Only functions can be patched.",
    ],
    [
      "a mock",
      Mock.of<any>({ run }),
      "Mock.patch was given a mock. Use Mock.get(object).setup or extend to change what it does.",
    ],
  ])("%s", (_what, owner, message) => {
    const before = Object.getOwnPropertyDescriptors(owner);

    expect(() => Mock.patch(owner, "run")).toThrow(new MockUsageError(message));
    expect(Object.getOwnPropertyDescriptors(owner)).toEqual(before);
  });

  it("an owner that is none", () => {
    expect(() => Mock.patch(undefined as any, "run")).toThrow(
      new MockUsageError("Mock.patch needs the object or class that has the function, but got undefined."),
    );
  });

  it("a member whose implementation is no function", () => {
    const owner = { run };

    expect(() => Mock.patch(owner, "run", "fake" as never)).toThrow(
      new MockUsageError(
        'Mock.patch needs a function as its implementation, but got "fake". For a fixed result, write () => result.',
      ),
    );
    expect(owner.run).toBe(run);
  });
});

it("patches a runner's imitation of a module namespace", () => {
  const module = namespace();
  using _patch = Mock.patch(module, "run", () => "fake");

  expect(module.run()).toBe("fake");
});
