import { DefaultInjectorConfig, Mock, PROBED_MEMBERS, UnexpectedInteractionError } from "../../../moq/src/index";

const LOOKED_FOR = [
  ..."then prototype __esModule asymmetricMatch $$typeof nodeType tagName hasAttribute".split(" "),
  ..."_isMockFunction calls jasmineMatches schedule @@observable".split(" "),
  ..."ITERABLE KEYED LIST ORDERED RECORD SET".split(" ").map((type) => `@@__IMMUTABLE_${type}__@@`),
];

const CALLED = [
  ..."constructor toString toLocaleString valueOf toJSON hasOwnProperty isPrototypeOf propertyIsEnumerable".split(" "),
  ..."ngOnChanges ngOnInit ngDoCheck ngAfterContentInit ngAfterContentChecked ngAfterViewInit".split(" "),
  ..."ngAfterViewChecked ngOnDestroy onModuleInit onApplicationBootstrap onModuleDestroy".split(" "),
  ..."beforeApplicationShutdown onApplicationShutdown jasmineToString".split(" "),
  Symbol.for("nodejs.util.inspect.custom"),
];

const strictWith = (name: PropertyKey) => new Mock<any>({ behavior: "strict", target: { [name]() {} } });

it.each(LOOKED_FOR)("a look for %s gets no made-up value, and is no violation", (name) => {
  expect(new Mock<any>({ behavior: "deep", target: {} }).object()[name]).toBeUndefined();
  expect(new Mock<any>({ behavior: "strict-access", target: {} }).object()[name]).toBeUndefined();
});

it.each(CALLED)("a call of %p is no violation, and needs no verification", (name) => {
  const mock = strictWith(name);
  mock.object()[name]();
  expect(mock.calls()).toEqual([]);
  mock.verifyAll().verifyNoOtherCalls();
});

it.each(["save", "schedule"])("a call of %s is the code under test at work", (name) => {
  expect(() => strictWith(name).object()[name]()).toThrow(UnexpectedInteractionError);
});

it("a provider that would replace the list with one name is told how to add it", () => {
  const injectorConfig = new DefaultInjectorConfig([{ provide: PROBED_MEMBERS, useValue: "isRef" }]);
  expect(() => new Mock<any>({ injectorConfig }).resolve(PROBED_MEMBERS)).toThrow(
    'InjectionToken PROBED_MEMBERS is a list. To add an item, give its provider "multi: true".',
  );
});
