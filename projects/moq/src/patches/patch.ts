import { type IMock, MockUsageError } from "../../../moq-internal/src/index";
import {
  badInput,
  DEFAULT_TARGET,
  enter,
  MockCore,
  type Original,
  ownValue,
  shared,
} from "../../../moq-internal/src/private-export";
import { type Disposal, disposeWith } from "../disposal";
import { extend } from "../stubs/extend";
import type { Construct } from "../stubs/stubs";
import { guarded, isBuiltIn } from "./built-in-guard";
import { siteFor } from "./patch-site";

/** The mock of a patched function. `using` restores it. */
export type IPatch<T> = IMock<T> & {
  /** Puts back exactly what was there. The mock can still be verified. */
  restore(): void;
} & Disposal;

/** The keys of an object that hold functions. */
export type Patchable<Owner> = keyof Owner &
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes count too
  keyof { [Key in keyof Owner as NonNullable<Owner[Key]> extends Function ? Key : never]: Key };

interface Patch {
  readonly owner: object;
  readonly key: PropertyKey;
  readonly name: string;
  readonly callThrough: MockCore["callThrough"];
  /** The built-in at the bottom of all patches of this member, if it is one. */
  readonly builtIn: Original | undefined;
  readonly installed: unknown;
  /** What to put back; `undefined` where the member was inherited. */
  descriptor: PropertyDescriptor | undefined;
}

const active = shared as { patches: readonly Patch[] };

export function patch(
  owner: object,
  givenKey: PropertyKey,
  implementation: unknown,
  construct: Construct,
): IPatch<unknown> {
  const key = typeof givenKey === "symbol" ? givenKey : String(givenKey);
  const { name, original, descriptor } = siteFor(owner, key);
  if (implementation !== undefined && typeof implementation !== "function") {
    throw badInput(
      "Mock.patch",
      "a function as its implementation",
      implementation,
      "For a fixed result, write () => result.",
    );
  }
  const mock = construct({ name, target: DEFAULT_TARGET, behavior: "default" });
  const { callThrough } = MockCore.of(mock);
  callThrough.original = original;
  if (implementation !== undefined) extend(mock, implementation);

  const below = active.patches.find((each) => each.owner === owner && each.key === key);
  const builtIn = below ? below.builtIn : isBuiltIn(key, original) ? original : undefined;
  const value = builtIn ? guarded(mock.object() as object, builtIn) : mock.object();
  // Each attribute is spelt out, as the global object of a runner's sandbox takes a missing one for false.
  const { writable = true, enumerable = false, configurable = true } = descriptor ?? {};
  if (!Reflect.defineProperty(owner, key, { value, writable, enumerable, configurable })) {
    throw new MockUsageError(`${name} cannot be patched: its owner refuses the change. Pass a stub in its place.`);
  }
  const record: Patch = { owner, key, name, callThrough, builtIn, installed: value, descriptor };
  active.patches = [...active.patches, record];

  const restore = (): void => enter(restore, () => restoreEach([record]));
  disposeWith(mock, restore);
  return Object.assign(mock, { restore }) as IPatch<unknown>;
}

export function restoreAllPatches(): void {
  restoreEach([...active.patches].reverse());
}

function restoreEach(patches: readonly Patch[]): void {
  const stuck = patches.filter((each) => !undo(each)).map((each) => each.name);
  if (stuck.length === 0) return;
  throw new MockUsageError(
    `${stuck.join(", ")} cannot be restored, as the owner was frozen while patched. Restore it before it is frozen.`,
  );
}

/** A runner that has taken its fake timer away, and the patch with it, must not get it back. Such a timer has a `clock`. */
function isRemovedFakeTimer({ owner, key, installed, descriptor }: Patch): boolean {
  return ownValue(owner, key) !== installed && Object.hasOwn(Object(descriptor?.value), "clock");
}

function undo(undone: Patch): boolean {
  const place = active.patches.indexOf(undone);
  if (place === -1) return true;
  const { owner, key, descriptor } = undone;
  const above = active.patches.slice(place + 1).find((each) => each.owner === owner && each.key === key);
  active.patches = active.patches.filter((each) => each !== undone);
  if (above === undefined) {
    if (isRemovedFakeTimer(undone)) return true;
    return descriptor === undefined
      ? Reflect.deleteProperty(owner, key)
      : Reflect.defineProperty(owner, key, descriptor);
  }
  // A later patch stays, and now lies on what this one did.
  above.descriptor = descriptor;
  above.callThrough.original = undone.callThrough.original;
  return true;
}
