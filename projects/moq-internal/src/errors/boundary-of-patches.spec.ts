import { Mock } from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";

function whilePatched<T>(work: () => T): T {
  const patch = Mock.patch(JSON, "stringify", () => "patched");
  try {
    return work();
  } finally {
    patch.restore();
  }
}

describe("a patched built-in", () => {
  it("answers the user, in a callback too", () => {
    const mock = new Mock<() => string>().setup((x) => x()).callback(() => JSON.stringify(1));

    expect(whilePatched(() => [JSON.stringify(1), mock.object()()])).toEqual(["patched", "patched"]);
  });

  it("does not write the library's messages", () => {
    const { message } = whilePatched(() => thrownBy(() => new Mock({ precedence: "last" as any })));

    expect(message).toBe('The option precedence needs "latest", "first" or "most-specific", but got "last".');
  });

  it("is not called by the library after a user's playable has run", () => {
    const mock = new Mock<any>({ behavior: "strict" });
    mock
      .setup((x) => x("a"))
      .play({ isPlayable: () => false, update: () => undefined })
      .returns(1);
    const object = mock.object();
    const patch = Mock.patch(Array.prototype, "join");
    const error = thrownBy(() => object("a"));
    patch.restore();

    expect([error.name, patch.calls().length]).toEqual(["UnexpectedInteractionError", 0]);
  });
});
