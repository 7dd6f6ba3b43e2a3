// The folder that `--out` names.

import fs from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Output } from "../shared/folder/output.js";
import { Refusal } from "../shared/problems/problem.js";
import { clearLeftovers, contentsOf } from "./hidden-folders.js";
import { Staging } from "./staging.js";
import { storedFolder } from "./stored-folder.js";
import { codeOf, isWindows } from "./system-errors.js";
import { checkWindowsPath } from "./windows-paths.js";

/** A path that can never be published to is refused here, before any file is read. `sources` are folders to leave as they are. */
export function folderOutput(out: string, sources: readonly string[] = []): Output {
  checkWindowsPath(out);
  const target = realPath(out);
  if (target === dirname(target)) throw new Refusal("folder-is-top", {}, { file: out });
  if (sources.some((source) => isWithin(target, source))) throw new Refusal("folder-in-source", {}, { file: out });
  // The refusal is kept for later: if a finished run is already there, it is only verified, and nothing is written.
  const unwritable = whyUnwritable(dirname(target));
  if (unwritable && !isOccupied(target, out)) throw unwritable;
  return {
    name: out,
    prepare() {
      clearLeftovers(target);
      return isOccupied(target, out) ? "occupied" : "free";
    },
    stored: () => storedFolder(target),
    stage() {
      if (unwritable) throw unwritable;
      if (isWindows() && isWithin(".", target)) throw new Refusal("folder-in-use", {}, { file: out });
      return new Staging({ path: target, name: out });
    },
  };
}

/** Why a folder, or the nearest one above it that exists, cannot be written to. Other faults show when we write. */
function whyUnwritable(folder: string): Refusal | undefined {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return undefined;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && folder !== dirname(folder)) return whyUnwritable(dirname(folder));
    const isDenied = ["EACCES", "EPERM", "EROFS"].includes(codeOf(error));
    return isDenied ? new Refusal("parent-unwritable", {}, { file: folder }) : undefined;
  }
}

/** A link to a folder stays a link: the folder that it names is the one written. */
function realPath(out: string): string {
  return fs.existsSync(out) ? fs.realpathSync(out) : resolve(out);
}

/** Whether a path is that folder, or is under it. */
export function isWithin(path: string, folder: string): boolean {
  const whole = realPath(path);
  return relative(realPath(folder), whole) === "" || (whole !== dirname(whole) && isWithin(dirname(whole), folder));
}

function isOccupied(target: string, out: string): boolean {
  try {
    return contentsOf(target, target).length > 0;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && !fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
    throw ["ENOENT", "ENOTDIR"].includes(codeOf(error)) ? new Refusal("folder-occupied", {}, { file: out }) : error;
  }
}
