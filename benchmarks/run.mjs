// Runs the workloads of each library, each in a process of its own, and fails if this package has fallen back.
// Arguments: names of workloads or `growth`, to run only those; `--write`, to put the results into the docs.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart } from "./chart.mjs";
import workloads from "./workloads.cjs";

const LIBRARIES = [
  { file: "moq", label: "This package", role: "ours" },
  { file: "moq-reference", label: "moq.ts 10.1", role: "peer" },
  { file: "ts-mockito", label: "ts-mockito", role: "peer" },
  { file: "strong-mock", label: "strong-mock", role: "peer" },
  { file: "sinon", label: "Sinon", role: "peer" },
  { file: "jest-fn", label: "jest.fn", role: "peer" },
  { file: "bare-proxy", label: "Bare Proxy", role: "floor" },
];
// A shared host can halve its speed for seconds. With few turns, all of one library's may fall into such spells.
const PROCESSES = { warm: 7, cold: 21 };

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");
const format = (time) => (time < 1000 ? `${round(time)} µs` : `${round(time / 1000)} ms`);
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

function measure(name) {
  const workload = workloads[name];
  const libraries = LIBRARIES.filter(({ file }) => !workload.without?.includes(file));
  console.error(`Measuring: ${workload.title}`);
  // The libraries take turns, so that a busy moment hurts them all alike.
  const turns = Array.from({ length: PROCESSES[workload.cold ? "cold" : "warm"] }, () =>
    libraries.map(({ file }) => node(pathOf("measure.cjs"), file, name)),
  );
  // A warm process is a median already, which a busy machine can only make worse.
  const pick = workload.cold ? median : (values) => Math.min(...values);
  const times = libraries.map((library, index) => ({ ...library, time: pick(turns.map((turn) => turn[index])) }));
  const fastestPeer = Math.min(...times.filter(({ role }) => role === "peer").map(({ time }) => time));
  return { ...workload, name, times, lead: fastestPeer / times[0].time };
}

function speedTable(results) {
  const cell = (times, library) =>
    times.filter(({ file }) => file === library.file).map(({ time }) => format(time))[0] ?? "–";
  return table(
    ["Workload", ...LIBRARIES.map(({ label }) => label), "Lead", "Bar, goal"],
    results.map(({ title, times, lead, bar, goal }) => [
      title,
      ...LIBRARIES.map((library) => cell(times, library)),
      `**${round(lead)}x**${lead < bar ? " (misses the bar)" : ""}`,
      `${bar}x, ${goal}x`,
    ]),
  );
}

/** Where a bar has not been reached, `tolerated` is what must hold all the same. */
function setbacks(results, others) {
  return [
    ...results.filter(({ lead, bar, tolerated = bar }) => lead < tolerated),
    ...others.filter(({ value, bar, tolerated = bar, atLeast }) => (atLeast ? value < tolerated : value > tolerated)),
  ].map(({ title }) => title);
}

function leadOverReference({ times: [ours, reference] }) {
  const title = "A typical test, against moq.ts 10.1";
  return { title, value: reference.time / ours.time, bar: 25, atLeast: true, unit: "x" };
}

function otherTable(others) {
  return table(
    ["Measure", "Result", "Bar"],
    others.map(({ title, value, bar, atLeast, unit }) => [
      title,
      `${round(value)}${unit}${(atLeast ? value < bar : value > bar) ? " (misses the bar)" : ""}`,
      `${atLeast ? "at least" : "at most"} ${bar}${unit}`,
    ]),
  );
}

function writeDocs(report, results) {
  const page = pathOf("../docs/performance.md");
  const marked = /(<!-- results -->\n)[\s\S]*(\n<!-- end of results -->)/;
  writeFileSync(page, readFileSync(page, "utf8").replace(marked, `$1\n${report}\n$2`));
  writeFileSync(pathOf("../docs/performance.svg"), drawChart(results, format));
}

const args = process.argv.slice(2);
const all = [...Object.keys(workloads), "growth"];
const write = args.join() === "--write";
const chosen = write || args.length === 0 ? all : args;
if (!chosen.every((name) => all.includes(name))) throw new Error(`Give --write alone, or some of: ${all.join(", ")}.`);

const results = chosen.filter((name) => name !== "growth").map(measure);
const growth = chosen.includes("growth") ? node("--expose-gc", pathOf("growth.cjs")) : [];
const others = [...results.filter(({ name }) => name === "typical").map(leadOverReference), ...growth];
const machine = `Measured on Node ${process.versions.node}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`;
const report = [speedTable(results), otherTable(others), machine].join("\n\n");
console.log(report);
if (write) writeDocs(report, results);

const failed = setbacks(results, others);
if (failed.length > 0) {
  console.error(`Too slow: ${failed.join("; ")}`);
  process.exitCode = 1;
}
