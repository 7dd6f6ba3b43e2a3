// When a folder may be written, replaced, or taken as already done.

import type { Host } from "../domain/host.js";
import { Problems, Refusal } from "../domain/problems/problem.js";
import type { Delivery, Mode } from "../report/run.js";
import type { Hashes } from "../write/folder.js";
import { Folder, NOWHERE } from "../write/folder.js";
import type { Output } from "./output.js";

export type Fill = (folder: Folder) => Promise<void>;

/** Works a folder out without keeping it. */
export async function preview(fill: Fill, { newHash }: Host): Promise<Folder> {
  const folder = new Folder(NOWHERE, newHash);
  await fill(folder);
  return folder;
}

/** The folder appears whole or not at all. */
export async function publish(output: Output, mode: Mode, fill: Fill, host: Host): Promise<Delivery> {
  const replacing = output.prepare() === "occupied";
  if (replacing && mode === "convert") return alreadyDone(output, await preview(fill, host), host);
  if (replacing) await requireUntouched(output, mode, host);

  const staging = output.stage();
  const folder = new Folder(staging, host.newHash);
  try {
    staging.begin();
    await fill(folder);
    await staging.syncAll();
    // Someone may have saved a file there while this one was being written.
    if (replacing) await requireUntouched(output, mode, host);
    if (await staging.publish(replacing))
      return { state: "written", fingerprint: folder.fingerprint, out: output.name };
  } finally {
    staging.discard();
  }
  if (mode === "convert") return alreadyDone(output, folder, host);
  throw new Refusal("folder-occupied", {}, { file: output.name });
}

/** Refuses anything but a whole run's folder of this mode, exactly as it was written. */
async function requireUntouched(output: Output, mode: Mode, host: Host): Promise<Hashes> {
  const { readManifest } = await import("../verify/stored-manifest.js");
  const { checkIntegrity } = await import("../verify/integrity.js");
  const place = { file: output.name };
  const problems = new Problems();
  const manifest = await problems.attempt(output.name, async () => readManifest(output.stored()));
  if (manifest?.mode !== mode || manifest.member !== null) throw new Refusal("folder-occupied", {}, place);
  const { hashes } = await checkIntegrity(output.stored(), problems, host);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, place);
  return hashes;
}

/** A repeat is the same set of files, with the same bytes in every CSV file, the members' included. */
async function alreadyDone(output: Output, ours: Folder, host: Host): Promise<Delivery> {
  const place = { file: output.name };
  const theirs = await requireUntouched(output, "convert", host);
  const isSame =
    theirs.size === ours.hashes.size &&
    [...ours.hashes].every(([path, hash]) => (path.endsWith(".csv") ? theirs.get(path) === hash : theirs.has(path)));
  if (!isSame) throw new Refusal("folder-occupied", {}, place);
  const problems = new Problems();
  await (await import("../verify/verify.js")).verifyFolder(output.stored(), problems, host);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, place);
  return { state: "already-there", fingerprint: ours.fingerprint, out: output.name };
}
