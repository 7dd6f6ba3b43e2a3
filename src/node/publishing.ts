// The renames that make a staged folder appear, whole, under its final name.
//
// A folder that is already there is never replaced, because its owner, group and access list could not be copied, and
// a shell may be in it. It is renamed out of sight, filled, and renamed back.

import fs from "node:fs";
import { dirname, join } from "node:path";
import { Refusal } from "../shared/problems/problem.js";
import { contentsOf, hiddenPath, isBeingFilled, remove } from "./hidden-folders.js";
import { keepTrying, lockedFileIn, rename } from "./locks.js";
import { syncFolder } from "./sync.js";
import { codeOf, ignoringFailure, isWindows, mayBeLock } from "./system-errors.js";

export interface Target {
  readonly path: string;
  /** As the user typed it. */
  readonly name: string;
}

interface Publication {
  readonly staged: string;
  readonly target: Target;
  /** The folders above the target that this run made. */
  readonly madeAbove: readonly string[];
  readonly replacing: boolean;
}

type Move = (from: string, to: string) => void;

/** False if another run published first. On that or any failure, all is put back as it was. */
export function publishFolder(publication: Publication): boolean {
  const { staged, target, madeAbove } = publication;
  const aside = hiddenPath(target.path);
  const undo: (() => void)[] = [];
  const move: Move = (from, to) => {
    rename(from, to);
    undo.unshift(() => rename(to, from));
  };
  let isPublished = false;
  try {
    keepTrying(() => !isBeingFilled(target.path));
    if (!fs.existsSync(target.path)) move(staged, target.path);
    else if (!fillInPlace(publication, aside, move)) return false;
    for (const folder of [target.path, ...madeAbove]) syncFolder(dirname(folder));
    isPublished = true;
  } catch (error) {
    if (codeOf(error) !== "ENOTEMPTY") throw error;
  } finally {
    // Each step back needs the one before it. If one fails, the next run mends what is left.
    ignoringFailure(() => {
      for (const step of isPublished ? [] : undo) step();
    });
    remove(aside);
  }
  return isPublished;
}

function fillInPlace({ staged, target, replacing }: Publication, aside: string, move: Move): boolean {
  const [held, part] = [hiddenPath(target.path, ".held"), hiddenPath(target.path, ".part")];
  try {
    if (!replacing && contentsOf(target.path, target.path).length > 0) return false;
    move(target.path, held);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    if (codeOf(error) !== "EXDEV" || replacing) throw whyImmovable(error, target);
    replaceEmpty(staged, target.path, move);
    return true;
  }
  // Another run may have published between the look and the rename.
  const old = contentsOf(held, target.path);
  if (!replacing && old.length > 0) return false;

  move(held, part);
  // After a power cut, a half-filled folder must not still have the name that says that it is untouched.
  syncFolder(dirname(part));
  fs.mkdirSync(aside, 0o700);
  for (const name of old) move(join(part, name), join(aside, name));
  for (const name of fs.readdirSync(staged)) move(join(staged, name), join(part, name));
  syncFolder(part);
  move(part, target.path);
  return true;
}

/** A folder that came with a container's image cannot be renamed. An empty one can be replaced by one like it. */
function replaceEmpty(staged: string, target: string, move: Move): void {
  const { uid, gid, mode } = fs.statSync(target);
  fs.chownSync(staged, process.getuid?.() === 0 ? uid : -1, gid);
  fs.chmodSync(staged, mode);
  move(staged, target);
}

function whyImmovable(error: unknown, { path, name }: Target): unknown {
  if (!mayBeLock(error)) return error;
  const locked = lockedFileIn(path);
  if (locked) return new Refusal("file-in-use", {}, { file: join(name, locked) });
  return isWindows() || codeOf(error) === "EBUSY" ? new Refusal("folder-in-use", {}, { file: name }) : error;
}
