const fs = require("node:fs");
const path = require("node:path");
const { remove } = require("../../tools/workspace");
const { CLEAN, VERSIONS, typeCheck } = require("../support/compilers");
const { installed, scratchDirectory, writeFiles } = require("../support/processes");

const directory = scratchDirectory();
const lib = ["es2020", "dom"];

beforeAll(() => fs.cpSync(path.join(__dirname, "fixtures"), directory, { recursive: true }));
afterAll(() => remove(directory));

// The packaging tests check the declarations themselves.
const check = (version, include, options) =>
  typeCheck(version, directory, { lib, skipLibCheck: true, ...options }, include);

describe.each(VERSIONS)("on TypeScript %s", (version) => {
  it("the code in fixtures/reference compiles against moq.ts 10.1", async () => {
    const paths = {
      "moq.ts": [installed("moq-reference/index.d.ts")],
      "moq.ts/internal": [installed("moq-reference/internal/index.d.ts")],
    };
    const resolution = { module: "esnext", moduleResolution: version === "4.8" ? "node" : "bundler" };
    expect(await check(version, ["reference"], { paths, ...resolution })).toEqual(CLEAN);
  });

  it.each([true, false])("the same code compiles against this package, with strict %s", async (strict) => {
    expect(await check(version, ["reference"], { strict })).toEqual(CLEAN);
  });

  it("partials take every part of a type, and refuse wrong ones", async () => {
    expect(await check(version, ["recursive-partial.ts"])).toEqual(CLEAN);
  });

  it("a setup refuses an answer, an argument or an option of the wrong type", async () => {
    expect(await check(version, ["setups.ts"])).toEqual(CLEAN);
  });

  it("the recommended mock asks for callable where a type can be called or constructed", async () => {
    expect(await check(version, ["recommended.ts"])).toEqual(CLEAN);
  });

  it("an error that is expected but missing fails, as does a type that is only any", async () => {
    const code = 'import { same } from "./same";\n// @ts-expect-error\nsame<1>;\nsame<number>()(1 as any);';
    writeFiles(directory, { "wrong.ts": code });

    expect((await check(version, ["wrong.ts"])).output).toMatch(/wrong.ts\(2,1\): error TS2578[^]*wrong.ts\(4,/);
  });
});
