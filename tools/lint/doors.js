const path = require("node:path");
const { ROOT } = require("../workspace");
const { onImports } = require("./imports");

const ENGINE = path.join(ROOT, "projects", "moq-internal", path.sep);
const DOORS = ["index.ts", "private-export.ts"].map((name) => path.join(ENGINE, "src", name));

/** An ESLint rule: source outside the engine comes in only by its two doors. */
module.exports = {
  meta: {
    type: "problem",
    schema: [],
    messages: { noDoor: 'Import the engine from its src/index or src/private-export, not from "{{specifier}}".' },
  },
  create: (context) =>
    onImports(context, (imports) => {
      for (const { specifier, target, loc } of imports) {
        if (target?.startsWith(ENGINE) && !DOORS.includes(target)) {
          context.report({ loc, messageId: "noDoor", data: { specifier } });
        }
      }
    }),
};
