import { It, MethodExpression, Mock } from "../../../moq/src/index";
import { AutoMockProvider } from "../index";

it.each<[string, object, (x: any) => any]>([
  ["any call", {}, (x) => It.AnyCall(x.user)],
  ["a matcher", {}, (x) => x.user("eu", It.IsAny())],
  ["leading arguments", { ignoreExtraArguments: true }, (x) => x.user("eu")],
])("verifying through %s reaches one of many child mocks that no call has given", (_, options, step) => {
  const mock = new Mock<any>(options);
  for (let id = 0; id < 10; id++) mock.setup((x) => x.user("eu", id).save()).returns(id);
  const child = mock.resolve(AutoMockProvider).getOrCreate(new MethodExpression("user", ["eu", 7]));
  (child.object() as any).save();

  expect(mock.calls((x) => step(x).save()).map(({ returned }) => returned)).toEqual([7]);
});
