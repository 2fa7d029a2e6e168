import fc from "fast-check";
import { It, Mock, Times, VerifyError } from "../../../moq/src/index";

const call = fc.tuple(fc.constantFrom("f", "g"), fc.array(fc.constantFrom(1, 2), { maxLength: 2 }));

it("verify counts and covers the calls of a method as a plain scan would", () => {
  const property = fc.property(fc.array(call), call, fc.boolean(), (calls, [name, args], anyFirst) => {
    const mock = new Mock<any>({ behavior: "loose" });
    for (const [member, values] of calls) mock.object()[member](...values);
    const isWild = (index: number) => anyFirst && index === 0;
    const lambda = (x: any) => x[name](...args.map((arg, index) => (isWild(index) ? It.IsAny() : arg)));
    const { length } = calls.filter(
      ([member, values]) =>
        member === name &&
        values.length === args.length &&
        values.every((value, index) => isWild(index) || value === args[index]),
    );

    expect(mock.calls(lambda)).toHaveLength(length);
    expect(() => mock.verify(lambda, Times.Exactly(length + 1))).toThrow(VerifyError);
    mock.verify(lambda, Times.Exactly(length));
    if (length === calls.length) mock.verifyNoOtherCalls();
    else expect(() => mock.verifyNoOtherCalls()).toThrow(`had ${calls.length - length} call`);
  });

  fc.assert(property, { seed: 5, numRuns: 60 });
});
