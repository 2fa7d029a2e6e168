import { milliseconds } from "./figures.mjs";

const [WIDTH, LEFT, RIGHT, ROW] = [760, 290, 70, 20];

/** One group of bars for each runner. A bar's length is the time of one test file. */
export function drawChart(results) {
  const parts = [];
  let y = 8;
  for (const { title, times } of results) {
    parts.push(`<text x="12" y="${(y += ROW)}" font-weight="bold">${title}</text>`);
    const rows = times.toSorted((a, b) => a.time - b.time);
    for (const { label, role, time } of rows) {
      const length = Math.max(1, Math.round(((WIDTH - LEFT - RIGHT) * time) / rows.at(-1).time));
      y += ROW;
      parts.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${length}" height="15" fill="${role === "ours" ? "#1a7f37" : "#8c959f"}"/>`,
        `<text x="${LEFT + length + 6}" y="${y}">${milliseconds(time)}</text>`,
      );
    }
    y += 10;
  }
  parts.push(
    `<text x="12" y="${(y += ROW)}" fill="#57606a">The time to load a library and run 20 tests. Shorter is faster.</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 14}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
