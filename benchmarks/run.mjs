// Runs the benchmark, and fails if this package is past a limit.
// Arguments: names of parts or of their rows, to run only those; or `--write`, to put all figures into the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { format, resolveConfig } from "prettier";
import { drawChart } from "./chart.mjs";
import { growth } from "./growth/part.mjs";
import { memory } from "./memory/part.mjs";
import { inRunners } from "./runners/part.mjs";
import { warmLoops } from "./warm/part.mjs";

/** A part has the `names` of its rows, can `measure` one, which gives its `failures` too, and makes a `table` of them. */
const PARTS = { runners: inRunners, warm: warmLoops, growth, memory };

async function writeDocs(report, inEachRunner) {
  const page = new URL("../docs/performance.md", import.meta.url);
  const marked = /(?<=<!-- results -->\n)[^]*(?=\n<!-- end of results -->)/;
  const text = readFileSync(page, "utf8");
  if (!marked.test(text)) throw new Error("docs/performance.md has lost the marks around its results.");
  const style = { ...(await resolveConfig(page)), parser: "markdown" };
  writeFileSync(page, await format(text.replace(marked, `\n${report}\n`), style));
  writeFileSync(new URL("performance.svg", page), drawChart(inEachRunner));
}

const args = process.argv.slice(2);
const write = args.join() === "--write";
const chosen = write || args.length === 0 ? Object.keys(PARTS) : args;
if (!chosen.every((arg) => Object.entries(PARTS).some(([part, { names }]) => [part, ...names].includes(arg)))) {
  const choices = Object.entries(PARTS).map(([part, { names }]) => `${part} (${names.join(", ")})`);
  throw new Error(`Give --write alone, or some of: ${choices.join(", ")}.`);
}

const results = {};
for (const [part, { names, measure }] of Object.entries(PARTS)) {
  for (const name of names.filter((name) => chosen.includes(part) || chosen.includes(name))) {
    console.error(`Measuring: ${name}`);
    (results[part] ??= []).push(measure(name));
  }
}

const tables = Object.entries(results).map(([part, rows]) => PARTS[part].table(rows));
const machine = `Measured on Node ${process.versions.node}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`;
const report = [...tables, machine].join("\n\n");
console.log(report);
if (write) await writeDocs(report, results.runners);

for (const failure of Object.values(results).flatMap((rows) => rows.flatMap(({ failures }) => failures))) {
  console.error(failure);
  process.exitCode = 1;
}
