const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");
const { installed, succeed } = require("../support/processes");
const { expectOutcomes, inWorkplace, reportOf, titlesOf } = require("./workplace");

const OFFLINE = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: "cache", DO_NOT_TRACK: "1" };

it.each([
  ["Node 22", "node-22/bin/node", [], { node: /^22\./ }],
  ["Node 24", "node-24/bin/node", [], { node: /^24\./ }],
  ["Bun", ".bin/bun", ["--no-install"], { bun: /^\d/ }],
  ["Deno", ".bin/deno", ["run", "-RWE", "--no-remote", "--no-lock", "--node-modules-dir=manual"], { deno: /^\d/ }],
])("%s runs the smoke suite, on one instance for import and require", async (_, program, args, versions) => {
  const { report } = await reportOf(path.join(__dirname, "node_modules", program), [...args, "smoke.mjs"], OFFLINE);
  for (const [name, version] of Object.entries(versions)) expect(report.versions[name]).toMatch(version);
  expectOutcomes(report.results, titlesOf(["smoke"]));
});

function chromiumOnPath() {
  const candidates = process.env.PATH.split(path.delimiter).map((directory) => path.join(directory, "chromium"));
  const found = candidates.find((file) => fs.existsSync(file));
  if (found === undefined) throw new Error("There is no chromium on the PATH. Install it, as .ci/run does.");
  return found;
}

it("Chromium runs a bundle of the suites, in Jasmine with its entry", () =>
  inWorkplace(async (cwd) => {
    const suites = ["smoke", "lifecycle", "calls", "jasmine"];
    await succeed(process.execPath, [installed("rolldown/bin/cli.mjs"), "--config=rolldown.config.mjs"], { cwd });
    fs.copyFileSync(installed("jasmine-core/lib/jasmine-core/jasmine.js"), path.join(cwd, "jasmine.js"));
    const browser = await chromium.launch({
      executablePath: chromiumOnPath(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    });
    try {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(pathToFileURL(path.join(cwd, "page.html")).href);
      expect(errors).toEqual([]);
      expectOutcomes(await page.evaluate(`runSuites(${JSON.stringify(suites)})`), titlesOf(suites));
    } finally {
      await browser.close();
    }
  }));
