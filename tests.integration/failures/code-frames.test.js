const fs = require("node:fs");
const path = require("node:path");
const { installed, run } = require("../support/processes");

const FIXTURES = path.join(__dirname, "fixtures");

/** The message of each failing test in the fixtures, whose failing line ends in a comment with the test's name. */
const MESSAGES = {
  verify: [
    'VerifyError: orders.save({ id: 7, lines: [{ sku: "A", count: 2 }] })',
    "  was expected once, but happened 0 times.",
    "",
    "Closest of 2 calls to orders.save:",
    '  orders.save({ id: 7, lines: [{ sku: "A", count: 3 }] })',
    "    argument 1, at .lines[0].count: expected 2, received 3",
    "Then:",
    "  orders.save({ id: 8, lines: [] })",
  ],
  strict: [
    "UnexpectedInteractionError: orders.find(2)",
    "  was not expected: the mock is strict, and no setup answers it.",
    "",
    "The only setup of orders.find:",
    "  orders.find(1)",
    "    argument 1: expected 1, received 2",
  ],
  verifyAll: [
    "VerifyError: 2 checks failed.",
    "",
    '1) mail.send("hi")',
    "     was expected once, but happened 0 times.",
    `     set up at ${path.join(fs.realpathSync(FIXTURES), "mail.spec.ts")}:7:35`,
    "",
    "   Nothing happened to mail.",
    "",
    '2) mail.send("bye")',
    "     was set up, but never answered.",
    "",
    "   Nothing happened to mail.",
  ],
  verifyEventually: [
    'VerifyError: mail.send("hi")',
    "  was expected once, but happened 0 times within 5 ms.",
    "",
    "Nothing happened to mail.",
  ],
  misuse: ["MockUsageError: verify needs a Times, such as Times.Exactly(2), but got 2."],
  unsendable: [
    "VerifyError: mail.send(It.IsLike({ id: 2n }))",
    "  was expected once, but happened 0 times.",
    "",
    "The only call to mail.send:",
    "  mail.send({ id: 1n, to: mail, self: [Circular: $] })",
    "    argument 1, at .id: expected 2n, received 1n",
  ],
};

describe("a failure in a Jest worker", () => {
  let output;

  beforeAll(async () => {
    const config = path.join(FIXTURES, "jest.config.js");
    ({ output } = await run(process.execPath, [installed("jest/bin/jest.js"), "--config", config]));
  });

  it("fails its test, and not the one that checks for a worker", () => {
    expect(output).toMatch(/Tests: +6 failed, 1 passed, 7 total/);
  });

  it.each(Object.keys(MESSAGES))("arrives whole, with a code frame at the user's line: %s", (name) => {
    const report = output.split(/^ {2}● /m).find((each) => each.startsWith(`${name}\n`));
    const lines = report.split("\n").map((line) => line.slice(4));
    const frameStart = lines.findIndex((line) => /^[ >] +\d+ \|/.test(line));
    expect(lines.slice(2, frameStart - 1)).toEqual(MESSAGES[name]);
    expect(lines.find((line) => line.startsWith(">"))).toMatch(new RegExp(`// ${name}$`));
  });
});
