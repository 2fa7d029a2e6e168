// The headline: what one test file costs in a real runner.
import { milliseconds, table } from "../figures.mjs";
import { CONTENDERS } from "./contenders.mjs";
import { measure } from "./measure.mjs";
import { RUNNERS } from "./runners.mjs";

function failuresOf({ title, times }) {
  const slowest = Math.max(...times.filter(({ role }) => role === "ours").map(({ time }) => time));
  return times
    .filter(({ role, time }) => role === "rival" && !(slowest < time))
    .map(({ label }) => `In ${title}, our slowest form does not beat ${label}.`);
}

export const inRunners = {
  names: Object.keys(RUNNERS),
  measure(name) {
    const result = { title: RUNNERS[name].label, times: measure(RUNNERS[name], CONTENDERS) };
    return { ...result, failures: failuresOf(result) };
  },
  table: (results) =>
    table(
      ["One file of 20 tests", ...results.map(({ title }) => title)],
      CONTENDERS.map(({ label }, place) => [label, ...results.map(({ times }) => milliseconds(times[place].time))]),
    ),
};
