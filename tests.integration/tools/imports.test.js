const path = require("node:path");
const { succeed, writeFiles } = require("../support/processes");
const { standInWorkspace } = require("./stand-in");

const { root } = standInWorkspace();

const ENGINE = "projects/moq-internal/src";
const MOQ = "projects/moq/src";
const INSIDE = "../../moq-internal/src";
const UNIT = `${INSIDE}/tracking/counter`;

/** Each is what a file imports, the file, its code, and what the linter says. */
const OF_THE_ENGINE = [
  ["an earlier layer", "matchers/a.ts", 'import "../printing/b";', []],
  ["an earlier layer, by its folder", "matchers/a.ts", 'import "../tracking/../values";', []],
  ["its own layer, from a subfolder", "matchers/rules/a.ts", 'import "../b";', []],
  ["any layer, in the entry", "index.ts", 'export * from "./interception/b";', []],
  ["anything, in a spec", "injector/a.spec.ts", 'import "../../../moq/src/index";', []],
  ["anything, in a helper of specs", "../testing/a.testing.ts", 'import "../../moq/src/index";', []],
  ["a later layer", "printing/a.ts", 'import "../matchers/b";', ["upward"]],
  ["a later layer, by its folder", "printing/a.ts", 'import "../tracking";', ["upward"]],
  ["a type of a later layer", "printing/a.ts", 'export type { B } from "../matchers/b";', ["upward"]],
  ["a later layer, inside a type", "printing/a.ts", 'export type A = import("../matchers/b").B;', ["upward"]],
  ["a later layer, lazily", "printing/a.ts", 'void import("../matchers/b");', ["upward"]],
  ["a later layer, by require", "printing/a.ts", 'require("../matchers/b");', ["upward"]],
  ["the engine's entry", "printing/a.ts", 'export * from "../index";', ["upward"]],
  ["the other project", "interception/a.ts", 'import "../../../moq/src/mock";', ["outside"]],
  ["a package", "printing/a.ts", 'import "node:util";', ["outside"]],
  ["nothing, in a folder that is no layer", "helpers/a.ts", "export {};", ["unlisted"]],
];

const OUTSIDE_THE_ENGINE = [
  ["the published door", "a.ts", `import "${INSIDE}/index";`, []],
  ["the published door, by its folder", "a.ts", `import "${INSIDE}";`, []],
  ["the private door", "a.ts", `import "${INSIDE}/private-export";`, []],
  ["a unit, in a spec", "a.spec.ts", `import "${UNIT}";`, []],
  ["a unit, in a helper of specs", "../testing/a.testing.ts", `import "${UNIT}";`, []],
  ["a unit", "a.ts", `import { Counter } from "${UNIT}";`, ["noDoor"]],
  ["a unit, with an extension", "a.ts", `import "${UNIT}.js";`, ["noDoor"]],
  ["a unit, by a path through the door", "a.ts", `import "${INSIDE}/index/../tracking/counter";`, ["noDoor"]],
  ["a unit's type", "a.ts", `import type { Counter } from "${UNIT}";`, ["noDoor"]],
  ["a unit, inside a type", "a.ts", `export type A = import("${UNIT}").Counter;`, ["noDoor"]],
  ["a unit, lazily", "a.ts", `void import(\`${UNIT}\`);`, ["noDoor"]],
  ["a unit, to pass it on", "a.ts", `export { Counter } from "${UNIT}";`, ["noDoor"]],
  ["a unit, to pass on all", "a.ts", `export * from "${UNIT}";`, ["noDoor"]],
  ["a unit, by require", "a.ts", `require("${UNIT}");`, ["noDoor"]],
  ["a unit, by import and require", "a.ts", `import unit = require("${UNIT}");`, ["noDoor"]],
  ["a unit, to augment it", "a.ts", `export {}; declare module "${UNIT}" {}`, ["noDoor"]],
  ["a unit, by a reference", "a.ts", `/// <reference path="${UNIT}.ts" />`, ["noDoor"]],
  ["a folder of the engine", "a.ts", `import "${INSIDE}/tracking";`, ["noDoor"]],
  ["a folder's index", "a.ts", `import "${INSIDE}/values/index";`, ["noDoor"]],
  ["a unit, in a third project", "../../moq-eslint/src/a.ts", `import "${UNIT}";`, ["noDoor"]],
  ["a computed path", "a.ts", `void import("${INSIDE}/" + "tracking/counter");`, ["computed"]],
  ["a helper of specs", "a.ts", 'import "../testing/a.testing";', ["forSpecs"]],
  ["a spec", "a.ts", 'import "./a.spec";', ["forSpecs"]],
];

