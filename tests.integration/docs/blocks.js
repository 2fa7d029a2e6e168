const path = require("node:path");
const MarkdownIt = require("markdown-it");
const { ROOT, filesIn, read, sourceFiles } = require("../../tools/workspace");

const markdown = new MarkdownIt();

/** `line` is that of the opening fence, so the code starts on the next. */
function markdownBlocks(file, text, linesBefore = 0) {
  return markdown
    .parse(text, {})
    .filter(({ type }) => type === "fence" || type === "code_block")
    .map(({ info, content, map }) => {
      const [language, ...words] = info.trim().split(/\s+/);
      return { file, line: linesBefore + map[0] + 1, language, words, code: content };
    });
}

function commentBlocks(file, source) {
  return [...source.matchAll(/^[ \t]*\/\*\*([^]*?)\*\//gm)].flatMap(({ 1: comment, index }) => {
    const linesBefore = source.slice(0, index).split("\n").length - 1;
    const text = comment.replace(/^[ \t]*\* ?/gm, "");
    const unfenced = [...text.matchAll(/(?<=^|\s)@example\b(?:(?!\n@\w)[^])*/g)]
      .filter(([example]) => !/^```ts\b/m.test(example))
      .map((match) => ({
        file,
        line: linesBefore + text.slice(0, match.index).split("\n").length,
        problem: "An @example needs a fenced ts block.",
      }));
    const fenced = markdownBlocks(file, text, linesBefore).map((block) => ({ ...block, suppliesImports: true }));
    return [...unfenced, ...fenced];
  });
}

/** The code blocks of a page, or of the TSDoc in a source file. */
function blocksOf(file, text) {
  return file.endsWith(".md") ? markdownBlocks(file, text) : commentBlocks(file, text);
}

/** The README and the docs, as paths from the root. */
function projectPages() {
  const pages = filesIn(path.join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  return ["README.md", ...pages.map((file) => path.relative(ROOT, file))];
}

/** The blocks of the pages and the source, or of those files whose path contains one of `filters`. */
function projectBlocks(filters = []) {
  // The reference only repeats the examples of the source.
  const pages = projectPages().filter((file) => !file.startsWith(path.join("docs", "api", path.sep)));
  return [...pages, ...sourceFiles().map((file) => path.relative(ROOT, file))]
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    .flatMap((file) => blocksOf(file, read(path.join(ROOT, file)) ?? ""));
}

module.exports = { blocksOf, projectBlocks, projectPages };
