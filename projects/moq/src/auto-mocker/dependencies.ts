import { MockUsageError } from "../../../moq-internal/src/index";
import { badInput } from "../../../moq-internal/src/private-export";
import { signatureOf } from "./signature";
import { checkedToken, type Constructor, isPlaceholder, isToken, resolved, tokenName } from "./tokens";

export interface Dependency {
  readonly token: unknown;
  /** Such as `parameter 2 (database) of Controller`. */
  readonly place: string;
}

/** What one class itself says of its parameters, by position. It may leave gaps. */
export type TokenSource = (type: Constructor) => readonly unknown[];

type MetadataReader = (key: string, type: Constructor) => unknown[] | undefined;

/** The readers exist once the user has loaded `reflect-metadata`. */
function metadata<T>(reader: "getMetadata" | "getOwnMetadata", key: string, type: Constructor): T[] {
  return ((Reflect as { [Name in typeof reader]?: MetadataReader })[reader]?.(key, type) ?? []) as T[];
}

const staticInject: TokenSource = (type) => {
  const list: unknown = Object.hasOwn(type, "inject") && Reflect.get(type, "inject");
  return Array.isArray(list) ? list : [];
};

const nestInject: TokenSource = (type) => {
  const tokens: unknown[] = [];
  for (const { index, param } of metadata<{ index: number; param: unknown }>("getOwnMetadata", "self:paramtypes", type))
    tokens[index] = param;
  return tokens;
};

const parameterTypes: TokenSource = (type) => metadata("getOwnMetadata", "design:paramtypes", type);

/** The first source that speaks for a position wins, even with `undefined`: the next would name another token. */
function tokenAt(position: number, lists: readonly (readonly unknown[])[]): unknown {
  return resolved(lists.find((list) => position in list)?.[position]);
}

function unknownDependency(type: Constructor, place: string, found: unknown, isDeclared: boolean): MockUsageError {
  const name = tokenName(type);
  const cause = isPlaceholder(found)
    ? `its type is only known as ${tokenName(found)}, which many types share`
    : isDeclared
      ? "its token is undefined, as happens in a cycle of imports"
      : "the class has no metadata for it";
  return new MockUsageError(
    `Cannot tell what to inject as ${place}: ${cause}.\n` +
      `Name its token in create(${name}, [...]), in a static inject list or with @Inject, ` +
      `or mock by position with isolate(${name}).`,
  );
}

/** A dependency for each parameter; `undefined` for one that is left to its default. */
export function parametersOf(
  type: Constructor,
  tokens: readonly unknown[],
  frameworkSources: readonly TokenSource[],
): (Dependency | undefined)[] {
  if (!Array.isArray(tokens)) throw badInput("create", "an array of tokens", tokens);
  const { lineage, length, names } = signatureOf(type);
  const sources = [staticInject, nestInject, ...frameworkSources, parameterTypes];
  const given: unknown[] = [];
  for (const [position, token] of tokens.entries()) if (token !== undefined) given[position] = token;
  const lists = [given, ...lineage.flatMap((link) => sources.map((source) => source(link)))];
  const optional = lineage.flatMap((link) => metadata<number>("getOwnMetadata", "optional:paramtypes", link));

  const count = Math.max(length, ...lists.map((list) => list.length));
  const dependencies: (Dependency | undefined)[] = [];
  for (let position = 0; position < count; position++) {
    const name = names[position] === undefined ? "" : ` (${names[position]})`;
    const place = `parameter ${position + 1}${name} of ${tokenName(type)}`;
    const token = tokenAt(position, lists);
    const isUnknown = token === undefined || isPlaceholder(token);
    if (!isUnknown) dependencies[position] = { token: checkedToken(`The ${place}`, token), place };
    else if (position < length && !optional.includes(position))
      throw unknownDependency(
        type,
        place,
        token,
        lists.some((list) => position in list),
      );
  }
  return Array.from(dependencies);
}

/** The properties that have Nest's `@Inject`. */
export function propertiesOf(type: Constructor): (Dependency & { readonly key: PropertyKey })[] {
  const declared = metadata<{ key: PropertyKey; type: unknown }>("getMetadata", "self:properties_metadata", type);
  return declared.map(({ key, type: given }) => {
    const place = `property ${String(key)} of ${tokenName(type)}`;
    const token = resolved(given);
    if (isToken(token)) return { key, token, place };
    throw new MockUsageError(`Cannot tell what to inject as ${place}. Name its token in @Inject(token).`);
  });
}