/** Three files, each of which leads to the next by another form of import, and the last to `a.ts`. */
const chainIn = (folder) => ({
  [`${folder}/b.ts`]: 'import type { C } from "./c";',
  [`${folder}/c/index.ts`]: 'export type C = import("../d").D;',
  [`${folder}/d.ts`]: 'export * from "./a";',
});
const FILES = {
  ...chainIn(`${MOQ}/ring`),
  ...chainIn(`${ENGINE}/mock`),
  ...Object.fromEntries(["b", "c", "d"].map((name) => [`${MOQ}/star/${name}.ts`, 'import "./a";'])),
  [`${ENGINE}/values/index.ts`]: "export {};",
};

const IN_CYCLES = [
  ["its partner in a pair", `${MOQ}/ring/a.ts`, 'import "./d";', []],
  ["its partners in a trio", `${MOQ}/ring/a.ts`, 'import "./c";', []],
  ["a chain that leads elsewhere", `${MOQ}/ring/e.ts`, 'import "./b";', []],
  ["three files that lead back to it", `${MOQ}/ring/a.ts`, 'import "./b";', ["cycle"]],
  ["three files that lead back to it, in the engine", `${ENGINE}/mock/a.ts`, 'import "./b";', ["cycle"]],
  ["its partners in three pairs", `${MOQ}/star/a.ts`, 'import "./b"; import "./c"; import "./d";', ["cycle"]],
];

const within = (folder, cases) => cases.map(([name, file, ...rest]) => [name, path.join(folder, file), ...rest]);
const CASES = [...within(ENGINE, OF_THE_ENGINE), ...within(MOQ, OUTSIDE_THE_ENGINE), ...IN_CYCLES];

// In a process of its own, as ESLint loads its config by `import()`, which Jest does not allow.
const LINT = `
  const eslint = new (require("eslint").ESLint)();
  const lint = async ([filePath, code]) => (await eslint.lintText(code, { filePath }))[0].messages;
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((messages) => console.log(JSON.stringify(messages)));`;

let messages;

beforeAll(async () => {
  writeFiles(root, FILES);
  const files = CASES.map(([, file, code]) => [file, code]);
  const all = JSON.parse(await succeed(process.execPath, ["-e", LINT, JSON.stringify(files)], { cwd: root }));
  // A file that is ignored or does not parse gets a message without a rule, which is kept.
  messages = all.map((list) => list.filter(({ ruleId }) => ruleId === null || ruleId.startsWith("local/")));
});

it.each(CASES.map(([name, , , ids], index) => [ids.length === 0 ? "allows" : "refuses", name, ids, index]))(
  "the linter %s a file that imports %s",
  (_verdict, _name, ids, index) => {
    expect(messages[index].map(({ messageId, severity }) => [messageId, severity])).toEqual(ids.map((id) => [id, 2]));
  },
);

it("the linter names the files of a cycle", () => {
  const files = ["a.ts", "b.ts", "c/index.ts", "d.ts"].map((name) => `${MOQ}/ring/${name}`);
  expect(messages.flat().find(({ messageId }) => messageId === "cycle").message).toContain(files.join(", "));
});
