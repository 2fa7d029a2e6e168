const ts = require("typescript");

const TEST_FUNCTIONS = ["it", "test", "describe"];
const SKIPS = /^\s*(x(it|test|describe)\(|(it|test|describe)(\.\w+)*\.(skip|todo)\b)/m;

function rootOf(node) {
  return ts.isCallExpression(node) || ts.isPropertyAccessExpression(node) ? rootOf(node.expression) : node;
}

// Not inside functions, where `it` is a common name for a lambda's parameter.
function declaresTests(node) {
  if (ts.isCallExpression(node) && TEST_FUNCTIONS.includes(rootOf(node).text)) return true;
  return !ts.isFunctionLike(node) && ts.forEachChild(node, declaresTests) === true;
}

function boundNames(node) {
  if (ts.isImportClause(node)) return [node.name?.text, ...(node.namedBindings ? boundNames(node.namedBindings) : [])];
  if (ts.isImportDeclaration(node)) return node.importClause ? boundNames(node.importClause) : [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(boundNames);
  if (ts.isIdentifier(node)) return [node.text];
  return node.name ? boundNames(node.name) : (node.elements?.flatMap(boundNames) ?? []);
}

/** What the harness needs to know about an example's code. */
function analyse(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const declared = source.statements.flatMap(boundNames);
  return {
    declaresTests: declaresTests(source),
    skipsTests: SKIPS.test(code),
    undeclaredWords: [...new Set(code.match(/[\w$]+/g))].filter((word) => !declared.includes(word)),
    bareImports: source.statements
      .filter((statement) => ts.isImportDeclaration(statement) && statement.importClause === undefined)
      .map((statement) => statement.moduleSpecifier.text),
  };
}

module.exports = { analyse };
