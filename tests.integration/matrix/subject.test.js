const fs = require("node:fs");
const path = require("node:path");
const { TARBALL } = require("../../tools/install");
const { remove } = require("../../tools/workspace");
const { CLEAN, VERSIONS, typeCheck } = require("../support/compilers");
const { installed, run, scratchDirectory, succeed, writeFiles } = require("../support/processes");

const FIXTURES = path.join(__dirname, "fixtures", "subject");
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** Checks the types of some fixtures and compiles them, in a directory of their own. */
function compiled(include, options) {
  const cwd = scratchDirectory();
  beforeAll(async () => {
    fs.cpSync(FIXTURES, cwd, { recursive: true });
    writeFiles(cwd, { "package.json": "{}" });
    const target = { target: "es2022", lib: ["es2022", "dom"], types: ["node"], skipLibCheck: true };
    expect(await typeCheck("7", cwd, { ...target, noEmit: false, ...options }, include)).toEqual(CLEAN);
  });
  afterAll(() => remove(cwd));
  return (...args) => run(process.execPath, args, { cwd });
}

const titles = (output, verdict) =>
  [...output.matchAll(new RegExp(`^${verdict} \\d+ - (.*)$`, "gm"))].map(([, title]) => title).sort();

describe("with a framework", () => {
  const node = compiled(["nest.mts", "angular.mts"], LEGACY);

  it.each([
    ["Nest", "nest.mjs", 9],
    ["Angular", "angular.mjs", 13],
  ])("AutoMocker serves %s", async (_, file, count) => {
    const { status, output } = await node("--test-reporter=tap", file);

    expect(status === 0 ? "passed" : output).toBe("passed");
    expect(titles(output, "ok")).toHaveLength(count);
  });
});

describe.each([
  ["standard", {}],
  ["legacy", LEGACY],
])("in AVA, under %s decorators", (_, options) => {
  const node = compiled(["ava-*"], options);
  const ava = (file) => node(installed(".bin/ava"), "--tap", file);

  it("tests run concurrently, each on its own instance, and each failure stays with its test", async () => {
    const { status, output } = await ava("ava-tests.mjs");

    expect(titles(output, "ok")).toEqual([
      "Doors › has run each hook once",
      "Doors › meets the first",
      "Doors › meets the second",
      "Doors › only expects",
      "Doors › only verifies",
      "Doors › plans a verification",
    ]);
    expect(titles(output, "not ok")).toEqual([
      "Doors › asserts nothing while others verify",
      "Doors › fails a verification",
      "Doors › fails in an observable",
      "Doors › misses an expectation",
    ]);
    for (const text of ["without running any assertions", "Bell.ring(3)", "Bell.ring(4)", "Bell.ring(5)"])
      expect(output).toContain(text);
    expect(status).toBe(1);
  });

  it("@only selects tests, in CommonJS too", async () => {
    const { status, output } = await ava("ava-only.cjs");

    expect([status, titles(output, "(?:not )?ok")]).toEqual([0, ["Doors › above", "Doors › below"]]);
  });

  it("a test in a class without @avaFixture fails the file", async () => {
    const { status, output } = await ava("ava-forgotten.mjs");

    expect(output).toContain("These methods would never run: lost.");
    expect(status).toBe(1);
  });
});

describe("in Vitest", () => {
  const node = compiled(["isolate.test.mts"], { noEmit: true, module: "esnext", moduleResolution: "bundler" });

  it("isolate works and is typed without metadata", async () => {
    const { status, output } = await node(installed("vitest/vitest.mjs"), "run");

    expect(output).toMatch(/Tests +4 passed \(4\)/);
    expect(status).toBe(0);
  });
});

describe("the types", () => {
  const cwd = scratchDirectory();
  beforeAll(() => {
    fs.cpSync(FIXTURES, cwd, { recursive: true });
    fs.cpSync(path.join(__dirname, "..", "types", "fixtures", "same.ts"), path.join(cwd, "same.ts"));
  });
  afterAll(() => remove(cwd));

  it.each(VERSIONS)("follow tokens and constructors, and refuse wrong ones, on TypeScript %s", async (version) => {
    expect(await typeCheck(version, cwd, { skipLibCheck: true }, ["types.ts"])).toEqual(CLEAN);
  });
});

describe("with no framework installed", () => {
  const cwd = scratchDirectory({ outside: true });
  const node = (code) => run(process.execPath, ["-e", code], { cwd });
  beforeAll(async () => {
    writeFiles(cwd, { "package.json": "{}" });
    await succeed("npm", ["install", "--no-audit", "--no-fund", TARBALL], { cwd });
  });
  afterAll(() => remove(cwd));

  it.each(['Promise.resolve(require("moq.ts"))', 'import("moq.ts")'])("AutoMocker works after %s", async (load) => {
    const code = `
      class Door { static inject = ["bell"]; constructor(bell) { bell.ring(); } }
      ${load}.then(({ AutoMocker }) => {
        const mocker = new AutoMocker();
        mocker.create(Door);
        console.log(mocker.mock("bell").calls().length);
      });`;

    expect(await node(code)).toMatchObject({ status: 0, output: "1\n" });
  });

  it.each([
    ["angular", "@angular/core"],
    ["ava", "ava"],
  ])("only moq.ts/%s asks for %s", async (entry, peer) => {
    expect((await node(`require("moq.ts/${entry}")`)).output).toContain(`Cannot find module '${peer}'`);
  });
});
