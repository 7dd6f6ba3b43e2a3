// When a folder may be written, replaced, or taken as already done.

import type { Delivery, Fill, Publisher, Run } from "../../conversion/run.js";
import { Folder, fingerprintOf, type Hashes, NOWHERE, SIGNATURE } from "../../shared/folder/folder.js";
import type { Output } from "../../shared/folder/output.js";
import type { Host } from "../../shared/host.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import type { FolderIdentity } from "../verify/verification.js";

/** The folder that is about to be written. */
export interface FolderSpec extends Pick<Run, "signer"> {
  readonly mode: FolderIdentity["mode"];
  /** Whether a folder of the same mode, already there, is an earlier result of the same job. By default, any top folder is. */
  isAlike?(folder: FolderIdentity): boolean;
}

export const publisherTo = (output: Output, host: Host): Publisher => ({
  name: output.name,
  isOccupied: () => output.prepare() === "occupied",
  publish: (run, fill) => publish(output, run, fill, host),
  async storedVerdict() {
    const { readManifest, storedVerdict } = await import("../verify/stored-manifest.js");
    return storedVerdict(readManifest(output.stored())) ?? { verdict: "incomplete", openPoints: [] };
  },
});

/** The folder appears whole or not at all. */
export async function publish(output: Output, run: FolderSpec, fill: Fill, host: Host): Promise<Delivery> {
  // A live run or an amendment may already have been booked, so it is never replaced.
  const isFinal = run.mode === "convert" || run.mode === "amendment";
  const replacing = output.prepare() === "occupied";
  const filled = async (folder: Folder) => {
    const members = await fill(folder);
    return { members, fingerprint: folder.fingerprint, out: output.name };
  };
  if (replacing && isFinal) {
    const folder = new Folder(NOWHERE, host.newHash);
    const delivery = await filled(folder);
    await requireSame(output, folder.hashes, run, host);
    return { ...delivery, state: "already-there" };
  }
  if (replacing) await requireUntouched(output, run, host);

  const staging = output.stage();
  const folder = new Folder(staging, host.newHash);
  let delivery: Omit<Delivery, "state">;
  try {
    staging.begin();
    delivery = await filled(folder);
    await staging.syncAll();
    // Someone may have saved a file there while this one was being written.
    const replaced = replacing ? fingerprintOf(await requireUntouched(output, run, host), host.newHash) : undefined;
    if (await staging.publish(replacing)) return { ...delivery, replaced, state: "written" };
  } finally {
    staging.discard();
  }
  if (!isFinal) throw new Refusal("folder-occupied", {}, { file: output.name });
  await requireSame(output, folder.hashes, run, host);
  return { ...delivery, state: "already-there" };
}

/** Refuses anything but a whole run's folder of this mode, exactly as it was written. */
async function requireUntouched(
  output: Output,
  { mode, isAlike = ({ member }) => member === null }: FolderSpec,
  host: Host,
): Promise<Hashes> {
  const { readManifest } = await import("../verify/stored-manifest.js");
  const { checkIntegrity } = await import("../verify/integrity.js");
  const place = { file: output.name };
  const problems = new Problems();
  const manifest = await problems.attempt(output.name, async () => readManifest(output.stored()));
  if (manifest?.mode !== mode || !isAlike(manifest)) throw new Refusal("folder-occupied", {}, place);
  const { hashes } = await checkIntegrity(output.stored(), problems, host);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, place);
  return hashes;
}

/** Refuses unless the folder there repeats ours: the same files, signatures apart, and the same bytes in every CSV file. */
async function requireSame(output: Output, ours: Hashes, run: FolderSpec, host: Host): Promise<void> {
  const { signer } = run;
  const place = { file: output.name };
  const theirs = await requireUntouched(output, run, host);
  const contentsOf = (hashes: Hashes): string =>
    [...hashes]
      .flatMap(([path, hash]) => (path.endsWith(SIGNATURE) ? [] : path.endsWith(".csv") ? path + hash : path))
      .sort()
      .join("\n");
  if (contentsOf(ours) !== contentsOf(theirs)) throw new Refusal("folder-occupied", {}, place);
  const problems = new Problems();
  const { verifyFolder } = await import("../verify/verify-folder.js");
  const { signature } = await verifyFolder(output.stored(), signer?.publicKey, problems, host);
  if (signer && signature !== "valid") throw new Refusal("folder-unsigned", {}, place);
  if (problems.errorCount > 0) throw new Refusal("folder-touched", {}, place);
}
