const fs = require("node:fs");
const path = require("node:path");
const MarkdownIt = require("markdown-it");

const markdown = new MarkdownIt({ html: true });
const tokensOf = (file) => markdown.parse(fs.readFileSync(file, "utf8"), {});

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(file) {
  const counts = new Map();
  return tokensOf(file).flatMap((token, index, tokens) => {
    if (token.type !== "heading_open") return [];
    const title = tokens[index + 1].children.map(({ content }) => content).join("");
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  });
}

function targetsOf({ type, attrs, content, children }) {
  if (type.startsWith("html_")) return [...content.matchAll(/\b(?:href|src)="([^"]*)"/g)].map(([, target]) => target);
  const own = (attrs ?? []).filter(([name]) => name === "href" || name === "src").map(([, target]) => target);
  return [...own, ...(children ?? []).flatMap(targetsOf)];
}

/** The relative links and images of a page that lead to no file, or to no heading in it. */
function brokenLinks(page) {
  const anchors = new Map();
  const resolves = (target) => {
    const [name, anchor] = decodeURI(target).split("#");
    const file = name === "" ? page : path.join(page, "..", name);
    if (!fs.existsSync(file)) return false;
    if (anchor === undefined || !file.endsWith(".md")) return true;
    if (!anchors.has(file)) anchors.set(file, anchorsOf(file));
    return anchors.get(file).includes(anchor);
  };
  return tokensOf(page)
    .flatMap(targetsOf)
    .filter((target) => !/^[a-z]+:/.test(target) && !resolves(target));
}

module.exports = { brokenLinks };
