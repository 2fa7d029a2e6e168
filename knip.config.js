const entries = require("./tools/entries");

module.exports = {
  // A declaration file needs the types that its signatures mention to be exported.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Each runner or framework is loaded only by its own entry, which is what makes it optional.
  rules: { optionalPeerDependencies: "off" },
  workspaces: {
    ".": {
      entry: [...entries.map(({ source }) => `projects/${source}.ts`), "tools/builders/task.js"],
      project: ["projects/**/*.ts", "tools/**/*.js"],
      // The packaging tests run these by path.
      ignoreDependencies: ["@arethetypeswrong/cli", "publint"],
    },
    "tests.mutation": { entry: ["runner.js"] },
  },
};
