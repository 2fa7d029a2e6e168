const path = require("node:path");
const { ROOT } = require("../workspace");
const { onImports } = require("./imports");

const ENGINE = path.join(ROOT, "projects", "moq-internal", "src");

/** The engine's folder that holds `file`: "" for a file beside the folders, and ".." for one outside the engine. */
function folderOf(file) {
  const [first, ...rest] = path.relative(ENGINE, file).split(path.sep);
  return first === ".." || rest.length > 0 ? first : "";
}

/** An ESLint rule: a folder of the engine imports only from those before it, and nothing imports from outside. */
module.exports = {
  meta: {
    type: "problem",
    schema: [{ type: "array", items: { type: "string" } }],
    messages: {
      unlisted: 'The folder "{{from}}" has no place in the order of layers. Add it in eslint.config.js.',
      outside: 'The engine imports nothing from outside itself, but "{{specifier}}" is.',
      upward: '"{{from}}" may import only from the layers before it, and "{{specifier}}" is not in one.',
    },
  },
  create(context) {
    const [layers] = context.options;
    const from = folderOf(context.filename);
    if (from !== "" && !layers.includes(from)) {
      return { Program: (node) => context.report({ node, messageId: "unlisted", data: { from } }) };
    }
    const allowed = from === "" ? ["", ...layers] : layers.slice(0, layers.indexOf(from) + 1);

    return onImports(context, (imports) => {
      for (const { specifier, target, loc } of imports.filter((each) => each.specifier !== undefined)) {
        const to = target === undefined ? ".." : folderOf(target);
        if (allowed.includes(to)) continue;
        context.report({ loc, messageId: to === ".." ? "outside" : "upward", data: { from, specifier } });
      }
    });
  },
};
