// Loops that the optimising compiler has warmed up. No test suite runs like this, so they only guard against a setback.
import { milliseconds, round, table } from "../figures.mjs";
import { resultOf } from "../processes.mjs";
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
const TURNS = 5;

function measure(name) {
  const { title, leastSpeed } = workloads[name];
  const turns = Array.from({ length: TURNS }, () =>
    LIBRARIES.map(({ file }) => resultOf(["warm/measure.cjs", file, name])),
  );
  // Each process gives a median already, which a busy machine can only make worse.
  const times = LIBRARIES.map((_, place) => Math.min(...turns.map((turn) => turn[place])));
  const timesOf = (role) => times.filter((_, place) => LIBRARIES[place].role === role);
  const speed = Math.min(...timesOf("peer")) / timesOf("ours")[0];
  const failure = `${title}: ${round(speed)}x the speed of the fastest peer, and the least is ${leastSpeed}x.`;
  return { title, times, failures: speed >= leastSpeed ? [] : [failure] };
}

export const warmLoops = {
  names: Object.keys(workloads),
  measure,
  table: (results) =>
    table(
      ["Warm loop", ...LIBRARIES.map(({ label }) => label)],
      results.map(({ title, times }) => [title, ...times.map(milliseconds)]),
    ),
};
