const { run } = require("../support/processes");
const { MAIN, entriesFile, standInWorkspace } = require("./stand-in");

const { root, npmRun, read, change, append } = standInWorkspace();

const RECORD = "api/released.json";
const SHAPES = "projects/moq/src/shapes.ts";
const RELEASED = `
  export class Base { inherited = 1; }
  export class Shape extends Base {
    static sides = 0;
    protected static cache = 0;
    area = 0;
    shown = 0;
    hidden = 0;
    marked = 0;
    protected scale = 1;
    private secret = 1;
    [Symbol.iterator](): void {}
  }
  export class Sealed { constructor() {} }
  export class Point {}
  export interface Named { name: string; (): void }
  export interface Labelled extends Named { label: string }
  export type Size = { width: number };
  export type Id = string;
  export enum Colour { Red, Green }
  export const ORIGIN = 0;`;

const checkAlone = () => run(process.execPath, ["tools/released.js"], { cwd: root });
const edited = (...edits) => edits.reduce((text, [from, to]) => text.replace(from, to), RELEASED);
const goneIn = ({ output }) => output.match(/^moq\.ts.*/gm).sort();

beforeEach(async () => {
  change({ [SHAPES]: RELEASED, [RECORD]: "{}" });
  append(MAIN, 'export * from "./shapes";');
  expect(await npmRun("api:release")).toMatchObject({ status: 0 });
});

it("names each export and member that is gone", async () => {
  change({
    [SHAPES]: edited(
      ["Shape extends Base", "Shape"],
      ["static sides", "sides"],
      ["protected static cache = 0;", ""],
      ["area = 0;", ""],
      ["shown", "protected shown"],
      ["hidden", "private hidden"],
      ["marked", "/** @internal */ marked"],
      ["protected scale", "private scale"],
      ["[Symbol.iterator](): void {}", ""],
      ["constructor()", "private constructor()"],
      ["export class Point {}", "class Point {}\nexport type { Point };"],
      ["name: string; (): void", ""],
      ["width", "height"],
      ["export type Id = string;", ""],
      [", Green", ""],
      ["export const ORIGIN = 0;", "export type ORIGIN = 0;"],
    ),
  });
  const gone = [
    ...["Shape#inherited", "Shape.sides", "protected Shape.cache", "Shape#area", "Shape#shown", "Shape#hidden"],
    ...["Shape#marked", "protected Shape#scale", "Shape#[Symbol.iterator]", "new Sealed", "value Point", "new Point"],
    ...["Named#name", "Named#()", "Labelled#name", "Labelled#()", "Size#width", "type Id", "Colour.Green"],
    "value ORIGIN",
  ];

  const result = await checkAlone();

  expect(result.status).toBe(1);
  expect(goneIn(result)).toEqual(gone.map((line) => `moq.ts: ${line}`).sort());
});

it("lets a member move to a base class or become public, and a private one go", async () => {
  change({
    [SHAPES]: edited(
      ["area = 0;", ""],
      ["static sides = 0;", ""],
      ["inherited = 1;", "inherited = 1; area = 0; static sides = 0; added = 0;"],
      ["protected scale", "scale"],
      ["private secret = 1;", ""],
    ),
  });

  expect(await checkAlone()).toMatchObject({ status: 0, output: "" });
});

it("fails when an entry is gone, even one without exports", async () => {
  change({
    ...entriesFile({ name: "jest", source: "moq/src/jest" }),
    "projects/moq/src/jest.ts": "export {}; Object.freeze(Math);",
  });
  append("package.json", "");
  await npmRun("entries");
  expect(await npmRun("api:release")).toMatchObject({ status: 0 });
  change(entriesFile());
  await npmRun("entries");

  expect(goneIn(await checkAlone())).toEqual(["moq.ts/jest: the whole entry"]);
});

it("still fails after api:release, which only adds, and after api:update", async () => {
  change({ [MAIN]: 'export type Added = 1; export { Counter } from "../../moq-internal/src/index";' });

  expect(await npmRun("api:release")).toMatchObject({ status: 0 });
  expect(JSON.parse(read(RECORD))["moq.ts"]).toEqual(expect.arrayContaining(["type Added", "value Clock"]));
  for (const script of ["api:update", "api"]) {
    expect(await npmRun(script)).toMatchObject({ status: 1, output: expect.stringContaining("moq.ts: value Clock") });
  }
});

it("fails without a record", async () => {
  change({ [RECORD]: "{}" });

  expect(await checkAlone()).toMatchObject({ status: 1, output: expect.stringContaining("missing or empty") });
});
