// What the command must know of, or set in, its own process before it starts.

import fs from "node:fs";
import { setFlagsFromString } from "node:v8";
import { codeOf, isWindows } from "./system-errors.js";

/** A shell can be left in a folder that was deleted, except on Windows. */
export function isCurrentFolderGone(): boolean {
  try {
    if (!isWindows()) fs.realpathSync.native(".");
    return false;
  } catch (error) {
    return codeOf(error) === "ENOENT";
  }
}

/** V8's defaults suit a program that runs for hours. Each of these was measured on the benchmark's books. */
const FLAGS_FOR_A_BATCH = [
  // If a collection happens to fall while the first results are in use, V8 takes all later ones for long-lived, and lets
  // them pile up. A large run then takes at least a quarter more memory. This turns that guess off.
  "--no-allocation-site-pretenuring",
  // The room for new objects grows to its full size at once, which halves the collections of a small run.
  "--semi-space-growth-factor=32",
  // With less inlining, the readers are optimised sooner. Otherwise much of a file is read before that is done.
  "--max-inlined-bytecode-size-cumulative=300",
];

/** The flags are V8's own, and a later Node may not know them. */
const NEWEST_NODE_TRIED = 22;

export function tuneForABatch(): void {
  if (Number.parseInt(process.versions.node, 10) > NEWEST_NODE_TRIED) return;
  for (const flag of FLAGS_FOR_A_BATCH) setFlagsFromString(flag);
}
