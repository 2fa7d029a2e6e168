import { Mock } from "../index";

describe("in a partial", () => {
  it("an asymmetric matcher written as a literal comes back as it is", () => {
    const even = { asymmetricMatch: (value: number) => value % 2 === 0 };
    expect(Mock.of<any>({ even }).even === even).toBe(true);
  });

  it("each holder of a shared object with methods leads to the one stub", () => {
    const log = { write: () => 1 };
    const app = Mock.of<any>({ server: { log }, worker: { log } });
    app.server.log.write();
    app.worker.log.write();
    expect(Mock.get<any>(app.server.log).calls((x) => x.write())).toHaveLength(2);
  });

  it("a function that only mentions native code is a recorded method", () => {
    function describeNative() {
      return "function () { [native code] }";
    }
    const printer = Mock.of<any>({ describeNative });
    printer.describeNative();
    expect(Mock.get(printer).calls()).toHaveLength(1);
  });
});

it("a mock given as a partial gives the members that it lists, and none of its prototype's", () => {
  class Account {
    close() {}
  }
  const source = new Mock<any>({ target: new Account() }).setup((x) => x.id).returns(7);
  expect(Object.keys(Mock.of<any>(source.object()))).toEqual(["id"]);
});
