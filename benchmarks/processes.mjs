import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const BENCHMARKS = fileURLToPath(new URL(".", import.meta.url));

/** Runs a script of this directory in a process of its own, and gives the JSON that it prints. */
export function resultOf(args, options) {
  return JSON.parse(execFileSync(process.execPath, args, { cwd: BENCHMARKS, encoding: "utf8", ...options }));
}
