// When a folder may be written, replaced, or taken as already done.
import fs from "node:fs";
import { resolve } from "node:path";
import { Problems, Refusal } from "../domain/problems/problem.js";
import type { Progress } from "../domain/progress.js";
import type { Mode } from "../report/run.js";
import { Folder, fingerprintOf, NOWHERE } from "./folder.js";
import { clearLeftovers, codeOf, Staging } from "./staging.js";

export type Fill = (folder: Folder) => Promise<void>;

export interface Publication {
  readonly fingerprint: string;
  /** False when the same conversion was already there. */
  readonly isWritten: boolean;
}

/** Works a folder out without touching the disk. */
export async function preview(fill: Fill): Promise<Folder> {
  const folder = new Folder(NOWHERE);
  await fill(folder);
  return folder;
}

/** The folder appears whole or not at all. */
export async function publish(out: string, mode: Mode, fill: Fill, progress: Progress): Promise<Publication> {
  const target = realPath(out);
  clearLeftovers(target);
  const replacing = isOccupied(target, out);
  if (replacing && mode === "convert") return alreadyDone(target, out, await preview(fill), progress);
  if (replacing) await requireUntouched(target, out, mode, progress);

  const staging = new Staging(target);
  const folder = new Folder(staging);
  try {
    staging.begin();
    await fill(folder);
    await staging.syncAll();
    // Someone may have saved a file there while this one was being written.
    if (replacing) await requireUntouched(target, out, mode, progress);
    if (staging.publish(replacing)) return { fingerprint: fingerprintOf(folder.hashes), isWritten: true };
  } finally {
    staging.discard();
  }
  if (mode === "convert") return alreadyDone(target, out, folder, progress);
  throw new Refusal("folder-occupied", {}, { file: out });
}

/** A link to a folder stays a link: the folder that it names is the one written. */
function realPath(out: string): string {
  return fs.existsSync(out) ? fs.realpathSync(out) : resolve(out);
}

function isOccupied(target: string, out: string): boolean {
  try {
    return fs.readdirSync(target).length > 0;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && !fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
    throw ["ENOENT", "ENOTDIR"].includes(codeOf(error)) ? new Refusal("folder-occupied", {}, { file: out }) : error;
  }
}

/** Refuses anything but a whole run's folder of this mode, exactly as it was written. */
async function requireUntouched(target: string, out: string, mode: Mode, progress: Progress) {
  const { readManifest } = await import("../verify/stored-manifest.js");
  const { checkIntegrity } = await import("../verify/integrity.js");
  const problems = new Problems();
  const manifest = await problems.attempt(out, async () => readManifest(target));
  if (manifest?.mode !== mode || manifest.member !== null) throw new Refusal("folder-occupied", {}, { file: out });
  const { hashes } = await checkIntegrity(target, problems, progress);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, { file: out });
  return hashes;
}

/** A repeat is the same set of files, with the same bytes in every CSV file, the members' included. */
async function alreadyDone(target: string, out: string, ours: Folder, progress: Progress): Promise<Publication> {
  const theirs = await requireUntouched(target, out, "convert", progress);
  const isSame =
    theirs.size === ours.hashes.size &&
    [...ours.hashes].every(([path, hash]) => (path.endsWith(".csv") ? theirs.get(path) === hash : theirs.has(path)));
  if (!isSame) throw new Refusal("folder-occupied", {}, { file: out });
  const problems = new Problems();
  await (await import("../verify/verify.js")).verifyFolder(target, problems, progress);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, { file: out });
  return { fingerprint: fingerprintOf(ours.hashes), isWritten: false };
}
