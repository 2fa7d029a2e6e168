import { compiled, Database, refusal, Validator } from "../../testing/auto-mocker.testing";
import { AutoMocker, Mock } from "../index";
import { providersOf, serveAngular } from "./injection";

let context: { get(token: unknown): any } | undefined;
const inject = (token: unknown) => context!.get(token);

class DestroyRef {}
class Injector {
  static create = ({ providers }) => ({ get: (token) => ({ providers, token }) });
}
class Inject {
  constructor(readonly token?: unknown) {}
}
class Optional {}
Object.assign(Inject.prototype, { ngMetadataName: "Inject" });
Object.assign(Optional.prototype, { ngMetadataName: "Optional" });

function angularMocker(): AutoMocker {
  const mocker = new AutoMocker();
  serveAngular(mocker, {
    DestroyRef,
    Injector,
    runInInjectionContext(injector, work) {
      const outer = context;
      context = injector;
      try {
        return work();
      } finally {
        context = outer;
      }
    },
  });
  return mocker;
}

class Locator {
  readonly injector = inject(Injector);
}

describe("inject()", () => {
  class Report {
    readonly database = inject(Database);
  }

  it("gives the mocker's objects, under create and isolate, and in real classes", () => {
    const mocker = angularMocker().real(Report);
    const reports = [mocker.create(Report), mocker.isolate(Report).subject, mocker.get(Report)];

    for (const report of reports) expect(report.database).toBe(mocker.get(Database));
  });

  it("is named in errors, with its class", () => {
    const mocker = angularMocker().real(Database, Report);
    mocker.create(compiled("class { constructor(report) {} }"), [Report]);

    expect(refusal(() => mocker.mock(Database))).toMatch("was injected as an inject() of Report.");
  });

  it("gives an Injector that keeps serving the mocker's objects", () => {
    const mocker = angularMocker().real(Database);
    const { injector } = mocker.create(Locator);

    expect(injector.get(Database)).toBe(mocker.get(Database));
    expect(refusal(() => mocker.mock(Database))).toMatch("was injected as the result of Injector.get.");
    expect(refusal(() => injector.get(7))).toBe(
      "inject needs a class, an InjectionToken, a string or a symbol, but got 7.",
    );
  });

  it("gives one DestroyRef of Angular's own", () => {
    const mocker = angularMocker();

    expect(mocker.get(DestroyRef)).toEqual({ providers: [], token: DestroyRef });
    expect(mocker.get(DestroyRef)).toBe(mocker.get(DestroyRef));
  });

  it("gives a mock of the Injector to a test that asks for it first", () => {
    const mocker = angularMocker();
    const injector = mocker.mock(Injector).object();

    expect(mocker.create(Locator).injector).toBe(injector);
  });

  it("refuses the scheduler, without which an effect would never run", () => {
    class ChangeDetectionScheduler {}
    class Watcher {
      readonly scheduler = inject(ChangeDetectionScheduler);
    }
    const rest =
      "calls effect(), or something else that needs Angular's scheduler.\nBuild it with TestBed, and give that mocker.providers(...).";

    expect(refusal(() => angularMocker().create(Watcher))).toBe(`Watcher ${rest}`);
    expect(refusal(() => angularMocker().create(Locator).injector.get(ChangeDetectionScheduler))).toBe(
      `The subject ${rest}`,
    );
  });
});

describe("constructor parameters", () => {
  const classWith = (statics) =>
    Object.assign(compiled("class Till { constructor(a, b, c = 0) { this.args = [a, b, c]; } }"), statics);
  const injected = (type, tokens?) =>
    (angularMocker().create(type, tokens) as any).args.map((value) => value && Mock.get(value).name);

  it("are read from @Inject", () => {
    const Till = classWith({ __parameters__: [null, [new Optional(), new Inject("log")], [new Optional()]] });

    expect(injected(Till, ["first"])).toEqual(["first", "log", 0]);
  });

  it("are read from what the compiler leaves", () => {
    const decorators = [{ type: Optional }, { type: Inject, args: ["log"] }];
    const Till = classWith({ ctorParameters: () => [{ type: Validator }, { type: Database, decorators }, null] });

    expect(injected(Till)).toEqual(["Validator", "log", 0]);
  });

  it("are refused where the compiler knows no type", () => {
    const Till = classWith({ ctorParameters: () => [{ type: Validator }, { type: undefined }] });

    expect(refusal(() => injected(Till))).toMatch("parameter 2 (b) of Till: its type is only known as Object");
  });
});

describe("providers", () => {
  it("give what the mocker has when they are asked", () => {
    const mocker = angularMocker();
    const [database, port] = providersOf(mocker, [Database, "port"]);
    mocker.use("port", 80);

    expect([database.provide, port.provide, port.useFactory()]).toEqual([Database, "port", 80]);
    expect(database.useFactory()).toBe(mocker.get(Database));
  });

  it("refuse what is no token", () => {
    expect(() => providersOf(angularMocker(), [undefined])).toThrow(
      /^providers needs a class, .* but got undefined\.$/,
    );
  });
});
