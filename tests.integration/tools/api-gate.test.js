const { MAIN, UNIT, documented, standInWorkspace } = require("./stand-in");

const { npmRun, read, change, append } = standInWorkspace();
const CLOCK = "projects/moq/src/clock.ts";
const ENGINE_ENTRY = "projects/moq-internal/src/index.ts";
const PASSING_ON = 'export { Counter } from "../../moq-internal/src/index";';
const failure = (text) => ({ status: 1, output: expect.stringContaining(text) });

// Each test writes its own reports only through `change`, or puts them back by it.
const keepGenerated = () =>
  ["index", "internal"]
    .flatMap((name) => [`api/${name}.api.md`, `docs/api/${name}.md`])
    .forEach((name) => append(name, ""));

beforeAll(async () => {
  expect(await npmRun("api:release")).toMatchObject({ status: 0 });
  expect(await npmRun("api:update")).toMatchObject({ status: 0 });
});

it("passes when nothing has changed", async () => {
  expect(await npmRun("api")).toMatchObject({ status: 0 });
});

it("keeps @internal members out of the declarations, the report and the reference", () => {
  for (const name of ["dist/types/moq/src/clock.d.ts", "api/index.api.md", "docs/api/index.md"]) {
    expect(read(name)).toContain("now(): number;");
    expect(read(name)).not.toContain("ticks");
  }
});

it("writes the description, the example and the members into the reference", () => {
  expect(read("docs/api/index.md").split("[`Clock`](#clock)\n\n")[1].split("\n\n")).toEqual([
    "## `Clock`",
    "```ts\nclass Clock\n```",
    "Tells the time.",
    "**Example:**",
    "```ts\nuse();\n```",
    "### `Clock.now`",
    "```ts\nnow(): number;\n```",
    "The time, as `Clock` knows it.\n",
  ]);
});

it("fails on drift in any entry, and leaves the reports as they were", async () => {
  change({ [CLOCK]: read(CLOCK).replace("now()", "now(_zone?: string)") });
  change({ [UNIT]: read(UNIT).replace("count = 0;", "count = 0; step = 1;") });

  const result = await npmRun("api");

  expect(result).toMatchObject(failure("api/index.api.md is out of date"));
  expect(result).toMatchObject(failure("api/internal.api.md is out of date"));
  expect(read("api/index.api.md")).not.toContain("zone");
});

it("fails when only the TSDoc has changed, until docs:api has run", async () => {
  keepGenerated();
  change({ [CLOCK]: read(CLOCK).replace("Tells the time.", "Tells the hour.") });
  expect(await npmRun("api")).toMatchObject(failure("docs/api/index.md is out of date"));

  expect(await npmRun("docs:api")).toMatchObject({ status: 0 });
  expect(read("docs/api/index.md")).toContain("Tells the hour.");
});

it("fails on an internal type in a public signature, even while updating", async () => {
  keepGenerated();
  change({ [CLOCK]: read(CLOCK).replace("/** @internal */", "") });
  append(MAIN, `interface Hidden { a: 1 }\n${documented("Takes.")}export function take(_hidden: Hidden): void {}`);

  const result = await npmRun("api:update");

  expect(result).toMatchObject(failure('(ae-forgotten-export) The symbol "Counter" needs to be exported'));
  expect(result).toMatchObject(failure('(ae-forgotten-export) The symbol "Hidden" needs to be exported'));
});

it("lets a type alias have private helpers, and records them", async () => {
  keepGenerated();
  append(MAIN, "type Helper<T> = { helped: T };\nexport type Alias<T> = Helper<T> | undefined;");

  expect(await npmRun("api:update")).toMatchObject({ status: 0 });
  expect(read("api/index.api.md")).toContain("helped: T");
});

it("links names that differ only in case to their own headings", async () => {
  keepGenerated();
  append(MAIN, `${documented("A token.")}export const CLOCK = 1;`);

  expect(await npmRun("docs:api")).toMatchObject({ status: 0 });
  expect(read("docs/api/index.md")).toContain("[`Clock`](#clock), [`CLOCK`](#clock-1)");
});

it("fails on a class, function or constant with no example or no description", async () => {
  keepGenerated();
  append(MAIN, `/** Words. */\nexport class A {}\nexport function b() {}\n${documented("")}export const C = 1;`);

  expect(await npmRun("api:update")).toMatchObject(failure("In moq.ts, these need TSDoc with an @example: b, A, C\n"));
});

it("documents what the main entry passes on from the engine on the main page alone", async () => {
  keepGenerated();
  append(UNIT, `${documented("Stays inside.")}export class Gear {}`);
  append(ENGINE_ENTRY, 'export { Gear } from "./tracking/counter";');
  append(MAIN, PASSING_ON);

  expect(await npmRun("docs:api")).toMatchObject({ status: 0 });
  expect(read("docs/api/internal.md").match(/^## .*/gm)).toEqual(["## `Gear`"]);
  expect(read("docs/api/index.md").match(/^## .*/gm)).toEqual(["## `Clock`", "## `Counter`"]);
});

it("wants examples and exported types of the engine, whether or not a name is passed on", async () => {
  keepGenerated();
  change({
    [UNIT]: "interface Hidden { a: 1 }\nexport class Counter { count = 0; }\nexport class Gear { hidden?: Hidden; }",
  });
  append(ENGINE_ENTRY, 'export { Gear } from "./tracking/counter";');
  append(MAIN, PASSING_ON);

  const result = await npmRun("api:update");

  expect(result).toMatchObject(failure("In moq.ts, these need TSDoc with an @example: Counter\n"));
  expect(result).toMatchObject(failure("In moq.ts/internal, these need TSDoc with an @example: Gear\n"));
  expect(result).toMatchObject(failure('(ae-forgotten-export) The symbol "Hidden" needs to be exported'));
});
