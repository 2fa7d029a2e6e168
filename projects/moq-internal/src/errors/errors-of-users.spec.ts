import { Mock, MockUsageError, Times, UnexpectedInteractionError, VerifyError } from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";

it.each([VerifyError, UnexpectedInteractionError, MockUsageError])("a %p can be renamed, as any error can", (type) => {
  const error = new type("Late.");
  error.name = "Timeout";

  expect(String(error)).toBe("Timeout: Late.");
  expect(Object.getOwnPropertyDescriptor(type.prototype, "name")).toEqual({
    ...Object.getOwnPropertyDescriptor(Error.prototype, "name"),
    value: type.name,
  });
});

it("a failure is still a VerifyError where errors have no stack", () => {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = () => undefined;
  const error = thrownBy(() => new Mock<any>().verify((x) => x()));
  Error.prepareStackTrace = prepareStackTrace;

  expect(error).toBeInstanceOf(VerifyError);
});

it("a user's error keeps its own stack when it rejects verifyEventually", async () => {
  const error = new Error("Cannot count.");
  const { stack } = error;
  const mock = new Mock<any>();
  const times = new Times((count) => {
    if (count > 0) throw error;
    return false;
  }, "a count");
  const waiting = mock.verifyEventually((x) => x(), times, { timeout: 20 });
  mock.object()();

  await expect(waiting).rejects.toBe(error);
  expect(error.stack).toBe(stack);
});
