import { DefaultInjectorConfig, It, Mock, MockRepository, SkipSelf, Times } from "../../../moq/src/index";
import { endTest } from "../../../moq/src/runners/hooks";
import { audited, CHECKS, verdictOf } from "../../testing/audit.testing";
import { failure, here, linesOf, misuse, topFrame } from "../../testing/verification.testing";
import { thrownBy } from "../../testing/errors.testing";
import { Audit, type AuditedCheck, MethodExpression } from "../index";

const providing = (provider: object) => ({
  injectorConfig: new DefaultInjectorConfig([{ provide: Audit, ...provider } as any]),
});
const lambda = (x: any) => x.save({ id: 1 });

afterEach(() => {
  Mock.options = undefined;
  Mock.resetAll();
});

it("is off by default, and Mock.options turns it on", () => {
  Mock.options = undefined;
  new Mock<any>().verify(lambda, Times.Never());
  Mock.options = { audit: true };
  misuse(() => new Mock<any>().verify(lambda, Times.Never()));
  new Mock<any>({ audit: false }).verify(lambda, Times.Never());
});

it("says why, and what to write, at the user's line", () => {
  const line = here(1);
  const error = thrownBy(() => audited().verify(lambda, Times.Never()));
  expect(topFrame(error)).toContain(line);
  expect(linesOf(error)).toEqual([
    "m.save({ id: 1 })",
    "  had no matching call, but that proves nothing, so the audit refuses this check.",
    "  It can match no call: the lambda makes { id: 1 } anew, and that matches only itself.",
    "  To compare by value, write It.IsEqual(…), or It.IsLike(…) for some members, or use EqualMatchingInjectorConfig.",
    "  For the very one that the code was given, make it outside the lambda.",
  ]);
});

describe("a refused expectation", () => {
  it("fails the check after a test once, with the line that set it up", () => {
    const mock = audited();
    mock.setup(lambda).expected(Times.Never());
    expect(misuse(endTest)).toMatch(/set up at \S+audit\.spec\.ts/);
    mock.object().other();
    endTest();
    misuse(() => mock.verifyAll());
  });

  it("fails its repository, with a count of those that are left out", () => {
    const mocks = new MockRepository({ audit: true });
    for (let count = 0; count < 7; count++) mocks.create<any>().setup(lambda).expected(Times.Never());
    expect(misuse(() => mocks.verifyAll())).toMatch(/… and 2 more\.$/);
  });

  it("does not hide a failure", () => {
    const mock = audited();
    mock.setup(lambda).expected(Times.Never());
    mock.setup((x) => x.close()).expected();
    expect(failure(() => mock.verifyAll())[0]).toBe("m.close()");
  });

  it("is skipped if it is optional", () => {
    const mock = audited();
    mock.setup(lambda).expected(Times.Never()).optional();
    mock.verifyAll();
  });
});

describe.each(CHECKS)("the Audit of %s", (_, check) => {
  it("can be replaced, and is given the last step and the Times", async () => {
    const examine = jest.fn((_check: AuditedCheck) => "No.");
    const options = { ...providing({ useValue: { examine } }), audit: false };
    expect(await verdictOf(check, { lambda: (x) => x.db.save(1), options })).toMatch(/^m.db.save\(1\)[^]*No\./);
    expect(examine.mock.calls).toMatchObject([
      [{ expression: new MethodExpression("save", [1]), times: Times.Never() }],
    ]);
  });

  it("can be wrapped", async () => {
    const useFactory = (inner: Audit) => ({
      examine: (each: AuditedCheck) =>
        (each.expression as any).name === "log" ? undefined : inner.examine({ ...each }),
    });
    const options = providing({ useFactory, deps: [[new SkipSelf(), Audit]] });
    expect(await verdictOf(check, { lambda: (x) => x.log({}), options })).toBe("passes");
    expect(await verdictOf(check, { lambda, options })).toContain("can match no call");
  });

  it("can be a subclass, which keeps the mock's options", async () => {
    const options = providing({ useClass: class extends Audit {}, deps: [] });
    expect(await verdictOf(check, { lambda, options })).toContain("can match no call");
    expect(await verdictOf(check, { lambda, options: { ...options, audit: false } })).toBe("passes");
  });
});

it("is not asked about a check that had a matching call, and makes no failing one pass", () => {
  const examine = jest.fn();
  const mock = audited(providing({ useValue: { examine } }));
  mock.object().save(1);
  mock.verify((x) => x.save(1), Times.AtMostOnce());
  failure(() => mock.verify((x) => x.save(1), Times.Never()));
  failure(() => mock.verify((x) => x.save(2)));
  expect(examine).not.toHaveBeenCalled();
});

it("names the token where a replacement cannot work", () => {
  for (const useValue of [{}, { examine: () => true }]) {
    expect(misuse(() => audited(providing({ useValue })).verify(lambda, Times.Never()))).toMatch(/^Audit/);
  }
  const check = { expression: new MethodExpression("save", [It.IsAny]), times: Times.Never() };
  expect(misuse(() => new Audit().examine(check))).toContain("This Audit serves no mock");
  expect(audited().resolve(Audit).examine(check)).toContain("was not called");
});
