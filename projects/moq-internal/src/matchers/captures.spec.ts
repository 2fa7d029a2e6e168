import { EqualMatchingInjectorConfig, It, Mock, prettyPrint, Times, VerifyError } from "../../../moq/src/index";
import { nest } from "../../testing/values.testing";
import { differences } from "../../testing/matching.testing";

const byValue = () => new Mock<(...args: any[]) => unknown>({ injectorConfig: new EqualMatchingInjectorConfig() });

/** What a capture takes when `actual` is passed where `expected` is set up. */
function captured(actual: unknown, expected: (capture: any) => unknown): unknown[] {
  const capture = It.Capture<unknown>();
  const mock = byValue()
    .setup((x) => x(expected(capture)))
    .returns("answered");
  expect(mock.object()(actual)).toBe("answered");
  return capture.values;
}

describe("It.Capture", () => {
  it("keeps the argument of each call that a setup matched as a whole", () => {
    const text = It.Capture<string>();
    const send = new Mock<(text: string, to: number) => void>().setup((x) => x(text, 1)).returns(undefined);
    expect([text.value, text.values]).toEqual([undefined, []]);
    send.object()("a", 1);
    send.object()("b", 2);
    send.object()("c", 1);
    expect([text.value, text.values]).toEqual(["c", ["a", "c"]]);
  });

  it("takes each call once and in order, however often and in whatever order it is verified", () => {
    const text = It.Capture<string>();
    const send = new Mock<(text: string, to: number) => void>();
    ["a", "b", "c"].forEach((value, to) => send.object()(value, to));
    for (const to of [2, 0, 1, 2, 0]) send.verify((x) => x(text, to));
    expect([text.value, text.values]).toEqual(["c", ["a", "b", "c"]]);
  });

  it("takes nothing while a failure is explained", () => {
    const text = It.Capture<string>();
    const send = new Mock<(text: string, to: number) => void>();
    send.object()("a", 1);
    expect(() => send.verify((x) => x(text, 2))).toThrow(VerifyError);
    send.verify((x) => x("a", 1), Times.Once());
    expect(text.values).toEqual([]);
  });

  it("matches only what its own matcher does", () => {
    const large = It.Capture<number>(It.IsGreaterThan(1));
    expect([prettyPrint(large), prettyPrint(It.Capture())]).toEqual([
      "It.Capture(It.IsGreaterThan(1))",
      "It.Capture()",
    ]);
    expect(differences(2, large)).toEqual([]);
    expect(differences(1, large)).toEqual(["expected It.IsGreaterThan(1), received 1"]);
    expect(differences(1, It.Capture(undefined))).toEqual(["expected undefined, received 1"]);
  });

  it("works at any depth, and takes the first value where it stands twice", () => {
    expect(captured({ a: [1], b: 2 }, (capture) => It.IsLike({ a: [capture] }))).toEqual([1]);
    expect(captured([1, 2], (capture) => [capture, capture])).toEqual([1]);
    expect(captured({ a: 1 }, (capture) => expect.objectContaining({ a: capture }))).toEqual([1]);
    expect(captured(new Set([[1, 2]]), (capture) => new Set([[capture, capture]]))).toEqual([1]);
  });

  it("takes nothing from an alternative that missed", () => {
    expect(captured([1, 2], (capture) => It.AnyOf([capture, 0], [1, capture]))).toEqual([2]);
    expect(
      captured([1, 2], (capture) =>
        It.IsIn([
          [capture, 0],
          [1, capture],
        ]),
      ),
    ).toEqual([2]);
    expect(captured([1, 2], (capture) => It.Not([capture, 0]))).toEqual([]);
    expect(
      captured(
        [
          [1, "a"],
          [2, "b"],
        ],
        (capture) => It.IsArray([[capture, "b"]]),
      ),
    ).toEqual([2]);
  });

  it("takes the item that it ends up with, where it had to give way", () => {
    expect(captured([1, 2], (capture) => It.IsArray([capture, 1]))).toEqual([2]);
  });

  it("takes its value where the verdict on a large part is reused", () => {
    const large = (core: unknown) => nest(300, (inner) => [inner], core);
    const part = large(7);
    const alternatives = (capture: unknown) => {
      const wanted = large(capture);
      return It.AnyOf([wanted, 0], [wanted, 1]);
    };
    expect(captured([part, 1], alternatives)).toEqual([7]);
  });

  it("is not disturbed by a predicate that calls another mock", () => {
    const [outer, inner] = [It.Capture<number>(), It.Capture<number>()];
    const helper = byValue()
      .setup((x) => x(inner))
      .returns(false);
    const mock = byValue()
      .setup((x) =>
        x(
          outer,
          It.Is((value) => helper.object()(value) as boolean),
        ),
      )
      .returns(1);
    mock.object()(1, 2);
    expect([outer.values, inner.values]).toEqual([[], [2]]);
  });

  it("is typed by what it takes", () => {
    const count = It.Capture<number>();
    // @ts-expect-error -- a number
    const texts: string[] = count.values;
    expect(texts).toEqual([]);
  });
});
