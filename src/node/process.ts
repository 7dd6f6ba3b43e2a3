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

/** The flags are V8's own, and a later Node may not know them. */
const NEWEST_NODE_TRIED = 22;

/** A run makes many objects and keeps few, which V8 is slow to learn. */
export function treatNewObjectsAsShortLived(): void {
  if (Number.parseInt(process.versions.node, 10) > NEWEST_NODE_TRIED) return;
  // If a collection happens to fall while the first results are in use, V8 takes all later ones for long-lived, and lets
  // them pile up. A large run then takes at least a quarter more memory. This turns that guess off.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // The room for new objects grows to its full size at once, which halves the collections of a small run.
  setFlagsFromString("--semi-space-growth-factor=32");
}
