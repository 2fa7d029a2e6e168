const { blocksOf } = require("./blocks");
const { checkBlocks } = require("./check-blocks");

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const logsHello = fence("ts", 'console.log("hello", 1);');
const comment = (text) => `/**\n${text.replace(/^/gm, " * ")}\n */\nexport const a = 1;`;
const nodeAssert = 'import assert from "node:assert";';

/** For each other runner, a test that passes if `value` is 1. */
const RUNNER_TESTS = {
  "jest-esm": (value) => `expect(await Promise.resolve(${value})).toBe(1);`,
  vitest: (value) => `import { expect, it } from "vitest"; it("a", () => expect(${value}).toBe(1));`,
  jasmine: (value) => `expect<number>(${value}).toBe(1);`,
  mocha: (value) => `${nodeAssert} it("a", () => assert.equal(${value}, 1));`,
  ava: (value) => `import test from "ava"; test("a", (t) => { t.is<number, number>(${value}, 1); });`,
  node: (value) => `${nodeAssert} import { it } from "node:test"; it("a", () => assert.equal(${value}, 1));`,
};

const cannotFail = (options) =>
  `import { Mock, Times } from "moq.ts";\nnew Mock<(a: object) => void>(${options}).verify((x) => x({}), Times.Never());`;

const RIGHT = [
  ["a check that turns the audit off", fence("ts", cannotFail("{ audit: false }"))],
  ["a block that uses the package", fence("ts", 'import { Mock } from "moq.ts";\nexpect(new Mock()).toBeDefined();')],
  ["a block that awaits", fence("ts", "expect(await Promise.resolve(1)).toBe(1);")],
  ["a block with a DOM", fence("ts jsdom", 'expect(document.body.tagName).toBe("BODY");')],
  ["an expected type error", fence("ts", '// @ts-expect-error\nconst a: number = "1";')],
  ["the output of a block", logsHello + fence("text", "hello 1")],
  ["output with a gap", logsHello + fence("text", "he… 1")],
  ["a drawing", fence("text diagram", "a -> b")],
  ["a known script and entry", fence("sh", "npm run build") + fence("json", '["moq.ts/internal"]')],
  ["TSDoc without imports", comment(`@example\n${fence("ts", "expect(new Mock()).toBeDefined();")}`), "source.ts"],
  ...Object.entries(RUNNER_TESTS).map(([runner, test]) => [`a pass in ${runner}`, fence(`ts ${runner}`, test(1))]),
];

const WRONG = [
  ...["jest", "jest-esm", "vitest", "node"].map((runner) => [
    `a check that the audit refuses in ${runner}`,
    /With audit: true[^]*can match no call/,
    fence(`ts ${runner}`, cannotFail("")),
  ]),
  ["a type error, with its line", /page\.md:4: TS2322/, `Text\n\n${fence("ts", 'const a: number = "1";')}`],
  ["a missing import", /Cannot find name 'Mock'/, fence("ts", "new Mock();")],
  ["a failing assertion, with its line", /Received: 1[^]*page\.md:3/, fence("ts", "const a = 1;\nexpect(a).toBe(2);")],
  ["a failing assertion after an await", /Received: 1/, fence("ts", "await null;\nexpect(1).toBe(2);")],
  ["one failing test among others", /"b" failed/, fence("ts", 'it("a", () => {});\nit("b", () => expect(1).toBe(2));')],
  ["a skipped test", /may not skip/, fence("ts", `it("a", () => {});\n${"it"}.skip("b", () => {});`)],
  ["wrong output", /logs something else:\nhello 1/, logsHello + fence("text", "hello 2")],
  ["a part of the output", /logs something else/, logsHello + fence("text", "hello")],
  ["output of a silent block", /\(nothing\)/, fence("ts", "const a = 1;") + fence("text", "…")],
  ["output with no block before it", /A text block shows/, fence("text", "hello 1")],
  ["an unknown fence", /"js" cannot be checked/, fence("js", "1")],
  ["an unmarked fence", /"" cannot be checked/, fence("", "1")],
  ["an indented block", /"" cannot be checked/, "Text\n\n    code\n"],
  ["an unknown runner", /"tape" is neither a runner/, fence("ts tape", "const a = 1;")],
  ["malformed JSON", /not JSON/, fence("json", "{ a: 1 }")],
  ["an unknown entry", /no entry moq\.ts\/tape/, fence("json", '["moq.ts/tape"]')],
  ["an unknown script", /no script "deploy"/, fence("sh", "npm run deploy")],
  ["a failing TSDoc example", /source\.ts:4/, comment(`@example\n${fence("ts", "expect(1).toBe(2);")}`), "source.ts"],
  ["an unfenced TSDoc example", /needs a fenced ts block/, comment("@example\nnew Mock()"), "source.ts"],
  ...Object.entries(RUNNER_TESTS).map(([runner, test]) => [
    `a failure in ${runner}`,
    /41/,
    fence(`ts ${runner}`, test(41)),
  ]),
];

const reports = new Map();

// All in one run, as each runner is slow to start. Each case has a folder, so that it is a page of its own.
beforeAll(async () => {
  const cases = [...RIGHT, ...WRONG.map(([name, , ...rest]) => [name, ...rest])];
  const blocks = cases.flatMap(([name, text, file = "page.md"], index) =>
    blocksOf(`${index}/${file}`, text).map((block) => ({ ...block, name })),
  );
  const problems = await checkBlocks(blocks);
  for (const [index, { name }] of blocks.entries())
    reports.set(name, [...(reports.get(name) ?? []), ...problems[index]]);
});

it.each(RIGHT.map(([name]) => name))("accepts %s", (name) => {
  expect(reports.get(name)).toEqual([]);
});

it.each(WRONG.map(([name, problem]) => [name, problem]))("reports %s", (name, problem) => {
  expect(reports.get(name).join("\n")).toMatch(problem);
});
