const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");
const CACHE = path.join(ROOT, ".cache");

/** A failure that its message explains in full, so a stack would be noise. */
class ToolError extends Error {}

/** Runs a script's work, and turns a failure into an exit code. */
async function main(work) {
  try {
    await work(process.argv.slice(2));
  } catch (error) {
    console.error(error instanceof ToolError ? error.message : error);
    process.exitCode = 1;
  }
}

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) throw error;
  if (status !== 0) throw new ToolError(`Failed: ${[path.basename(command), ...args].join(" ")}`);
}

/** The files below `directory`, as sorted absolute paths. */
function filesIn(directory) {
  return fs
    .readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}

/** The files of both projects that are not specs or their helpers. */
function sourceFiles() {
  return filesIn(path.join(ROOT, "projects")).filter((file) => /(?<!\.spec|\.testing)\.ts$/.test(file));
}

function read(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
}

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function remove(target) {
  fs.rmSync(target, { recursive: true, force: true });
}

/** Does `work` unless its `output` exists and none of its `inputs` has changed since it last succeeded. */
async function whenChanged({ inputs, output, stamp }, work) {
  const hash = createHash("sha256");
  for (const file of inputs.filter(fs.existsSync)) hash.update(file).update(fs.readFileSync(file));
  const fingerprint = hash.digest("hex");
  if (fs.existsSync(output) && read(stamp) === fingerprint) return;
  remove(stamp);
  await work();
  write(stamp, fingerprint);
}

/** Puts a finished directory in place by renaming, so that a reader never finds it half written. */
function swapIn(finished, target) {
  const previous = `${finished}.previous`;
  remove(previous);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (fs.existsSync(target)) fs.renameSync(target, previous);
  fs.renameSync(finished, target);
  remove(previous);
}

module.exports = { ROOT, CACHE, ToolError, main, run, filesIn, sourceFiles, read, write, remove, whenChanged, swapIn };
