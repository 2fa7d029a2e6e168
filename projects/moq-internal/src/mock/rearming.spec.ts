import { Mock, MockRepository, Times } from "../../../moq/src/index";
import { endFile, endTest } from "../../../moq/src/runners/hooks";
import { listen, testEnded, testStarted } from "../../../moq/src/runners/listener";
import { mockOf } from "../../testing/verification.testing";

beforeEach(() => Mock.resetAll());

listen();

/** Runs a test as a runner's entry would. */
function inTest(body: () => unknown): void {
  testStarted(body);
  try {
    body();
    endTest();
  } finally {
    testEnded(body, []);
  }
}

const UNMET = "was expected once, but happened 0 times";

describe.each([
  ["all calls", undefined],
  ["its calls", (x: any) => x.send()],
])("an expectation that outlives its test, after resetCalls of %s,", (_, lambda) => {
  it("is owed again by a test that leaves the mock alone", () => {
    const mock = mockOf("mailer");
    mock.setup((x) => x.send()).expected();
    for (let test = 0; test < 2; test++) {
      mock.resetCalls(lambda).object().send();
      Mock.verifyAll();
    }
    mock.resetCalls(lambda);
    expect(() => Mock.verifyAll()).toThrow(UNMET);
    Mock.verifyAll();
  });

  it.each(["default", "strict"] as const)("does not bring the other setups of a %s mock along", (behavior) => {
    const mock = mockOf("mailer", { behavior });
    mock.setup((x) => x.send()).expected(Times.AtMostOnce());
    mock.setup((x) => x.size()).returns(1);
    mock.object().size();
    mock.object().send();
    Mock.verifyAll();
    mock.resetCalls(lambda);
    Mock.verifyAll();
  });
});

describe("an expectation at the end of a chain", () => {
  function met(mock: Pick<Mock<any>, "setup" | "object"> = mockOf("app")): any {
    mock.setup((x) => x.mailer.send()).expected();
    mock.object().mailer.send();
    Mock.verifyAll();
    return mock;
  }

  it("is owed again in each test, and reported once in each", () => {
    const mock = met();
    for (let test = 0; test < 2; test++) {
      mock.resetCalls();
      if (test === 1) void mock.object().mailer;
      expect(() => Mock.verifyAll()).toThrow(new RegExp(`^app.mailer.send\\(\\)\\s+${UNMET}`));
    }
  });

  it("is left to its repository", () => {
    met(new MockRepository().create<any>()).resetCalls();
    Mock.verifyAll();
  });

  it("is gone after a reset", () => {
    met().resetCalls().reset();
    Mock.verifyAll();
    met().resetCalls();
    Mock.resetAll();
    Mock.verifyAll();
  });

  it("is owed to a runner after a reset in a before-hook", () => {
    const mock = met();
    expect(() => inTest(() => mock.resetCalls())).toThrow(UNMET);
  });

  it("is not owed to a runner by a later test, where an earlier test made it", () => {
    const mock = mockOf("app");
    inTest(() => met(mock));
    inTest(() => mock.resetCalls());
    expect(() => mock.verifyAll()).toThrow(UNMET);
  });

  it("is not owed to a runner after a reset in an after-hook", () => {
    const mock = met().resetCalls();
    inTest(() => undefined);
    mock.resetCalls();
    endFile();
  });
});
