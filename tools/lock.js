const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { CACHE, read, remove, write } = require("./workspace");

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

async function acquire(lock) {
  // Linking a finished file makes the lock appear together with its owner's id.
  const claim = `${lock}.${process.pid}`;
  write(claim, String(process.pid));
  for (let attempt = 0; ; attempt++) {
    try {
      fs.linkSync(claim, lock);
      return remove(claim);
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    const owner = read(lock);
    if (owner !== undefined && !isRunning(Number(owner)) && read(lock) === owner) remove(lock);
    if (attempt === 100) console.error(`Waiting for process ${owner}, which holds ${lock}`);
    await sleep(100);
  }
}

/** Lets one process at a time build or install. What it starts, such as `npm pack`, shares its turn. */
async function withLock(work, lock = path.join(CACHE, "lock")) {
  const outer = process.env.MOQ_WORKSPACE_LOCK;
  if (outer === lock) return work();
  await acquire(lock);
  process.env.MOQ_WORKSPACE_LOCK = lock;
  try {
    return await work();
  } finally {
    process.env.MOQ_WORKSPACE_LOCK = outer ?? "";
    remove(lock);
  }
}

module.exports = { withLock };
