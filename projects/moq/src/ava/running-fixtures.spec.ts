/* eslint-disable @typescript-eslint/no-unused-vars -- a decorator uses its class */
import { Controller, Database, Validator } from "../../testing/auto-mocker.testing";
import { It, Mock, Times, VerifyError } from "../index";
import { testFile } from "../../testing/ava.testing";
import { Fixture } from "./fixture";

let ava: ReturnType<typeof testFile>;
beforeEach(() => {
  Mock.resetAll();
  ava = testFile();
});

const pause = () => new Promise((resolve) => setTimeout(resolve));

it("gives each test its own instance, mocks and subject", async () => {
  const { avaFixture, avaTest } = ava;
  const seen: unknown[] = [];
  @avaFixture(Controller, Validator, "rows")
  class Tests extends Fixture<Controller> {
    @avaTest first() {
      seen.push(this, this.testObject, this.testObject, this.testObject.database, this.mock("rows").object());
    }
    @avaTest second() {
      this.first();
    }
  }

  expect(await ava.run()).toEqual([0, 0]);
  expect(new Set(seen).size).toBe(6);
});

it("builds the subject only when it is read, so that values and setups can come first", async () => {
  const { avaFixture, avaTest } = ava;
  const database = new Database();
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @avaTest works() {
      this.mocker.use(Database, database);
      expect(this.testObject.database).toBe(database);
    }
  }

  expect(await ava.run()).toEqual([0]);
});

it("waits for each hook, runs it once with t, an ancestor's first, and runs an override in its place", async () => {
  const { avaFixture, avaTest, beforeEach } = ava;
  const steps: string[] = [];
  class Base extends Fixture<Controller> {
    @beforeEach async slow(t) {
      await pause();
      steps.push("slow");
      t.pass();
    }
    @beforeEach overridden() {
      steps.push("base");
    }
  }
  @avaFixture()
  class Tests extends Base {
    @avaTest works() {
      steps.push("test");
    }
    @beforeEach own() {
      steps.push("own");
    }
    @beforeEach override overridden() {
      steps.push("override");
    }
  }

  expect(await ava.run()).toEqual([1]);
  expect(steps).toEqual(["slow", "override", "own", "test"]);
});

it("counts each verification for the test that made it, and for no other", async () => {
  const { avaFixture, avaTest } = ava;
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @avaTest async verifies() {
      await pause();
      this.mock(Database).verify((x) => It.AnyCall(x.update), Times.Never());
      new Mock().verifyNoOtherCalls();
    }
    @avaTest async idles() {
      await pause();
      await pause();
    }
  }
  const results = ava.run();
  new Mock().verifyAll();

  expect(await results).toEqual([2, 0]);
});

it("verifies expectations after the test, and leaves plain stubs alone", async () => {
  const { avaFixture, avaTest, beforeEach } = ava;
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @beforeEach prepare() {
      this.mock<Validator>("unused")
        .setup((x) => x.accepts("key"))
        .returns(true);
      this.mock<any>("rows")
        .setup((x) => x.table.drop())
        .expected(Times.Once());
    }
    @avaTest async meets() {
      await pause();
      this.mocker.get<any>("rows").table.drop();
    }
    @avaTest misses() {}
  }
  const results = ava.run();
  await Promise.resolve();
  Mock.verifyAll();

  expect(await results).toEqual([1, expect.any(VerifyError)]);
});

it("reports a violation that the subject swallowed, where the fixture makes its mocks strict", async () => {
  const { avaFixture, avaTest } = ava;
  @avaFixture()
  class Tests extends Fixture<Controller> {
    constructor() {
      super({ behavior: "strict" });
    }
    @avaTest swallows() {
      expect(() => this.testObject.update("key", {})).toThrow();
    }
  }

  expect((await ava.run())[0]).toMatchObject({ name: "VerifyError", message: expect.stringContaining("accepts") });
});

it("reports a test's own error, and not the expectations that it never reached", async () => {
  const { avaFixture, avaTest } = ava;
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @avaTest fails() {
      this.mock(Database)
        .setup((x) => x.update({}))
        .expected(Times.Once());
      throw "own";
    }
  }

  expect(await ava.run()).toEqual(["own"]);
});

it("waits for an observable that a test returns", async () => {
  const { avaFixture, avaTest } = ava;
  @avaFixture()
  class Tests extends Fixture<Controller> {
    @avaTest completes(t) {
      return { subscribe: (observer) => pause().then(t.pass).then(observer.complete) };
    }
    @avaTest fails() {
      return { subscribe: (observer) => observer.error("late") };
    }
  }

  expect(await ava.run()).toEqual([1, "late"]);
});
