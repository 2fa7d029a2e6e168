import { It, Mock, MockUsageError } from "../../../moq/src/index";

const REFUSAL = new MockUsageError(
  "A tap changes no answer, but an earlier step of this chain is set up to give something else than the child mock " +
    "that the tap would be on. Put the tap on the mock that the step gives, or on that step.",
);

describe("a tap at the end of a chain", () => {
  it.each<[string, () => any]>([
    ["data", () => Mock.of<any>({ db: () => ({ port: 1 }) })],
    [
      "another mock",
      () =>
        new Mock<any>()
          .setup((x) => x.db(1, 2))
          .returns(Mock.of({ port: 1 }))
          .object(),
    ],
  ])("is refused where it would hide %s, which stays", (_what, create) => {
    const app = create();

    expect(() =>
      Mock.get(app)
        .setup((x) => x.db(1, 2).port)
        .tap(() => undefined),
    ).toThrow(REFUSAL);
    expect(app.db(1, 2).port).toBe(1);
  });

  it("is refused where it would hide the data of a property", () => {
    const app = Mock.get(Mock.of<any>({ config: { port: 1 } }));

    expect(() => app.setup((x) => x.config.port).tap(() => undefined)).toThrow(REFUSAL);
  });

  it("joins a child stub, and passes setups of other steps, taps and predicates", () => {
    const seen: unknown[] = [];
    const app = Mock.get(Mock.of<any>({ db: { open: () => 1 } }));
    app.setup(() => It.Is(() => false)).returns(0);
    app.setup((x) => x.db).tap(() => undefined);
    app.setup((x) => x.user(1, 3)).returns(0);
    app.setup((x) => x.user(1)).returns(0);
    app.setup((x) => x.db.open()).tap(({ name }) => seen.push(name));
    app.setup((x) => x.user(1, 2).id).tap(({ name }) => seen.push(name));

    expect([app.object().db.open(), app.object().user(1, 2).id]).toEqual([1, undefined]);
    expect(seen).toEqual(["open", "id"]);
  });
});
