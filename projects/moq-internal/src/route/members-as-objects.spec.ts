import { Mock, Times } from "../../../moq/src/index";
import { loose } from "../../testing/verification.testing";

afterEach(() => Mock.resetAll());

describe.each(["strict", "loose"] as const)("an unknown member of a %s mock that is used as an object", (behavior) => {
  it.each(["color", "name", "length"])("records a write of its %s, which can be read and verified", (key) => {
    const [mock, page] = loose("page", { behavior });
    page.style[key] = "red";
    expect({ ...page.style }).toEqual({ [key]: "red" });
    expect(() => mock.verifyNoOtherCalls()).toThrow(`page.style.${key} = "red"`);
    expect(() => mock.verify((x) => (x.style[key] = "red"), Times.Never())).toThrow("happened once");
    mock.verify((x) => (x.style[key] = "red")).verifyNoOtherCalls();
    page.style[key] = "blue";
    expect(() => mock.verifyNoOtherCalls()).toThrow("blue");
  });

  it.each([8080, "host", { port: 8080 }])("records bind(%p)", (address) => {
    const [mock, server] = loose("server", { behavior });
    server.socket.bind(address);
    expect(() => mock.verifyNoOtherCalls()).toThrow("server.socket.bind(");
    mock.verify((x) => x.socket.bind(address)).verifyNoOtherCalls();
  });

  it("can still be bound as a method", () => {
    const [mock, server] = loose("server", { behavior });
    for (const self of [server, null, undefined, new (class Subject {})()]) server.log.bind(self, 1);
    const bound = server.log.bind({}, 1);
    mock.setup((x) => x.log(1, 2)).returns(3);
    expect(bound(2)).toBe(3);
    mock.verifyAll().verifyNoOtherCalls();
  });

  it("keeps the marks of other code to itself", () => {
    const [mock, server] = loose("server", { behavior });
    const mark = Symbol();
    server.log[mark] = 1;
    expect(server.log[mark]).toBe(1);
    mock.verifyNoOtherCalls();
  });
});
