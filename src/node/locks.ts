// On Windows, and on its shares, a folder cannot be renamed while any program has a file in it open.
// A virus scanner or an indexer does that to every new file, and soon lets go. Excel does not.

import fs from "node:fs";
import { join } from "node:path";
import { codeOf, mayBeLock } from "./system-errors.js";

/** About ten seconds in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 500, ...Array<number>(9).fill(1000)];

/** Tries until `attempt` gives true, or time is up. It blocks, so that no signal handler runs between two renames. */
export function keepTrying(attempt: () => boolean): boolean {
  for (const pause of PAUSES_MS) {
    if (attempt()) return true;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  return attempt();
}

/** A rename that waits for a brief lock to end. Where something is in the way, it fails with ENOTEMPTY on any system. */
export function rename(from: string, to: string): void {
  let failure: unknown;
  const isDone = keepTrying(() => {
    try {
      fs.renameSync(from, to);
      return true;
    } catch (error) {
      if (codeOf(error) === "EEXIST" || (mayBeLock(error) && fs.existsSync(to)))
        throw Object.assign(error as Error, { code: "ENOTEMPTY" });
      if (!mayBeLock(error)) throw error;
      failure = error;
      return false;
    }
  });
  if (!isDone) throw failure;
}

/** The first file under `folder` that another program keeps to itself, relative to `folder`. */
export function lockedFileIn(folder: string): string | undefined {
  return fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).find((path) => {
    try {
      fs.closeSync(fs.openSync(join(folder, path), "r+"));
      return false;
    } catch (error) {
      return codeOf(error) === "EBUSY";
    }
  });
}
