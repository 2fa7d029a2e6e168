// Ten times the size should take about ten times as long.
import { milliseconds, round, table } from "../figures.mjs";
import { resultOf } from "../processes.mjs";
import shapes from "./shapes.cjs";

/** Leaves room for caches and garbage collection, and is far below the 100 of quadratic work. */
const MOST_GROWTH = 25;
const TIMEOUT_MS = 60_000;

function timesOf(name) {
  try {
    return resultOf(["--max-old-space-size=1024", "growth/measure.cjs", name], { timeout: TIMEOUT_MS });
  } catch (error) {
    return { crash: error.code ?? error.signal ?? `exit code ${error.status}` };
  }
}

function measure(name) {
  const { title, size, mostGrowth = MOST_GROWTH, mostMilliseconds = Infinity } = shapes[name];
  const { small, large, crash } = timesOf(name);
  if (crash) return { cells: [title, round(size), "–", "–", "–"], failures: [`${title}: did not finish (${crash}).`] };
  const growth = large / small;
  return {
    cells: [title, round(size), milliseconds(large), milliseconds(small), `${round(growth)}x`],
    failures: [
      ...(growth <= mostGrowth ? [] : [`${title}: grows ${round(growth)}x, and the most is ${mostGrowth}x.`]),
      ...(large <= mostMilliseconds ? [] : [`${title}: takes over ${milliseconds(mostMilliseconds)}.`]),
    ],
  };
}

export const growth = {
  names: Object.keys(shapes),
  measure,
  table: (results) =>
    table(
      ["Growth", "Size", "Time", "At a tenth of the size", "Ratio"],
      results.map(({ cells }) => cells),
    ),
};
