// What a call leaves on the heap.
import { round, table } from "../figures.mjs";
import { resultOf } from "../processes.mjs";

const MOCKS = {
  tracked: { title: "A recorded call", options: { tracking: true }, mostBytes: 150 },
  untracked: { title: "A call with `tracking: false`", options: { tracking: false }, mostBytes: 1 },
};

export const memory = {
  names: Object.keys(MOCKS),
  measure(name) {
    const { title, options, mostBytes } = MOCKS[name];
    const bytes = resultOf(["--expose-gc", "memory/measure.cjs", JSON.stringify(options)]);
    return { title, bytes, failures: bytes <= mostBytes ? [] : [`${title} keeps over ${mostBytes} B.`] };
  },
  table: (results) =>
    table(
      ["Memory", "Kept"],
      results.map(({ title, bytes }) => [title, `${round(bytes)} B`]),
    ),
};
