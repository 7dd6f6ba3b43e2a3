// Whether a key signed a folder.

import { CHECKSUMS, SIGNATURE } from "../../shared/folder/folder.js";
import { type StoredFolder, storedBytes } from "../../shared/folder/stored-folder.js";
import type { Problems } from "../../shared/problems/problem.js";
import type { PublicKey } from "../../shared/signatures.js";
import { type Integrity, isFile } from "./integrity.js";
import type { Verification } from "./verification.js";

/** The top folder's signature covers everything. Those of the members are checked too, since each is sent alone. */
export async function checkSignatures(
  top: StoredFolder,
  { hashes, manifests }: Integrity,
  key: PublicKey | undefined,
  problems: Problems,
): Promise<Verification["signature"]> {
  const isSigned = (prefix: string): boolean => isFile(hashes.get(prefix + SIGNATURE));
  if (!isSigned("")) {
    if (key) problems.error("signature-missing", {}, { file: top.name });
    return "none";
  }
  if (!key) return "not-checked";
  for (const prefix of new Set(["", ...manifests.keys()].filter(isSigned))) {
    const isValid =
      isFile(hashes.get(prefix + CHECKSUMS)) &&
      (await key.verifies(storedBytes(top, prefix + CHECKSUMS), storedBytes(top, prefix + SIGNATURE)));
    if (isValid) continue;
    problems.error("signature-wrong", {}, { file: top.nameOf(prefix + SIGNATURE) });
    return "wrong";
  }
  return "valid";
}
