// Runs the workloads of each library, each in a process of its own, and fails if this package misses a bar.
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
const PROCESSES = { warm: 3, cold: 21 };
/** A workload that has never reached its bar fails only by falling clearly behind the fastest peer. */
const LEAST_WHERE_UNREACHED = 0.9;
const TIMES_THE_REFERENCE = 25;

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
  const times = libraries.map((library, index) => ({ ...library, time: median(turns.map((turn) => turn[index])) }));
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
      `**${round(lead)}x**${lead < bar ? " (below the bar)" : ""}`,
      `${bar}x, ${goal}x`,
    ]),
  );
}

function missedBars(results, growth) {
  const typical = results.find(({ name }) => name === "typical")?.times;
  return [
    ...results
      .filter(({ lead, bar, unreached }) => lead < (unreached ? LEAST_WHERE_UNREACHED : bar))
      .map(({ title }) => title),
    ...growth.filter(({ value, limit }) => value > limit).map(({ title }) => title),
    ...(typical && typical[1].time / typical[0].time < TIMES_THE_REFERENCE
      ? [`${TIMES_THE_REFERENCE}x moq.ts 10.1`]
      : []),
  ];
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
const report = [
  speedTable(results),
  table(
    ["Growth", "Measured", "Limit"],
    growth.map(({ title, value, limit, unit }) => [title, round(value) + unit, limit + unit]),
  ),
  `Measured on Node ${process.versions.node}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`,
].join("\n\n");
console.log(report);
if (write) writeDocs(report, results);

const missed = missedBars(results, growth);
if (missed.length > 0) {
  console.error(`Below the bar: ${missed.join("; ")}`);
  process.exitCode = 1;
}
