const { succeed } = require("../support/processes");
const { MAIN, UNIT, documented, entriesFile, standInWorkspace } = require("./stand-in");

const { root, npmRun, read, change, append } = standInWorkspace();
const failure = (text) => ({ status: 1, output: expect.stringContaining(text) });
const PEER = { "projects/moq/src/peers/ava.d.ts": 'declare module "ava" { export interface T {} export const t: T; }' };

async function addAvaEntry(source) {
  change({ ...PEER, ...entriesFile({ name: "ava", source: "moq/src/ava" }), "projects/moq/src/ava.ts": source });
  append("package.json", "");
  await npmRun("entries");
}

describe("the build", () => {
  it("puts both projects into one core file without comments", async () => {
    expect(await npmRun("build")).toMatchObject({ status: 0 });

    expect(read("dist/core.cjs")).toMatch(/class Counter[^]*class Clock/);
    expect(read("dist/core.cjs")).not.toMatch(/\/\*|require\(/);
    expect(read("dist/index.cjs")).not.toContain("class ");
    const script = 'console.log(new (require("moq.ts").Clock)().ticks instanceof require("moq.ts/internal").Counter)';
    expect(await succeed(process.execPath, ["-e", script], { cwd: root })).toBe("true\n");
  });

  it("fails on a type error", async () => {
    append(UNIT, 'export const wrong: number = "1";');
    expect(await npmRun("build")).toMatchObject(failure("TS2322"));
  });

  it("fails when package.json does not follow the list of entries", async () => {
    change(entriesFile({ name: "other", source: "moq/src/clock" }));
    expect(await npmRun("build")).toMatchObject(failure("Run `npm run entries`"));
  });

  it("fails when the main entry would load a peer", async () => {
    change(PEER);
    append(MAIN, `import { t } from "ava";\n${documented("A peer.")}export const peer: unknown = t;`);
    expect(await npmRun("build")).toMatchObject(failure('The core imports "ava"'));
  });

  it("fails when an exported type mentions a peer", async () => {
    await addAvaEntry('import { t } from "ava";\nexport const peer = t;');
    expect(await npmRun("build")).toMatchObject(failure('mentions "ava", which is not shipped'));
  });

  it("gives an entry that loads a peer a real ES module on the shared core", async () => {
    await addAvaEntry(
      'import { t } from "ava";\nimport { Clock } from "./clock";\nexport const a: unknown = [t, Clock];',
    );

    expect(await npmRun("build")).toMatchObject({ status: 0 });
    expect(read("dist/ava.mjs")).toMatch(/from 'ava';\nconst \{ Clock \} = moqCore;/);
  });

  it("has no ES module import the core itself, which Node would scan for names", async () => {
    await addAvaEntry(
      'import { t } from "ava";\nimport { Clock } from "./clock";\nexport const a: unknown = [t, Clock];',
    );

    expect(await npmRun("build")).toMatchObject({ status: 0 });
    for (const name of ["index", "internal", "ava"]) {
      expect(read(`dist/${name}.mjs`).match(/\.\/[\w.-]+/g)).toEqual(["./core-handle.cjs"]);
    }
  });

  it("keeps one copy of a class that an entry declares itself", async () => {
    append(MAIN, `${documented("Its own.")}export class Own {}`);

    expect(await npmRun("build")).toMatchObject({ status: 0 });
    const script = 'import("moq.ts").then(({ Own }) => console.log(Own.name, Own === require("moq.ts").Own))';
    expect(await succeed(process.execPath, ["-e", script], { cwd: root })).toBe("Own true\n");
  });
});

describe("the other targets of angular.json", () => {
  it("test fails in the project whose spec fails", async () => {
    change({
      "projects/moq/src/a.spec.ts": 'it("passes", () => expect(1).toBe(1));',
      "projects/moq-internal/src/b.spec.ts": 'it("fails", () => expect(1).toBe(2));',
    });
    expect(await npmRun("test:unit")).toMatchObject(failure("Failed: moq-internal:test\n"));
  });

  it("lint fails in the project that breaks a rule", async () => {
    append(MAIN, "export type Loose = any;");
    expect(await npmRun("lint")).toMatchObject(failure("Failed: moq:lint\n"));
  });
});

describe("the coverage gate", () => {
  const spec = (n) => `it("runs", () => expect(require("../../moq-internal/src/sign").sign(${n})).toBe(${n}));`;
  const withSpecs = (inMoq, inEngine) =>
    change({
      "projects/moq-internal/src/sign.ts": "export const sign = (n: number) => (n < 0 ? -1 : 1);",
      "projects/moq/src/sign.spec.ts": spec(inMoq),
      "projects/moq-internal/src/sign.spec.ts": spec(inEngine),
    });

  it("fails when a branch is never taken, and says where", async () => {
    withSpecs(1, 1);
    const result = await npmRun("test:coverage");

    expect(result).toMatchObject(failure("The specs take 50% of 2 branches."));
    expect(result).toMatchObject(failure("projects/moq-internal/src/sign.ts: a branch is never taken at 1\n"));
  });

  it("adds up the specs of both projects", async () => {
    withSpecs(1, -1);
    expect(await npmRun("test:coverage")).toMatchObject({ status: 0, output: expect.stringContaining("100% of 2") });
  });
});
