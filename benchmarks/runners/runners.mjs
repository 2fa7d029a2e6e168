// How to drive each runner. All is at its default, except that files run one at a time, in the order of their names.
const byName = (path) => `(a, b) => a.${path}.localeCompare(b.${path})`;

export const RUNNERS = {
  jest: {
    name: "jest",
    label: "Jest 30",
    extension: "cjs",
    load: (specifier) => `require("${specifier}")`,
    api: "globalThis",
    command: ["jest/bin/jest.js", "--runInBand", "--config=config.cjs"],
    configFiles: (projects) => ({
      "sequencer.cjs": `module.exports = class {
        sort(tests) { return tests.toSorted(${byName("path")}); }
        cacheResults() {}
      };`,
      "config.cjs": `module.exports = ${JSON.stringify({
        testSequencer: "./sequencer.cjs",
        projects: projects.map(({ name, files, setupFiles }) => ({
          displayName: name,
          testMatch: [`**/${files}`],
          setupFilesAfterEnv: setupFiles,
        })),
      })};`,
    }),
  },
  vitest: {
    name: "vitest",
    label: "Vitest 4",
    extension: "mjs",
    load: (specifier) => `await import("${specifier}")`,
    api: 'await import("vitest")',
    command: ["vitest/vitest.mjs", "run", "--no-file-parallelism", "--config=config.mjs"],
    configFiles: (projects) => ({
      "config.mjs": `
        class sequencer {
          sort(files) { return files.toSorted(${byName("moduleId")}); }
        }
        const projects = ${JSON.stringify(
          projects.map(({ name, files, setupFiles }) => ({
            // By default the setup files load at once, and the clock must start before the entry and stop after it.
            test: { name, include: [files], setupFiles, sequence: { setupFiles: "list" } },
          })),
        )};
        export default { test: { projects, sequence: { sequencer, setupFiles: "list" } } };`,
    }),
  },
};
