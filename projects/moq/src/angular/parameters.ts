import { ownValue } from "../../../moq-internal/src/private-export";
import type { TokenSource } from "../auto-mocker/dependencies";

interface Annotation {
  readonly ngMetadataName?: string;
  readonly token?: unknown;
}

interface CompiledParameter {
  readonly type?: unknown;
  readonly decorators?: readonly { readonly type: { readonly prototype: Annotation }; readonly args: unknown[] }[];
}

const isInject = ({ ngMetadataName }: Annotation): boolean => ngMetadataName === "Inject";

/** What `@Inject` leaves on a class when it runs as a decorator. */
export const decoratedParameters: TokenSource = (type) => {
  const tokens: unknown[] = [];
  const parameters = ownValue(type, "__parameters__") as (Annotation[] | null)[] | undefined;
  parameters?.forEach((annotations, position) => {
    const inject = annotations?.find(isInject);
    if (inject !== undefined) tokens[position] = inject.token;
  });
  return tokens;
};

/** What Angular's compiler writes in place of decorators and their metadata. It has no type for an interface. */
export const compiledParameters: TokenSource = (type) => {
  const declared = ownValue(type, "ctorParameters");
  const parameters: (CompiledParameter | null)[] = typeof declared === "function" ? declared() : [];
  return parameters.map((parameter) => {
    const inject = parameter?.decorators?.find((decorator) => isInject(decorator.type.prototype));
    return inject === undefined ? (parameter?.type ?? Object) : inject.args[0];
  });
};
