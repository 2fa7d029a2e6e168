const path = require("node:path");
const { ROOT } = require("../workspace");
const { onImports } = require("./imports");

const FOR_SPECS = /\.spec\.ts$|^projects[\\/][^\\/]+[\\/]testing[\\/]/;

/** An ESLint rule: source has no import that would get round the other rules. */
module.exports = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      computed: "Write the path of an import as a plain string, so that the linter can follow it.",
      forSpecs: 'Source may not import "{{specifier}}", which is for specs.',
    },
  },
  create: (context) =>
    onImports(context, (imports) => {
      for (const { specifier, target, loc } of imports) {
        if (specifier === undefined) context.report({ loc, messageId: "computed" });
        else if (target !== undefined && FOR_SPECS.test(path.relative(ROOT, target))) {
          context.report({ loc, messageId: "forSpecs", data: { specifier } });
        }
      }
    }),
};
