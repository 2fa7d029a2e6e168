export const round = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

export const milliseconds = (time) => (time < 1 ? `${round(time * 1000)} µs` : `${round(time)} ms`);

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
