// `npm run survivors -- [<folder, file or glob>…]`: lists the mutants that no spec caught in the last runs.
const path = require("node:path");
const { ToolError, main, read } = require("../tools/workspace");

/** Stryker's JSON report. A run over some files keeps in it what earlier runs found in the others. */
const REPORT = "reports/mutation.json";
const BAR = 90;

const isCaught = ({ status }) => status === "Killed" || status === "Timeout";
const isMissed = ({ status }) => status === "Survived" || status === "NoCoverage";

function brief(code) {
  const line = code.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

function lineOf({ location: { start, end }, replacement, status }, source) {
  const lines = source.split("\n").slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  const original = lines.join("\n").slice(start.column - 1);
  return `  ${start.line}: ${brief(original)}  →  ${brief(replacement)}${status === "NoCoverage" ? "  (never run)" : ""}`;
}

function scoreOf(mutants) {
  const caught = mutants.filter(isCaught).length;
  const total = caught + mutants.filter(isMissed).length;
  const percent = Math.floor((1000 * caught) / total) / 10;
  return { total, percent, text: `${percent}% (${caught} of ${total})` };
}

/** The survivors and the score of the files that `targets` name, or of all. */
function summarise(targets) {
  const isTarget = (file) => (target) => file.startsWith(path.normalize(target)) || path.matchesGlob(file, target);
  const files = Object.entries(JSON.parse(read(REPORT) ?? '{ "files": {} }').files)
    .filter(([file]) => targets.length === 0 || targets.some(isTarget(file)))
    .sort(([a], [b]) => a.localeCompare(b));
  const score = scoreOf(files.flatMap(([, { mutants }]) => mutants));
  if (score.total === 0) throw new ToolError(`${REPORT} has no such mutants. Run \`npm run test:mutation\` on a path.`);
  const lines = files.flatMap(([file, { mutants, source }]) => {
    const missed = mutants.filter(isMissed).sort((a, b) => a.location.start.line - b.location.start.line);
    return missed.length === 0 ? [] : [`${file}: ${scoreOf(mutants).text}`, ...missed.map((m) => lineOf(m, source))];
  });
  return {
    text: [...lines, `Mutation score: ${score.text}. The bar is ${BAR}%.`].join("\n"),
    passed: score.percent >= BAR,
  };
}

module.exports = { REPORT, summarise };

if (require.main === module) main((targets) => console.log(summarise(targets).text));
