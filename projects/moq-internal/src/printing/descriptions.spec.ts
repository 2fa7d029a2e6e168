import { It, prettyPrint } from "../../../moq/src/index";
import { failure, mockOf } from "../../testing/verification.testing";

const described = (text: string) => It.Matches(() => true, { describe: () => text });

describe("a printed description", () => {
  it("has one space for each run of white space", () => {
    expect(prettyPrint(described("an\n    even  number"))).toBe("an even number");
  });

  it.each(["12 or more", "at least 12"])("gets a line of its own in a long list, though it reads %s", (text) => {
    expect(prettyPrint([described(text), 1, 2], { width: 17 })).toBe(`[\n  ${text},\n  1,\n  2,\n]`);
  });
});

describe("a string in a failure", () => {
  it("is whole up to 1,000 characters", () => {
    const printed = (length: number) => failure(() => mockOf("log").verify((x) => x("a".repeat(length))))[1];
    expect(printed(1000)).toBe(`  "${"a".repeat(1000)}",`);
    expect(printed(1001)).toBe(`  "${"a".repeat(1000)}" … 1 more character,`);
  });
});
