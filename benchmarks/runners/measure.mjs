// Runs test files of several contenders in one run of a real runner.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { BENCHMARKS } from "../processes.mjs";
import { CLOCK_STOPPER, clockStarter, profiler, testFile } from "./test-files.mjs";

export const FILES_EACH = 9;

export const directoryOf = (runner) => path.join(BENCHMARKS, ".work", runner.name);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const projectOf = ({ role }) => (role === "ours" ? "ours" : "others");

function filesOf(runner, contenders, results, withProfile) {
  const { extension } = runner;
  const turns = Array.from({ length: FILES_EACH }, () => contenders).flat();
  const tests = turns.map((contender, place) => [
    `${String(place).padStart(3, "0")}.${projectOf(contender)}.${extension}`,
    testFile(runner, contender),
  ]);
  const projects = [...new Set(contenders.map(projectOf))].map((name) => ({
    name,
    files: `*.${name}.${extension}`,
    setupFiles: [
      ...(withProfile ? [`./profile.${extension}`] : []),
      `./start.${extension}`,
      ...(name === "ours" ? [`moq.ts/${runner.name}`] : []),
      `./stop.${extension}`,
    ],
  }));
  return {
    files: {
      ...Object.fromEntries(tests),
      ...runner.configFiles(projects),
      [`profile.${extension}`]: profiler(runner, directoryOf(runner)),
      [`start.${extension}`]: clockStarter(runner, results),
      [`stop.${extension}`]: CLOCK_STOPPER,
    },
    order: turns.map(({ name }) => name),
  };
}

/** Gives each contender with its median milliseconds for one file: the `time` in all, and that of each of the `spans`. */
export function measure(runner, contenders, { withProfile = false } = {}) {
  const cwd = directoryOf(runner);
  const results = path.join(cwd, "results.jsonl");
  const { files, order } = filesOf(runner, contenders, results, withProfile);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);

  const [script, ...args] = runner.command;
  const command = [path.join(BENCHMARKS, "node_modules", script), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`The tests failed in ${runner.label}:\n${(stdout + stderr).slice(0, 5000)}`);

  const records = readFileSync(results, "utf8").trim().split("\n").map(JSON.parse);
  if (records.map(({ name }) => name).join() !== order.join()) throw new Error("The files did not all run, in turns.");
  return contenders.map((contender) => {
    const own = records.filter(({ name }) => name === contender.name).map(({ spans }) => spans);
    const spans = Object.keys(own[0]).map((span) => [span, median(own.map((each) => each[span]))]);
    return {
      ...contender,
      time: median(own.map((each) => sum(Object.values(each)))),
      spans: Object.fromEntries(spans),
    };
  });
}
