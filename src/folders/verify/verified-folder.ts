// A folder that has been verified, for the commands that build on what it holds.

import { required } from "../../shared/collections.js";
import type { Hashes } from "../../shared/folder/folder.js";
import { innerFolder, type StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host, NewHash } from "../../shared/host.js";
import { baseName } from "../../shared/inputs.js";
import { Problems, Refusal } from "../../shared/problems/problem.js";
import type { PublicKey } from "../../shared/signatures.js";
import type { FolderKind } from "../compare/problems.js";
import { findFolder } from "./find-folder.js";
import { byFolder } from "./integrity.js";
import type { StoredManifest } from "./stored-manifest.js";
import { verifyFolder } from "./verify-folder.js";

/** Reading a file to its end fails if it is no longer the one that was verified. */
export interface VerifiedFolder extends StoredFolder {
  readonly manifest: StoredManifest;
  /** The hash of every file in it and under it. */
  readonly hashes: Hashes;
  /** The members' folders, by member. Only a top folder has any. */
  readonly members: ReadonlyMap<string, VerifiedFolder & { readonly folderName: string }>;
}

const KINDS = {
  convert: "run",
  "dry-run": "run",
  reconcile: "reconciliation",
  amendment: "amendment",
  "roll-call": "roll-call",
} as const;

export const kindOf = ({ manifest }: VerifiedFolder): FolderKind => KINDS[manifest.mode];

/** Undefined unless it verifies. All that is wrong is reported. */
export async function verifiedFolder(
  given: StoredFolder,
  key: PublicKey | undefined,
  problems: Problems,
  host: Host,
): Promise<VerifiedFolder | undefined> {
  const own = new Problems();
  const top = await own.attempt(given.name, async () => findFolder(given));
  const found = top && (await own.attempt(top.name, () => verifyFolder(top, key, own, host)));
  problems.include(own);
  if (!top || !found) return undefined;
  if (own.errorCount > 0) {
    problems.error("folder-unverified", {}, { file: top.name });
    return undefined;
  }
  const { hashes, manifests } = found.integrity;
  const folderAt = (prefix: string, inside: Hashes): VerifiedFolder => ({
    ...unchangedFolder(top, prefix, inside, host.newHash),
    manifest: required(manifests.get(prefix), "manifest"),
    hashes: inside,
    members: new Map(),
  });
  const members = [...byFolder(hashes)].slice(1).map(([prefix, inside]) => {
    const folder = { ...folderAt(prefix, inside), folderName: baseName(prefix) };
    return [folder.manifest.member ?? "", folder] as const;
  });
  return { ...folderAt("", hashes), members: new Map(members) };
}

function unchangedFolder(top: StoredFolder, prefix: string, hashes: Hashes, newHash: NewHash): StoredFolder {
  return {
    ...innerFolder(top, prefix),
    *chunks(path) {
      const hash = newHash();
      for (const chunk of top.chunks(prefix + path)) {
        hash.update(chunk);
        yield chunk;
      }
      if (hash.digest() !== hashes.get(path))
        throw new Refusal("folder-unverified", {}, { file: top.nameOf(prefix + path) });
    },
  };
}
