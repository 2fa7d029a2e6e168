import { InjectionToken } from "../injector/injection-token";

/**
 * Holds more names that other code looks for on any object. No behaviour makes up a value for them or counts them as a
 * violation, and verification ignores them unless it names them.
 *
 * @example
 * ```ts
 * const injectorConfig = new DefaultInjectorConfig([{ provide: PROBED_MEMBERS, useValue: "__v_isRef", multi: true }]);
 * expect(new Mock<{ __v_isRef?: true }>({ behavior: "deep", injectorConfig }).object().__v_isRef).toBeUndefined();
 * ```
 */
export const PROBED_MEMBERS = new InjectionToken<(PropertyKey | readonly PropertyKey[])[]>("PROBED_MEMBERS");

/** Other code only looks for these, as it does for any symbol. A call of one is the code under test at work. */
export const LOOKED_FOR: readonly PropertyKey[] = [
  "then",
  "prototype",
  "__esModule",
  // Jest, Vitest and Jasmine, when they compare and print
  "asymmetricMatch",
  "$$typeof",
  "nodeType",
  "tagName",
  "hasAttribute",
  "_isMockFunction",
  "calls",
  "jasmineMatches",
  ...["ITERABLE", "KEYED", "LIST", "ORDERED", "RECORD", "SET"].map((type) => `@@__IMMUTABLE_${type}__@@`),
  // RxJS
  "schedule",
  "@@observable",
];

/** Other code calls these wherever it finds them. */
export const CALLED_IF_FOUND: readonly PropertyKey[] = [
  "constructor",
  "toString",
  "toLocaleString",
  "valueOf",
  "toJSON",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  Symbol.toPrimitive,
  Symbol.hasInstance,
  Symbol.for("nodejs.util.inspect.custom"),
  "jasmineToString",
  // Angular
  "ngOnChanges",
  "ngOnInit",
  "ngDoCheck",
  "ngAfterContentInit",
  "ngAfterContentChecked",
  "ngAfterViewInit",
  "ngAfterViewChecked",
  "ngOnDestroy",
  // Nest
  "onModuleInit",
  "onApplicationBootstrap",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];
