/* eslint-disable @typescript-eslint/no-unused-vars -- a decorator uses its class */
import { Controller, refusal } from "../../testing/auto-mocker.testing";
import { MockUsageError } from "../index";
import { testFile } from "../../testing/ava.testing";
import { Fixture } from "./fixture";

let ava: ReturnType<typeof testFile>;
beforeEach(() => void (ava = testFile()));

const tests = () => ava.declared.map(({ kind, title }) => `${kind}: ${title}`);
const check = () => ava.declared[0].implementation({});
const GUARD = "before: every decorated method is in a fixture";
const replaced = (method) => (): unknown => method;

it("declares a test for each marked method, its ancestors' first", () => {
  const { avaFixture, avaTest, beforeEach, only } = ava;
  class Base extends Fixture<Controller> {
    @avaTest inherited() {}
  }
  @avaFixture()
  class Tests extends Base {
    @beforeEach prepare() {}
    @avaTest "is plain"() {}
    @only @avaTest above() {}
    @avaTest @only below() {}
    @only alone() {}
    helper() {}
  }

  expect(tests()).toEqual([
    GUARD,
    "test: Tests › inherited",
    "test: Tests › is plain",
    "only: Tests › above",
    "only: Tests › below",
    "only: Tests › alone",
  ]);
  expect(check()).toBeUndefined();
});

it("takes the arguments of a legacy decorator", () => {
  class Tests extends Fixture<Controller> {
    works() {}
  }
  ava.avaTest(Tests.prototype, "works", Object.getOwnPropertyDescriptor(Tests.prototype, "works"));
  expect(check).toThrow("never run: works.");
  ava.avaFixture()(Tests);

  expect(tests()).toEqual([GUARD, "test: Tests › works"]);
});

it("fails the file for a test without a fixture, and for a method that another decorator has replaced", () => {
  const { avaFixture, avaTest, beforeEach } = ava;
  class Forgotten extends Fixture<Controller> {
    @avaTest lost() {}
    @beforeEach prepare() {}
  }
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @beforeEach prepare() {}
    @replaced @beforeEach hook() {}
    @replaced @avaTest test() {}
    @avaTest @replaced fine() {}
  }

  expect(check).toThrow(
    new MockUsageError(
      "These methods would never run: lost, hook, test.\n" +
        "Put @avaFixture(Subject) on their class, and @avaTest or @beforeEach above any decorator that replaces them.",
    ),
  );
});

it.each([
  ["parentheses", []],
  ["a title", ["works"]],
  ["a class", [class {}, { kind: "class" }]],
  ["a static method", [() => 1, { kind: "method", static: true }]],
  ["a private method", [() => 1, { kind: "method", private: true }]],
  ["a legacy static method", [class {}, "works", { value: () => 1 }]],
  ["a legacy field", [{}, "works"]],
  ["a legacy getter", [{}, "works", { get: () => 1 }]],
])("refuses a method decorator with %s", (_, args) => {
  expect(() => ava.only(...args)).toThrow(
    new MockUsageError("@only goes on a public instance method of a fixture, without parentheses."),
  );
  expect(tests()).toEqual([]);
});

it("refuses a fixture without tests, a subject, or its base class", () => {
  class Empty extends Fixture<Controller> {}

  expect(() => ava.avaFixture()(Empty)).toThrow("Empty has no tests. Put @avaTest on its methods.");
  expect(() => ava.avaFixture(Empty)).toThrow("@avaFixture needs the class under test: @avaFixture(Subject).");
  expect(() => ava.avaFixture(7)).toThrow("@avaFixture needs a class, but got 7.");
  expect(() => ava.avaFixture()(Controller)).toThrow(/^@avaFixture needs a class that extends Fixture, but got /);
  expect(() => ava.avaFixture()(undefined)).toThrow("but got undefined.");
  expect(refusal(() => new Empty().testObject)).toBe("Empty has no subject. Put @avaFixture(Subject) on it.");
  expect(refusal(() => new Empty().mock(7 as never))).toMatch(/^mock needs a class/);
});
