import { AutoMocker, Mock } from "../index";
import { compiled, Controller, Database, refusal, Validator } from "../../testing/auto-mocker.testing";

class Router {
  static inject = [Controller];
  constructor(readonly controller: Controller) {}
}

const needing = (name: string, parameter: string) => compiled(`class ${name} { constructor(${parameter}) {} }`);

describe("a real class", () => {
  it("is built once, with mocks of its own dependencies", () => {
    const mocker = new AutoMocker().real(Controller);
    const { controller } = mocker.create(Router);

    expect(controller.database).toBe(mocker.get(Database));
    expect(mocker.real(Controller).get(Controller)).toBe(controller);
    expect(mocker.create(Controller)).not.toBe(controller);
  });

  it("is not built until it is needed, and its constructor's error passes untouched each time", () => {
    const mocker = new AutoMocker().real(Validator);

    expect(() => mocker.get(Validator)).toThrow("A dependency's own code ran");
    expect(() => mocker.get(Validator)).toThrow("A dependency's own code ran");
  });

  it("has no mock, and the error says where it first went", () => {
    const mocker = new AutoMocker().real(Database);
    const wayOut = "\nReach it with get(), or leave it out of real() to have it mocked.";

    expect(refusal(() => mocker.mock(Database))).toBe(`Database has no mock, as it is declared real.${wayOut}`);
    mocker.create(Controller);
    mocker.create(needing("Report", "rows"), [Database]);
    expect(refusal(() => mocker.mock(Database))).toBe(
      `Database has no mock, as it is declared real and was injected as parameter 2 (database) of Controller.${wayOut}`,
    );
  });

  it("cannot replace a mock, and then no class of the list becomes real", () => {
    const mocker = new AutoMocker();
    mocker.create(Controller);

    expect(refusal(() => mocker.real(Router, Database))).toBe(
      "real() comes too late for Database, which is already mocked and was injected as parameter 2 (database) of Controller.\n" +
        "Call real() before create(), mock() and get().",
    );
    expect(mocker.mock(Router).name).toBe("Router");
  });
});

describe("a cycle", () => {
  const WAY_OUT = "Leave one of them out of real() to have it mocked, or give it a value with use().";
  const [Farm, Hen, Egg] = [needing("Farm", "hen"), needing("Hen", "food, egg"), needing("Egg", "hen")];
  Object.assign(Farm, { inject: [Hen] });
  Object.assign(Hen, { inject: ["food", Egg] });
  Object.assign(Egg, { inject: [Hen] });

  it.each([Farm, Hen])("among real classes is refused with its path, starting from %p", (type) => {
    expect(refusal(() => new AutoMocker().real(Hen, Egg).create(type)).split("\n")).toEqual([
      "Real classes need each other in a cycle: Hen -> Egg -> Hen.",
      "  parameter 2 (egg) of Hen needs Egg",
      "  parameter 1 (hen) of Egg needs Hen",
      WAY_OUT,
    ]);
  });

  it("ends at a mock or a value", () => {
    const mocker = new AutoMocker().real(Hen, Egg);
    refusal(() => mocker.create(Farm));

    expect(mocker.use(Egg, {}).create(Farm)).toBeInstanceOf(Farm);
    expect(new AutoMocker().real(Egg).create(Hen)).toBeInstanceOf(Hen);
  });

  it("is found where a constructor asks the mocker itself", () => {
    const mocker = new AutoMocker();
    class Loop {
      readonly self: unknown = mocker.get(Loop);
    }

    expect(refusal(() => mocker.real(Loop).get(Loop))).toBe(
      `Real classes need each other in a cycle: Loop -> Loop.\n${WAY_OUT}`,
    );
  });
});

describe("a supplied value", () => {
  it.each([0, "", null, undefined, { port: 80 }])("is injected as it is: %p", (value) => {
    const mocker = new AutoMocker().use("value", value);

    expect(mocker.create(Router, ["value"]).controller).toBe(value);
    mocker.verifyAll();
  });

  it("replaces an earlier value or real class, and gives way to a later one", () => {
    const database = new Database();
    const mocker = new AutoMocker().real(Database).use(Database, new Database()).use(Database, database);

    expect(mocker.get(Database)).toBe(database);
    expect(mocker.real(Database).get(Database)).not.toBe(database);
  });

  it("has no mock", () => {
    expect(refusal(() => new AutoMocker().use("port", 80).mock("port"))).toBe(
      "port has no mock, as it was given a value.\nReach it with get(), or call mock() first, and not use(), to have it mocked.",
    );
  });

  it("brings its mock along if it is a mocked object", () => {
    const mock = new Mock<Database>({ name: "rows" }).setup((x) => x.update({})).returns();
    const mocker = new AutoMocker().use(Database, mock.object());

    expect(mocker.mock(Database)).toBe(mock);
    expect(() => mocker.verifyAll()).toThrow("rows.update({})");
  });

  it("cannot replace a mock", () => {
    const mocker = new AutoMocker();
    const mock = mocker.mock("port");

    expect(refusal(() => mocker.use("port", 80))).toBe(
      "use() comes too late for port, which is already mocked.\nCall use() before create(), mock() and get().",
    );
    expect(mocker.mock("port")).toBe(mock);
  });
});
