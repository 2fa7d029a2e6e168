import { DefaultInjectorConfig, Mock } from "../../../moq/src/index";
import { ArgumentsMatcher, ConstantEqualityComparer } from "../index";

it.each([
  [false, [undefined, "one", undefined]],
  [true, [undefined, "one", "one"]],
])("with ignoreExtraArguments %s, too few, enough and too many arguments get %p", (ignoreExtraArguments, answers) => {
  const object = new Mock<any>({ ignoreExtraArguments })
    .setup((x) => x(1, undefined))
    .returns("one")
    .object();

  expect([object(1), object(1, undefined), object(1, undefined, 3)]).toEqual(answers);
});

it("a user's matcher is asked about each of many setups", () => {
  class Negating extends ArgumentsMatcher {
    override matches(actual: readonly unknown[], expected: readonly unknown[]): boolean {
      return super.matches([-(actual[0] as number)], expected);
    }
  }
  const provider = { provide: ArgumentsMatcher, useClass: Negating, deps: [ConstantEqualityComparer] };
  const mock = new Mock<(id: number) => number>({ injectorConfig: new DefaultInjectorConfig([provider]) });
  for (let id = 1; id <= 10; id++) mock.setup((x) => x(id)).returns(id);

  expect([mock.object()(-4), mock.object()(4)]).toEqual([4, undefined]);
});
