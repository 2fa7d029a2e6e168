const path = require("node:path");
const { ROOT } = require("../../tools/workspace");
const { succeed } = require("../support/processes");

const ENGINE = "projects/moq-internal/src";

const CASES = [
  ["an earlier layer", "matching/a.ts", 'import "../printing/b";', []],
  ["its own layer, from a subfolder", "matching/rules/a.ts", 'import "../b";', []],
  ["any layer, in the entry", "index.ts", 'export * from "./interception/b";', []],
  ["anything, in a spec", "injector/a.spec.ts", 'import "../../../moq/src/index";', []],
  ["a later layer", "printing/a.ts", 'import "../matching/b";', ["upward"]],
  ["a type of a later layer", "printing/a.ts", 'export type { B } from "../matching/b";', ["upward"]],
  ["a later layer, inside a type", "printing/a.ts", 'export type A = import("../matching/b").B;', ["upward"]],
  ["a later layer, lazily", "printing/a.ts", 'void import("../matching/b");', ["upward"]],
  ["the engine's entry", "printing/a.ts", 'export * from "../index";', ["upward"]],
  ["the other project", "interception/a.ts", 'import "../../../moq/src/mock";', ["outside"]],
  ["a package", "printing/a.ts", 'import "node:util";', ["outside"]],
  ["nothing, in a folder that is no layer", "helpers/a.ts", "export {};", ["unlisted"]],
];

// In a process of its own, as ESLint loads its config by `import()`, which Jest does not allow.
const LINT = `
  const eslint = new (require("eslint").ESLint)();
  const lint = async ([filePath, code]) => (await eslint.lintText(code, { filePath }))[0].messages;
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((messages) => console.log(JSON.stringify(messages)));`;

let messages;

beforeAll(async () => {
  const files = CASES.map(([, file, code]) => [path.join(ENGINE, file), code]);
  messages = JSON.parse(await succeed(process.execPath, ["-e", LINT, JSON.stringify(files)], { cwd: ROOT }));
});

it.each(CASES.map(([name, , , ids], index) => [ids.length === 0 ? "allows" : "refuses", name, ids, index]))(
  "the linter %s a file that imports %s",
  (_verdict, _name, ids, index) => {
    expect(messages[index].map(({ ruleId, messageId }) => `${ruleId} ${messageId}`)).toEqual(
      ids.map((id) => `local/layering ${id}`),
    );
  },
);
