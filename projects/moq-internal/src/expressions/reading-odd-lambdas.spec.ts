import { EXPRESSION_REFLECTOR, Injector, Mock } from "../../../moq/src/index";
import { misuseBy } from "../../testing/errors.testing";

it("the parameter of an async lambda, used later, points to It.Awaited", () => {
  let kept: any;
  new Mock<any>().setup(async (x) => void (kept = x).save());

  expect(misuseBy(() => kept.close)).toMatch(/^A lambda went on after an await.*Use It\.Awaited/);
});

it("an async lambda can ask whether the mock has a then", () => {
  const mock = new Mock<any>().setup(async (x) => "then" in x).returns(true as any);

  expect("then" in mock.object()).toBe(true);
});

it("arithmetic on the end of a long chain is refused", () => {
  expect(misuseBy(() => new Mock<any>().setup((x) => x.a.b.c + 1))).toMatch(/uses its parameter as a value/);
});

it("a read of call, then a call of the parameter with itself, is refused as a second chain", () => {
  expect(misuseBy(() => new Mock<any>().setup((x) => [x.call, x(x)]))).toMatch(/starts a second/);
});

it("an injector without a reflector names the token", () => {
  expect(() => Injector.create({ providers: [] }).get(EXPRESSION_REFLECTOR)).toThrow(
    "No provider for InjectionToken EXPRESSION_REFLECTOR.",
  );
});
