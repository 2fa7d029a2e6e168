const { spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const INTEGRATION = path.resolve(__dirname, "..");

/** The path of a file in one of the packages that tests.integration installs. */
const installed = (file) => path.join(INTEGRATION, "node_modules", file);

/** The environment of a user's shell: without what npm and Jest tell their own children, and without colour. */
function userEnvironment() {
  const inherited = /^(npm_(package|lifecycle|config_local_prefix)|JEST_|NODE_(ENV|TEST)|FORCE_COLOR)/;
  const variables = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  return { ...Object.fromEntries(variables), NO_COLOR: "1" };
}

/** Runs a program to its end, or for five minutes. `output` is stdout and stderr together. */
function run(command, args, { cwd = INTEGRATION, env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...userEnvironment(), ...env }, timeout: 300_000 };
    const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    let stdout = "";
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (text) => {
      stdout += text;
      output += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text) => (output += text));
    child.on("error", reject).on("close", (status) => resolve({ status, stdout, output }));
  });
}

/** Returns a program's stdout, and throws with all its output if it fails. */
async function succeed(command, args, options) {
  const { status, stdout, output } = await run(command, args, options);
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} ended with ${status}:\n${output}`);
  return stdout;
}

function writeFiles(directory, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), text);
  }
}

/** A new directory, for the caller to remove. It sees the installed packages, unless it is `outside` the checkout. */
function scratchDirectory({ outside = false } = {}) {
  const parent = outside ? fs.realpathSync(os.tmpdir()) : path.join(INTEGRATION, ".work");
  fs.mkdirSync(parent, { recursive: true });
  return fs.mkdtempSync(path.join(parent, "moq-"));
}

module.exports = { installed, run, succeed, writeFiles, scratchDirectory };
