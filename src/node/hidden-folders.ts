// The hidden folders that a run keeps beside its target, and what the next run does with those of a killed one.

import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { sha256Of } from "../shared/bytes.js";
import { isLitter } from "../shared/litter.js";
import { newHash } from "./hash.js";
import { codeOf, ignoringFailure } from "./system-errors.js";

/**
 * `.tmp` is a folder of our own. The other two are the target itself, taken out of sight to be filled:
 * `.held` still holds what it did, and `.part` holds any mix of the old and the new.
 */
type Suffix = ".tmp" | ".held" | ".part";

const prefixOf = (target: string): string => `.bax-cra-${sha256Of(basename(target), newHash).slice(0, 8)}-`;

export const hiddenPath = (target: string, suffix: Suffix = ".tmp"): string =>
  join(dirname(target), `${prefixOf(target)}${process.pid}-${randomBytes(4).toString("hex")}${suffix}`);

export const remove = (path: string): void =>
  ignoringFailure(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 3 }));

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

const isHiddenName = (name: string, target: string): boolean => name.startsWith(prefixOf(target));

/**
 * The names in a folder, which is the target or its hidden stand-in. Our own hidden folders and files like `.DS_Store`
 * are left out.
 */
export const contentsOf = (folder: string, target: string): string[] =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isHiddenName(entry.name, target) && !isLitter(entry.name, entry.isDirectory()))
    .map(({ name }) => name);

function hiddenIn(folder: string, target: string): { path: string; isAlive: boolean }[] {
  try {
    const names = fs.readdirSync(folder).filter((name) => isHiddenName(name, target));
    const pidOf = (name: string): number => Number.parseInt(name.slice(prefixOf(target).length), 10);
    return names.map((name) => ({ path: join(folder, name), isAlive: isRunning(pidOf(name)) }));
  } catch {
    return [];
  }
}

/** Whether another run has renamed the target to a hidden name, to fill it. */
export const isBeingFilled = (target: string): boolean =>
  hiddenIn(dirname(target), target).some(({ path, isAlive }) => isAlive && extname(path) !== ".tmp");

/** Removes what killed runs left, and restores a target that one of them had renamed to a hidden name. */
export function clearLeftovers(target: string): void {
  for (const { path, isAlive } of [...hiddenIn(dirname(target), target), ...hiddenIn(target, target)]) {
    if (isAlive) continue;
    ignoringFailure(() => {
      const suffix = extname(path) as Suffix;
      // Renamed first: if its run is alive on another machine after all, it fails instead of publishing half a folder.
      const taken = hiddenPath(target, suffix);
      fs.renameSync(path, taken);
      if (suffix === ".tmp") return remove(taken);
      if (suffix === ".part")
        for (const name of fs.readdirSync(taken)) fs.rmSync(join(taken, name), { recursive: true });
      if (fs.existsSync(target)) fs.rmdirSync(taken);
      else fs.renameSync(taken, target);
    });
  }
}
