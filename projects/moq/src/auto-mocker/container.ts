import { type IMock, type IMockOptions, MockUsageError } from "../../../moq-internal/src/index";
import { leave, mockBehind } from "../../../moq-internal/src/private-export";
import { Mock } from "../mock";
import { type Dependency, parametersOf, propertiesOf, type TokenSource } from "./dependencies";
import { type Constructor, isClass, tokenName } from "./tokens";

/** What an entry adds for its framework. */
export interface Extension {
  readonly tokenSources?: readonly TokenSource[];
  /** What is injected for a token about which the test has said nothing, in place of a mock. */
  readonly fallbacks?: ReadonlyMap<unknown, () => unknown>;
  /** Runs a constructor where it can ask for more dependencies. */
  construct?(work: () => object): object;
  onMock?(mock: IMock<unknown>): void;
}

interface Binding {
  readonly value: () => unknown;
  readonly mock?: IMock<unknown>;
  readonly isReal?: true;
  /** Where it was first injected. */
  place?: string;
}

/** Knows what stands for each token, and builds real classes from that. */
export class Container {
  readonly mocks = new Set<IMock<unknown>>();
  extension: Extension = {};
  private readonly bindings = new Map<unknown, Binding>();
  /** The classes that are being built, outermost first, each with what it is waiting for. */
  private readonly path: { readonly type: Constructor; waitsFor?: Dependency }[] = [];

  constructor(private readonly options: IMockOptions<unknown>) {}

  get(token: unknown): unknown {
    const fallback = this.extension.fallbacks?.get(token);
    if (fallback !== undefined && !this.bindings.has(token)) this.use(token, fallback());
    return this.bindingOf(token).value();
  }

  mock(token: unknown): IMock<unknown> {
    const { mock, isReal, place } = this.bindingOf(token);
    if (mock !== undefined) return mock;
    const name = tokenName(token);
    const [state, wayOut] = isReal
      ? ["is declared real", "leave it out of real()"]
      : ["was given a value", "call mock() first, and not use(),"];
    throw new MockUsageError(
      `${name} has no mock, as it ${state}${injectedAs(place)}.\n` +
        `Reach it with get(), or ${wayOut} to have it mocked.`,
    );
  }

  use(token: unknown, value: unknown): void {
    this.checkUnmocked("use", token);
    const mock = mockBehind(value);
    if (mock !== undefined) this.mocks.add(mock);
    this.bindings.set(token, { value: () => value, mock });
  }

  real(types: readonly Constructor[]): void {
    for (const type of types) this.checkUnmocked("real", type);
    for (const type of types) {
      if (this.bindings.get(type)?.isReal) continue;
      let instance: object | undefined;
      this.bindings.set(type, { value: () => (instance ??= this.createReal(type)), isReal: true });
    }
  }

  /** Gives a dependency to the class that is being built, if any. */
  inject(dependency: Dependency): unknown {
    const requester = this.path.at(-1);
    if (requester !== undefined) requester.waitsFor = dependency;
    const { token, place } = dependency;
    const value = this.get(token);
    this.bindingOf(token).place ??= place;
    return value;
  }

  /** The innermost class that is being built. */
  get building(): Constructor | undefined {
    return this.path.at(-1)?.type;
  }

  create(type: Constructor, tokens: readonly unknown[]): object {
    const parameters = parametersOf(type, tokens, this.extension.tokenSources ?? []);
    return this.build(type, () => parameters.map((dependency) => dependency && this.inject(dependency)));
  }

  build(type: Constructor, makeArguments: () => unknown[]): object {
    const properties = propertiesOf(type);
    this.path.push({ type });
    try {
      const args = makeArguments();
      const construct = (): object => leave(() => new type(...args));
      const instance = this.extension.construct?.(construct) ?? construct();
      for (const property of properties) Object.assign(instance, { [property.key]: this.inject(property) });
      return instance;
    } finally {
      this.path.pop();
    }
  }

  /** A mock for a type that has no class. It can be called, as the type may be a function. */
  untypedMock(name: string): IMock<unknown> {
    const behavior = this.options.behavior ?? Mock.options.behavior ?? "loose";
    return this.adopt(new Mock({ ...this.options, name, behavior }));
  }

  private bindingOf(token: unknown): Binding {
    if (!this.bindings.has(token)) {
      const name = tokenName(token);
      const mock = isClass(token)
        ? this.adopt(Mock.forClass(token, { ...this.options, name }))
        : this.untypedMock(name);
      this.bindings.set(token, { value: () => mock.object(), mock });
    }
    return this.bindings.get(token)!;
  }

  private adopt(mock: IMock<unknown>): IMock<unknown> {
    this.mocks.add(mock);
    this.extension.onMock?.(mock);
    return mock;
  }

  /** A mock that was replaced would see no calls, and so pass every check that something did not happen. */
  private checkUnmocked(method: string, token: unknown): void {
    const binding = this.bindings.get(token);
    if (binding?.mock === undefined) return;
    throw new MockUsageError(
      `${method}() comes too late for ${tokenName(token)}, which is already mocked${injectedAs(binding.place)}.\n` +
        `Call ${method}() before create(), mock() and get().`,
    );
  }

  private createReal(type: Constructor): object {
    const start = this.path.findIndex((step) => step.type === type);
    if (start < 0) return this.create(type, []);
    const cycle = this.path.slice(start);
    const names = [...cycle.map((step) => step.type), type].map(tokenName);
    const places = cycle.flatMap(({ waitsFor }) =>
      waitsFor ? [`  ${waitsFor.place} needs ${tokenName(waitsFor.token)}`] : [],
    );
    throw new MockUsageError(
      [
        `Real classes need each other in a cycle: ${names.join(" -> ")}.`,
        ...places,
        "Leave one of them out of real() to have it mocked, or give it a value with use().",
      ].join("\n"),
    );
  }
}

function injectedAs(place: string | undefined): string {
  return place === undefined ? "" : ` and was injected as ${place}`;
}
