const path = require("node:path");
const { ROOT, remove } = require("../../tools/workspace");
const { scratchDirectory, writeFiles } = require("../support/processes");
const { projectPages } = require("./blocks");
const { brokenLinks } = require("./links");

it.each(projectPages())("every relative link in %s leads somewhere", (page) => {
  expect(brokenLinks(path.join(ROOT, page))).toEqual([]);
});

describe("the link check", () => {
  const directory = scratchDirectory();
  afterAll(() => remove(directory));

  function check(text) {
    writeFiles(directory, {
      "page.md": `# Top\n\n${text}`,
      "sub/other.md": "# `Mock.of`, twice\n\n## Same\n\n## Same",
    });
    return brokenLinks(path.join(directory, "page.md"));
  }

  it.each(["#top", "sub", "sub/other.md", "sub/other.md#mockof-twice", "sub/other.md#same-1", "https://example.com/a"])(
    "accepts a link to %s",
    (target) => expect(check(`[text](${target})`)).toEqual([]),
  );

  it.each(["#bottom", "other.md", "sub/other.md#top", "sub/other.md#same-2"])("reports a link to %s", (target) => {
    expect(check(`[text](${target})`)).toEqual([target]);
  });

  it("looks at images, tables and HTML, but not at code", () => {
    const text = '![chart](a.svg) `[code](x.md)`\n\n| Page |\n| --- |\n| [b](b.md) |\n\n<img src="c.png">';
    expect(check(text)).toEqual(["a.svg", "b.md", "c.png"]);
  });
});
