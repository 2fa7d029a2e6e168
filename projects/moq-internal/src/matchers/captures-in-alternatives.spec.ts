import { It } from "../../../moq/src/index";
import { loose } from "../../testing/verification.testing";

describe("a large value that two alternatives share", () => {
  it("gives the captures of the alternative that matched, and only those", () => {
    const [mock, service] = loose("service");
    const [refused, inner] = [It.Capture<string>(), It.Capture<string>()];
    const padding = new Array(300).fill(0);
    const large = [inner, ...padding];
    service.save(["first", ["inner", ...padding], 2]);
    mock.verify((x) => x.save(It.AnyOf<unknown>([refused, large, 1], ["first", large, 2])));
    expect(inner.values).toEqual(["inner"]);
    expect(refused.values).toEqual([]);
  });
});
