const [WIDTH, LEFT, RIGHT, ROW] = [720, 130, 150, 20];

/** One group of bars for each workload. A bar's length is a library's speed, as a share of the fastest one's. */
export function drawChart(results, format) {
  const parts = [];
  let y = 8;
  for (const { title, times } of results) {
    parts.push(`<text x="12" y="${(y += ROW)}" font-weight="bold">${title}</text>`);
    const rows = times.filter(({ role }) => role !== "floor").sort((a, b) => a.time - b.time);
    for (const { label, role, time } of rows) {
      const length = Math.max(1, Math.round(((WIDTH - LEFT - RIGHT) * rows[0].time) / time));
      y += ROW;
      parts.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${length}" height="15" fill="${role === "ours" ? "#1a7f37" : "#8c959f"}"/>`,
        `<text x="${LEFT + length + 6}" y="${y}">${format(time)}</text>`,
      );
    }
    y += 10;
  }
  parts.push(
    `<text x="12" y="${(y += ROW)}" fill="#57606a">Longer is faster. The figure is the time of one run.</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 14}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
