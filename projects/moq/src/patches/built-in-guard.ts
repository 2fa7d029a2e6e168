import { inside, isInside, isNative, MOCK_BRAND, type Original } from "../../../moq-internal/src/private-export";

// Taken now, as these may be the very functions that are patched.
const { apply, construct, get } = Reflect;

/** The library needs no clock and no chance, and a test's lambdas and predicates must see them patched. */
const NEVER_USED: readonly PropertyKey[] = ["now", "random", "Date", "setTimeout", "clearTimeout"];

/** Whether the library itself may call a function. */
export function isBuiltIn(key: PropertyKey, original: Original): boolean {
  return !NEVER_USED.includes(key) && isNative(original);
}

/**
 * Wraps the mock of a built-in, so that the library's own calls go to the real one. They would otherwise be recorded,
 * be answered by the user's setups, and come back into the library without end.
 */
export function guarded(mocked: object, real: Original): object {
  const guard: object = new Proxy(mocked as Original, {
    apply: (target, thisArg, args) =>
      isInside() ? apply(real, thisArg, args) : inside(() => apply(target, thisArg, args)),
    construct: (target, args, newTarget) =>
      isInside()
        ? construct(real, args, newTarget === guard ? real : newTarget)
        : construct(target, args, newTarget === guard ? target : newTarget),
    get: (target, key) => get(isInside() && key !== MOCK_BRAND ? real : target, key),
  });
  return guard;
}
