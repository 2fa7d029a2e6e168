// Writes the API reference, docs/api/, from the TSDoc in the shipped declarations.
const path = require("node:path");
const ts = require("typescript");
const { specifierOf } = require("./manifest");
const { ROOT, read } = require("./workspace");

const printer = ts.createPrinter({ removeComments: true });
const KEYWORDS = /^(export |declare )+/;
const NEEDS_EXAMPLE = ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.Variable;

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const fenced = (lines) => ["```ts", ...lines, "```"].join("\n");

function commentOf(node) {
  const { text } = node.getSourceFile();
  const comments = (ts.getLeadingCommentRanges(text, node.pos) ?? []).map(({ pos, end }) => text.slice(pos, end));
  return comments.findLast((comment) => comment.startsWith("/**")) ?? "";
}

function markdownOf(comment) {
  const prose = (text) =>
    text
      .replace(/\{@link ([^}|\s]+)[^}]*\}/g, "`$1`")
      .replace(/^@(?:param|typeParam) (\S+) (?:- )?/gm, "- `$1`: ")
      .replace(/^@(?:remarks|packageDocumentation)\b ?/gm, "")
      .replace(/^@(\w)(\w*)/gm, (_, initial, rest) => `\n**${initial.toUpperCase()}${rest}:**`);
  return comment
    .replace(/^\/\*\*\s*|\s*\*\/$/g, "")
    .replace(/^[ \t]*\* ?/gm, "")
    .split(/(^```[^]*?^```)/m)
    .map((part, index) =>
      index % 2 === 0
        ? prose(part)
            .trim()
            .replace(/\n{3,}/g, "\n\n")
        : part.replace(/(?<=^```\w+) .*/, ""),
    )
    .filter((part) => part !== "")
    .join("\n\n");
}

function codeOf(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(KEYWORDS, "")
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

function visibleMembers(node) {
  const isHidden = (member) =>
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
    (member.name && ts.isPrivateIdentifier(member.name));
  return node.members?.filter((member) => !isHidden(member)) ?? [];
}

/** The declaration, with the members that get no section of their own. */
function outlineOf(node) {
  if (node.members === undefined) return codeOf(node);
  const head = node
    .getSourceFile()
    .text.slice(node.getStart(), node.members.pos - 1)
    .replace(KEYWORDS, "")
    .trim();
  const members = visibleMembers(node).filter((member) => commentOf(member) === "");
  const separator = ts.isEnumDeclaration(node) ? "," : "";
  const body = members.map((member) => `${codeOf(member).replace(/^/gm, "  ")}${separator}\n`).join("");
  return body === "" ? head : `${head} {\n${body}}`;
}

function sectionsOf({ name, symbol }) {
  const nodes = symbol.declarations.map(statementOf);
  const members = nodes.flatMap(visibleMembers).filter((member) => commentOf(member) !== "");
  const titleOf = (member) =>
    ts.isConstructorDeclaration(member) ? `new ${name}` : `${name}${member.name ? `.${member.name.getText()}` : "()"}`;
  return [
    `## \`${name}\``,
    fenced(nodes.map(outlineOf)),
    ...nodes.map((node) => markdownOf(commentOf(node))),
    ...members.flatMap((member) => [
      `### \`${titleOf(member)}\``,
      fenced([codeOf(member)]),
      markdownOf(commentOf(member)),
    ]),
  ];
}

/** Links to the exports. GitHub numbers the anchors of headings that differ only in case or punctuation. */
function contentsOf(sections) {
  const slugs = [];
  const links = [];
  for (const [, level, title] of sections.map((text) => /^(###?) (.*)$/.exec(text)).filter(Boolean)) {
    const slug = title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    const earlier = slugs.filter((other) => other === slug).length;
    slugs.push(slug);
    if (level === "##") links.push(`[${title}](#${slug}${earlier === 0 ? "" : `-${earlier}`})`);
  }
  return links.join(", ");
}

/** An entry's page. It opens with the `@packageDocumentation` comment of the entry's file, if there is one. */
function referencePage(entry, exports, onMainPage) {
  const source = read(path.join(ROOT, "projects", `${entry.source}.ts`));
  const introduction = source.match(/\/\*\*[^]*?\*\//g)?.find((comment) => comment.includes("@packageDocumentation"));
  const sorted = exports.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const sections = sorted.flatMap(sectionsOf);
  const parts = [
    `# \`${specifierOf(entry)}\``,
    "Generated from the TSDoc by `npm run docs:api`. The examples leave out their imports from this package.",
    markdownOf(introduction ?? ""),
    onMainPage.length === 0 ? "" : "The names that `moq.ts` exports too are on [its page](index.md).",
    contentsOf(sections),
    ...sections,
  ];
  return `${parts.filter((part) => part !== "").join("\n\n")}\n`;
}

/** The names of the classes, functions and constants whose TSDoc lacks a description or an example. */
function undocumented(exports) {
  const isComplete = (node) => /^\/\*\*[\s*]*[^\s*@][^]*@example\b/.test(commentOf(statementOf(node)));
  return exports
    .filter(({ symbol }) => symbol.flags & NEEDS_EXAMPLE && !symbol.declarations.some(isComplete))
    .map(({ name }) => name);
}

module.exports = { referencePage, undocumented };
