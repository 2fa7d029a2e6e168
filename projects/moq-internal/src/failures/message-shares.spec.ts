import { DefaultInjectorConfig, Times } from "../../../moq/src/index";
import { type Failure, FailureFormatter } from "../index";
import { failure, loose, mockOf } from "../../testing/verification.testing";

const section = (title: string, total: number, length = 1) => ({
  title,
  total,
  items: Array.from({ length: total }, () => ({ text: "c".repeat(length), notes: [] })),
});
const failed = (...sections: Failure["sections"]): Failure => ({ subject: "f()", verdict: ["failed."], sections });
const format = (...failures: Failure[]) => new FailureFormatter().format(failures, failures.length);
const listed = (text: string) => text.match(/^ +c+$/gm)?.length ?? 0;

describe("the failures of one message", () => {
  it("get equal shares of its calls", () => {
    const each = failed(section("Calls:", 20));
    expect(
      format(each, each)
        .split(/^\d\) /m)
        .slice(1)
        .map(listed),
    ).toEqual([9, 9]);
  });

  it("get equal shares of its length", () => {
    const each = failed(section("Calls:", 20, 1000));
    expect(
      format(each, each)
        .split(/^\d\) /m)
        .slice(1)
        .map(listed),
    ).toEqual([4, 5]);
  });

  it("stay within 9,500 characters, whatever the length of their parts", () => {
    for (let length = 440; length < 520; length++) {
      const sections = [section("T".repeat(200), 20, length), section("Then:", 3, length)];
      expect(format({ ...failed(...sections), subject: "s".repeat(300) }).length).toBeLessThanOrEqual(9500);
    }
  });

  it("cut a long subject, so that the verdict has room", () => {
    const lines = format({ ...failed(), subject: "s".repeat(5000) }).split("\n");
    expect(lines).toEqual([`${"s".repeat(2819)}… (2181 more characters)`, "  failed."]);
  });

  it("count the sections that there is no room for", () => {
    const text = format(failed(section("Calls:", 12, 1000), section("Then:", 2), section("Nothing else.", 0)));
    expect(listed(text)).toBe(9);
    expect(text.split("\n").slice(-2)).toEqual(["  … and 3 more", "(2 related calls or setups left out)"]);
  });

  it("are the first 20", () => {
    const mock = mockOf("db");
    for (let id = 0; id < 22; id++) mock.setup((x) => x.find(id)).returns(id);
    const lines = failure(() => mock.verifyAll());
    expect(lines.filter((line) => /^\d+\) /.test(line))).toHaveLength(20);
    expect(lines.at(-1)).toBe("… and 2 more failures.");
  });

  it("bring a formatter 20 calls of a section, and their total", () => {
    class Counting extends FailureFormatter {
      override format([{ sections }]: readonly Failure[]): string {
        return `${sections[0].items.length} of ${sections[0].total}`;
      }
    }
    const injectorConfig = new DefaultInjectorConfig([{ provide: FailureFormatter, useClass: Counting, deps: [] }]);
    const [mock, db] = loose("db", { injectorConfig });
    for (let call = 0; call < 25; call++) db.save();
    expect(failure(() => mock.verify((x) => x.save(), Times.Never()))).toEqual(["20 of 25"]);
  });
});
