import fc from "fast-check";
import { It, Times, VerifyError } from "../../../moq/src/index";
import { countOf, loose } from "../../testing/verification.testing";

const ANY = "any";
type Step = { name: string; arg: number | typeof ANY | undefined };

/** A step without an argument is a read. Reads and calls have different names, as members do in a type. */
const stepOf = (...args: Step["arg"][]): fc.Arbitrary<Step> =>
  fc.oneof(
    fc.record({ name: fc.constant("a"), arg: fc.constant(undefined) }),
    fc.record({ name: fc.constantFrom("f", "g"), arg: fc.constantFrom(...args) }),
  );
const pathOf = (...args: Step["arg"][]) => fc.array(stepOf(...args), { minLength: 1, maxLength: 3 });

function walk(start: any, path: readonly Step[]): unknown {
  return path.reduce(
    (object, { name, arg }) => (arg === undefined ? object[name] : object[name](arg === ANY ? It.IsAny() : arg)),
    start,
  );
}

function startsWith(path: readonly Step[], start: readonly Step[]): boolean {
  return start.every(({ name, arg }, index) => path[index]?.name === name && (arg === ANY || path[index].arg === arg));
}

describe("a deep mock that is walked at random", () => {
  const walks = fc.array(pathOf(1, 2), { maxLength: 12 });

  it("has each chain counted as often as a walk since resetCalls began with it", () => {
    const property = fc.property(walks, walks, pathOf(1, 2, ANY), (forgotten, paths, wanted) => {
      const [mock, app] = loose("app", { behavior: "deep" });
      for (const path of forgotten) walk(app, path);
      mock.resetCalls();
      for (const path of paths) walk(app, path);
      const count = paths.filter((path) => startsWith(path, wanted)).length;
      expect(countOf(mock, (x) => walk(x, wanted))).toBe(count);
      expect(() => mock.verify((x) => walk(x, wanted), Times.Exactly(count + 1))).toThrow(VerifyError);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it("has no other calls exactly when each walk is the start of a verified one", () => {
    const property = fc.property(walks, fc.nat(12), (paths, verified) => {
      const [mock, app] = loose("app", { behavior: "deep" });
      for (const path of paths) walk(app, path);
      const checked = paths.slice(0, verified);
      for (const path of checked) mock.verify((x) => walk(x, path), Times.AtLeastOnce());
      const check = expect(() => mock.verifyNoOtherCalls({ reads: true }));
      if (paths.every((path) => checked.some((longer) => startsWith(longer, path)))) check.not.toThrow();
      else check.toThrow(VerifyError);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});
