const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const entries = require("../../tools/entries");
const { TARBALL } = require("../../tools/install");
const { specifierOf } = require("../../tools/manifest");
const { ROOT, filesIn, read, remove } = require("../../tools/workspace");
const { CLEAN, typeCheck } = require("../support/compilers");
const { run, scratchDirectory, succeed, writeFiles } = require("../support/processes");

const USE = `
  const mock = new Mock().setup((x) => x.add(1, 2)).returns(3);
  console.log(mock.object().add(1, 2));
  try { mock.verify((x) => x.add(2, 2)); } catch (error) { console.log(error.name, error instanceof VerifyError); }`;

const FILES = {
  "package.json": '{ "private": true }',
  "use.cjs": `const { Mock } = require("moq.ts"); const { VerifyError } = require("moq.ts/internal"); ${USE}`,
  "use.mjs": `import { Mock } from "moq.ts"; import { VerifyError } from "moq.ts/internal"; ${USE}`,
  "copies.mjs": `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const copies = {};
    for (const entry of ["moq.ts", "moq.ts/internal"]) {
      const [imported, required] = [await import(entry), require(entry)];
      for (const name of new Set([...Object.keys(imported), ...Object.keys(required)])) {
        (copies[name] ??= new Set()).add(imported[name]).add(required[name]);
      }
    }
    console.log(JSON.stringify(Object.entries(copies).map(([name, values]) => [name, values.size])));`,
};

const scratch = scratchDirectory({ outside: true });
afterAll(() => remove(scratch));

/** A repository of the files as they are now, so that the test covers what is not yet committed. */
async function gitUrl() {
  const repository = path.join(scratch, "repository");
  const listed = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const name of listed.split("\0").filter((name) => name !== "" && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((s) => ["-c", s]);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) {
    await succeed("git", [...settings, ...args], { cwd: repository });
  }
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ["tarball", async () => TARBALL],
  ["git-url", gitUrl],
])("installed outside the checkout from a %s", (name, source) => {
  const cwd = path.join(scratch, name);
  const node = (file) => succeed(process.execPath, [file], { cwd });

  beforeAll(async () => {
    writeFiles(cwd, FILES);
    await succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", await source()], { cwd });
  });

  it("brings no other package, so no framework either", () => {
    expect(fs.readdirSync(path.join(cwd, "node_modules")).filter((each) => !each.startsWith("."))).toEqual(["moq.ts"]);
  });

  it("holds only the build, the README and the licence", () => {
    const files = fs.readdirSync(path.join(cwd, "node_modules", "moq.ts")).sort();
    expect(files).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  });

  it.each(["use.cjs", "use.mjs"])("mocks and verifies in %s", async (file) => {
    expect(await node(file)).toBe("3\nVerifyError true\n");
  });

  it("has one copy of each export, across require, import and the entries", async () => {
    const copies = JSON.parse(await node("copies.mjs"));

    expect(copies).toContainEqual(["Mock", 1]);
    expect(copies.filter(([, count]) => count !== 1)).toEqual([]);
  });
});

describe("the shipped declarations", () => {
  const cwd = path.join(scratch, "types");
  const imports = entries.map((entry, index) => `export * as entry${index} from "${specifierOf(entry)}";`).join("\n");

  beforeAll(async () => {
    writeFiles(cwd, { "package.json": "{}", "a.ts": imports, "b.mts": imports });
    await succeed("npm", ["install", "--no-audit", "--no-fund", TARBALL], { cwd });
  });

  it.each([
    ["4.8", "node", "commonjs", ["a.ts"]],
    ["4.8", "node16", "node16", ["*"]],
    ["6", "bundler", "esnext", ["*"]],
    ["7", "nodenext", "nodenext", ["*"]],
  ])(
    "compile on TypeScript %s with %s resolution, lib es2020 and no other types",
    async (version, moduleResolution, module, include) => {
      expect(await typeCheck(version, cwd, { module, moduleResolution, skipLibCheck: false }, include)).toEqual(CLEAN);
    },
  );

  it("hold nothing that is marked @internal", () => {
    const files = filesIn(path.join(cwd, "node_modules", "moq.ts", "dist", "types"));

    expect(files).not.toEqual([]);
    expect(files.filter((file) => read(file).includes("@internal"))).toEqual([]);
  });
});

describe("the tarball", () => {
  const tool = (name, ...args) => run(path.join(ROOT, "node_modules", ".bin", name), args, { cwd: scratch });

  it("satisfies publint", async () => {
    expect(await tool("publint", "--strict", "--level=warning", TARBALL)).toMatchObject({
      status: 0,
      output: expect.stringContaining("All good"),
    });
  });

  it("satisfies attw", async () => {
    expect(await tool("attw", "--no-definitely-typed", TARBALL)).toMatchObject({
      status: 0,
      output: expect.stringContaining("No problems found"),
    });
  });
});
