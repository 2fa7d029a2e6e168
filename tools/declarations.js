const ts = require("typescript");

/** What a declaration file exports: each name, and the symbol that it stands for. `files` are all that it reaches. */
function readDeclarations(file) {
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return {
    exports: exported.map((symbol) => ({ name: symbol.name, symbol: targetOf(symbol) })),
    files: program.getSourceFiles(),
  };
}

/** Whether two exports, which may come from two readings, have the same name and stand for the same declaration. */
function isSameExport(one, other) {
  const placeOf = ({ symbol }) => `${symbol.declarations[0].getSourceFile().fileName}:${symbol.declarations[0].pos}`;
  return one.name === other.name && placeOf(one) === placeOf(other);
}

/** The names of the types that are private to their file, and that only spell out a type alias of that file. */
function helperTypesOf(file) {
  const isPrivate = (node) =>
    (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
  const namesIn = (node) => (ts.isIdentifier(node) ? [node.text] : node.getChildren(file).flatMap(namesIn));
  const inSignatures = file.statements
    .filter((node) => !ts.isTypeAliasDeclaration(node) && !isPrivate(node))
    .flatMap(namesIn);
  return file.statements
    .filter(isPrivate)
    .map((node) => node.name.text)
    .filter((name) => !inSignatures.includes(name));
}

module.exports = { readDeclarations, isSameExport, helperTypesOf };
