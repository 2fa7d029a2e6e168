// Lists what a built package offers, as lines such as "value Mock", "Mock.options", "Mock#setup" and "protected new It".
const path = require("node:path");
const ts = require("typescript");
const { ToolError, read } = require("./workspace");

const { ModifierFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2022, lib: ["lib.es2022.d.ts"], types: [] };

/** No line for what is private. */
function linesFor(text, declaration) {
  const flags = declaration === undefined ? 0 : ts.getCombinedModifierFlags(declaration);
  if (flags & ModifierFlags.Private || (declaration?.name && ts.isPrivateIdentifier(declaration.name))) return [];
  return [flags & ModifierFlags.Protected ? `protected ${text}` : text];
}

/** The checker gives inherited members too, so one that moves to a base class keeps its line. */
function membersOf(checker, type, name, separator) {
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
  const owner = separator === "." ? name : `${name}#`;
  const signatures = (kind, text) =>
    checker.getSignaturesOfType(type, kind).flatMap(({ declaration }) => linesFor(text, declaration));
  return [
    ...checker
      .getPropertiesOfType(type)
      .filter(({ flags }) => !(flags & SymbolFlags.Prototype))
      .flatMap((member) => linesFor(`${name}${separator}${checker.symbolToString(member)}`, member.valueDeclaration)),
    ...signatures(SignatureKind.Call, `${owner}()`),
    ...signatures(SignatureKind.Construct, `new ${owner}`),
    ...checker.getIndexInfosOfType(type).map(({ keyType }) => `${owner}[${checker.typeToString(keyType)}]`),
  ];
}

function linesOfModule(checker, module) {
  // A class that is passed on by `export type` is not among these.
  const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { name } = exported;
    const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (checker.isUnknownSymbol(symbol)) return [];
    const isValue = values.includes(name) && !(symbol.flags & SymbolFlags.ConstEnum);
    const isType = symbol.flags & SymbolFlags.Type;
    return [
      ...(isValue ? [`value ${name}`, ...membersOf(checker, checker.getTypeOfSymbol(symbol), name, ".")] : []),
      ...(isType ? [`type ${name}`, ...membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol), name, "#")] : []),
    ];
  });
}

/** The lines of each entry of the package in `directory`, by the entry's specifier. */
function surfaceOf(directory) {
  const { name, exports } = JSON.parse(read(path.join(directory, "package.json")));
  const entries = Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, conditions]) => [
      path.posix.join(name, subpath),
      path.resolve(directory, conditions.default.types),
    ]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const linesOfFile = (file) => {
    const source = program.getSourceFile(file);
    if (source === undefined) throw new ToolError(`${file} is missing. Build the package first.`);
    return linesOfModule(checker, checker.getSymbolAtLocation(source));
  };
  return Object.fromEntries(entries.map(([specifier, file]) => [specifier, linesOfFile(file)]));
}

module.exports = { surfaceOf };
