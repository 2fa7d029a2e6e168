import { misuseBy, thrownBy } from "../../moq-internal/testing/errors.testing";
import { Mock } from "./index";

it("prototypeof refuses a primitive", () => {
  expect(misuseBy(() => new Mock().prototypeof("Clock"))).toBe(
    'prototypeof needs an object or null, such as Clock.prototype, but got "Clock".',
  );
});

it("insequence refuses a missing sequence", () => {
  expect(misuseBy(() => new Mock<any>().insequence(undefined as any, (x) => x()))).toBe(
    "insequence needs a MockSequence, but got undefined.",
  );
});

it("insequence leaves the stack of an error from a user's own sequence alone", () => {
  const error = new Error("Full.");
  const { stack } = error;
  const sequence: any = {
    add() {
      throw error;
    },
  };

  expect(thrownBy(() => new Mock<any>().insequence(sequence, (x) => x())).stack).toBe(stack);
});

it("a config without the built-in providers is told where to get them", () => {
  expect(misuseBy(() => new Mock({ injectorConfig: { get: () => [] } }))).toBe(
    "The injectorConfig lacks the built-in providers. Start its list with new DefaultInjectorConfig().get(options, providers).",
  );
});
