// What counts as an import, for all of the rules.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

function specifierNodeOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) return node.name;
  if (!ts.isCallExpression(node)) return undefined;
  const { kind, text } = node.expression;
  return kind === ts.SyntaxKind.ImportKeyword || text === "require" ? node.arguments[0] : undefined;
}

function fileAt(from, specifier) {
  const written = path.resolve(path.dirname(from), specifier);
  const stem = written.replace(/\.[jt]s$/, "");
  const candidates = [`${stem}.ts`, `${stem}.d.ts`, path.join(written, "index.ts"), written];
  const found = candidates.find((candidate) => fs.existsSync(candidate)) ?? `${stem}.ts`;
  return fs.statSync(found, { throwIfNoEntry: false })?.isDirectory() ? path.join(found, "index.ts") : found;
}

/**
 * The imports of a file, of types too. Each has its `specifier`, unless that is computed; the `target` file, unless it
 * is a package; and its `loc` for ESLint.
 */
function importsOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const locAt = (position) => {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { line: line + 1, column: character };
  };
  const imports = source.referencedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    target: fileAt(file, fileName),
    loc: locAt(pos),
  }));
  (function visit(node) {
    const named = specifierNodeOf(node);
    if (named !== undefined) {
      const specifier = ts.isStringLiteralLike(named) ? named.text : undefined;
      const target = /^[./]/.test(specifier ?? "") ? fileAt(file, specifier) : undefined;
      imports.push({ specifier, target, loc: locAt(named.getStart(source)) });
    }
    ts.forEachChild(node, visit);
  })(source);
  return imports;
}

/** The visitor of a rule that looks at the imports of the linted file. */
const onImports = ({ filename, sourceCode }, check) => ({ Program: () => check(importsOf(filename, sourceCode.text)) });

module.exports = { importsOf, onImports };
