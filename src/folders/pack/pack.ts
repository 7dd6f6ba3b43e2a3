// One zip archive for each member of a run or an amendment, to send.

import { dequal } from "dequal";
import type { Delivery, MemberFolder } from "../../conversion/run.js";
import { compareText } from "../../shared/collections.js";
import { Folder, NOWHERE } from "../../shared/folder/folder.js";
import type { Output } from "../../shared/folder/output.js";
import { safeNames } from "../../shared/folder/safe-names.js";
import { type StoredFolder, storedBytes } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { type Outcome, outcomeOf } from "../../shared/problems/outcome.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import type { PublicKey } from "../../shared/signatures.js";
import { zipFiles } from "../../shared/workbook/zip.js";
import { hashFiles } from "../verify/integrity.js";
import type { FolderIdentity } from "../verify/verification.js";
import { kindOf, type VerifiedFolder, verifiedFolder } from "../verify/verified-folder.js";

interface PackOptions {
  readonly folder: StoredFolder;
  /** The folder must have been signed by it. */
  readonly key?: PublicKey | undefined;
  readonly out: Output;
}

export interface PackedArchive extends Omit<MemberFolder, "folder"> {
  readonly file: string;
}

export interface Packed {
  readonly source: FolderIdentity;
  readonly archives: readonly PackedArchive[];
  readonly state: Delivery["state"];
}

type MemberFolders = VerifiedFolder["members"];

export function pack({ folder, key, out }: PackOptions, host: Host): Promise<Outcome<Packed>> {
  return outcomeOf(async (problems) => {
    const top = await verifiedFolder(folder, key, problems, host);
    if (!top) return undefined;
    if (kindOf(top) === "reconciliation") throw new Refusal("pack-reconciliation", {}, { file: top.name });
    const members = memberFoldersOf(top, host);
    const state = await publishArchives(members, out, host);
    const archives = [...members].map(([member, { folderName, manifest }]) => ({
      member,
      file: archiveName(folderName),
      fingerprint: manifest.fingerprint,
    }));
    return { source: top.manifest, archives: archives.sort((a, b) => compareText(a.member, b.member)), state };
  });
}

const archiveName = (folderName: string): string => `${folderName}.zip`;

function memberFoldersOf(top: VerifiedFolder, { newHash }: Host): MemberFolders {
  const { member } = top.manifest;
  if (member === null) return top.members;
  return new Map([...safeNames([member], newHash)].map(([id, folderName]) => [id, { ...top, folderName }]));
}

/** They appear all together or not at all, and never over anything else. */
async function publishArchives(members: MemberFolders, out: Output, host: Host): Promise<Packed["state"]> {
  const occupied = new Refusal("folder-occupied", {}, { file: out.name });
  if (out.prepare() === "occupied") {
    const ours = new Folder(NOWHERE, host.newHash);
    await writeArchives(members, ours, host);
    if (!dequal(ours.hashes, await hashFiles(out.stored(), new Problems(), host))) throw occupied;
    return "already-there";
  }
  const staging = out.stage();
  try {
    staging.begin();
    await writeArchives(members, new Folder(staging, host.newHash), host);
    await staging.syncAll();
    if (!(await staging.publish(false))) throw occupied;
    return "written";
  } finally {
    staging.discard();
  }
}

async function writeArchives(members: MemberFolders, out: Folder, host: Host): Promise<void> {
  for (const own of members.values()) {
    const archive = out.create(archiveName(own.folderName));
    await zipFiles(filesOf(own, own.folderName), (bytes) => archive.write(bytes));
    archive.close();
    await out.destination.keepUp();
    await host.progress("writing", 0);
  }
}

/** Only what was verified. Each file is in one piece and in order of name, so the bytes are the same wherever it was kept. */
function* filesOf(folder: VerifiedFolder, name: string): Generator<[string, Uint8Array[]]> {
  for (const path of [...folder.hashes.keys()].sort(compareText))
    yield [`${name}/${path}`, [storedBytes(folder, path)]];
}
