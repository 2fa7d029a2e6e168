const fs = require("node:fs");
const path = require("node:path");
const { run, succeed } = require("../support/processes");
const { ROWS } = require("./exemptions");

// Programs leave rejected promises behind, so they run in a process of their own.
const script = (name) => path.join(__dirname, name);

describe("generated programs", () => {
  let summary;

  beforeAll(async () => {
    summary = JSON.parse(await succeed(process.execPath, [script("run.js"), "3000", "1"]));
  });

  it("behave the same on this package and on moq.ts 10.1, in nearly all steps", () => {
    const { agreed, exempted, notReached } = summary.steps;

    expect(summary.programs).toBe(3000);
    expect(agreed).toBeGreaterThan(40_000);
    expect(exempted / agreed).toBeLessThan(0.04);
    expect(notReached / agreed).toBeLessThan(0.12);
  });

  it("compare every kind of step, answered and not, and both verdicts", () => {
    const interactions = ["get", "method", "function", "new"].flatMap((kind) => [
      `${kind}, answered`,
      `${kind}, unanswered`,
    ]);
    const kinds = [
      ...interactions,
      "set",
      "in",
      "setup",
      "prototype",
      "question",
      "verify, passing",
      "verify, failing",
    ];

    expect(kinds.filter((kind) => !(summary.agreed[kind] > 200))).toEqual([]);
  });
});

it("ties each exemption to a row of docs/compatibility.md", () => {
  const page = fs.readFileSync(path.join(__dirname, "../../docs/compatibility.md"), "utf8");
  const rows = [...page.matchAll(/^\| (.+?) +\|/gm)].map(([, firstCell]) => firstCell);

  expect(ROWS.size).toBeGreaterThan(0);
  expect([...ROWS].filter((row) => !rows.includes(row))).toEqual([]);
});

describe("a fault that is planted in this package", () => {
  let found;

  beforeAll(async () => {
    found = JSON.parse(await succeed(process.execPath, [script("fixtures/planted.js")]));
  });

  it("is noticed, be it in a result, a verdict, a tracker or what a playable is told", () => {
    expect(Object.keys(found)).toHaveLength(9);
    expect(Object.keys(found).filter((fault) => found[fault] === null)).toEqual([]);
  });

  it("is shown as a short program, with what each library did", () => {
    const program = found["the oldest setup wins"];

    expect(program.match(/\.setup\(/g)).toHaveLength(2);
    expect(program).toMatch(/\n\/\/ reference: .+\n\/\/ ours: .+$/);
  });
});

it.each([["many"], ["0"]])("refuses the count %s", async (count) => {
  expect(await run(process.execPath, [script("run.js"), count])).toMatchObject({
    status: 1,
    output: `The count must be a whole number from 1, but is "${count}". Usage: run.js [count] [seed]\n`,
  });
});
